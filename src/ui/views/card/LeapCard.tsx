// The lines that are more than a move: a prepared skip, a parallel step, or a line as it was written.

import type { ReactNode } from 'react';
import { counted } from '../../../core/support/index.ts';
import type { Passage } from '../../../state/history/lines.ts';
import type { Quoter } from '../../../teaching/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import { wordsFor } from '../board/Gutter.tsx';

function outlookOf(leap: Passage, quoter: Quoter): string {
  const { contents } = wordsFor(leap);
  if (leap.kind === 'written' && leap.verdict === 'holds' && leap.steps === 0) return 'The next line is the same term.';
  if (leap.kind === 'written')
    return leap.verdict === 'holds'
      ? `The next line is ${counted(leap.steps, 'step')} on.`
      : 'On to the next line, as it is written.';
  if (leap.kind !== 'fold') return `One parallel step: ${contents}.`;
  return leap.within === null
    ? `The next ${contents} are skipped.`
    : `${quoter.quote(leap.within)} is worked out in one go.`;
}

/** What the clicker does next. */
export function LeapCard({ leap }: { leap: Passage }): ReactNode {
  const { quoter } = useScene();
  return (
    <p className="card-note">
      <span>
        <span className="chip next">{leap.kind === 'fold' ? 'skip' : wordsFor(leap).arrow}</span>{' '}
        <Prose text={outlookOf(leap, quoter)} />
      </span>
    </p>
  );
}

export const UnprovedCard = ({ arrival }: { arrival: Passage & { kind: 'written' } }): ReactNode => (
  <p className="card-note">
    <span>
      <span className="verdict wrong">
        {arrival.verdict === 'fails' ? '✕ This line does not follow.' : 'This line is not confirmed.'}
      </span>{' '}
      <Prose text={arrival.reason} />
    </span>
  </p>
);
