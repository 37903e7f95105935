// The text of an earlier line: the whole term, with the redex that was taken underlined.

import { memo, type ReactNode } from 'react';
import { developmentMarks } from '../../../core/confluence/index.ts';
import type { WhatIf } from '../../../core/reduction/index.ts';
import type { Definitions, Path, Term } from '../../../core/syntax/index.ts';
import type { EarlierLine } from '../../../state/history/lines.ts';
import { type Shown, show } from '../../../text/index.ts';
import { Underlined } from '../../shared/Code.tsx';

/** A line of up to this many nodes is whole. Of a longer one, about `PART` nodes before the redex, in it and after it. */
const WHOLE = 400;
const PART = 24;
const MAX_UNDERLINED = 40;

/** The subterms that the arrow below a line rewrites, as one string so that it can be compared. */
export function takenFrom({ onward, departure }: EarlierLine, whatIf: WhatIf): string | null {
  if (onward.kind === 'move') return onward.move.path;
  if (onward.kind === 'fold' || onward.kind === 'written') return departure.isWhole ? onward.within : null;
  const marks = onward.marks === 'all' ? developmentMarks(departure.term, whatIf, MAX_UNDERLINED) : onward.marks;
  return (
    marks
      ?.slice(0, MAX_UNDERLINED)
      .map(({ path }) => path)
      .join(' ') ?? null
  );
}

interface Props {
  term: Term;
  taken: string | null;
  /** False where the outer levels of a deep term are missing. */
  isWhole: boolean;
  definitions: Definitions;
  /** On a slide, as on a blackboard, the arms of a match are not written out again. */
  isBrief?: boolean;
}

export const LineText = memo(function LineText({ term, taken, isWhole, definitions, isBrief }: Props): ReactNode {
  const paths: Path[] = taken?.split(' ') ?? [];
  const options = { definitions, abridges: true, dropsArms: isBrief };
  const whole =
    isWhole && (paths[0]?.length ?? 0) <= WHOLE
      ? show(term, { ...options, budget: WHOLE, focus: isBrief ? paths[0] : undefined })
      : null;
  const isCut = ({ form, term: part }: Shown): boolean => (form === 'elided' && part.kind !== 'arms') || form === 'gap';
  const nodes = whole && !whole.some(isCut) ? whole : show(term, { ...options, budget: PART, focus: paths[0] ?? '' });
  return (
    <code translate="no">
      {!isWhole && '… '}
      <Underlined nodes={nodes} paths={paths} />
    </code>
  );
});
