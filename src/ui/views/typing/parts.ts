// Subject reduction, seen: the part of a derivation that the next move replaces, and what the last one has put there.

import { fatesIn, forecastOf, type Move, substitutes } from '../../../core/reduction/index.ts';
import type { Path, Term } from '../../../core/syntax/index.ts';
import { explainOutcome, OUTCOME_LABELS } from '../../../teaching/index.ts';
import type { Scene } from '../../shared/scene.ts';
import { nextPathOf } from '../../shared/targets.ts';

export interface Parts {
  /** By the path of their subterm. */
  readonly classes: ReadonlyMap<Path, string>;
  readonly redex: Path | null;
  /** What should be in sight too, the dearest first. */
  readonly extras: readonly Path[];
  readonly sentence: string;
}

const MAX_COPIES = 8;
/** The way down costs the square of its depth, so a deeper subterm is not sought. */
const MAX_DEPTH = 1000;

export const inReach = (path: Path | null): Path | null => (path !== null && path.length <= MAX_DEPTH ? path : null);

/** Progress, seen: why there is no step. */
function endOf({ next, leap, quoter, whatIf, strategy }: Scene): string {
  if (next || leap) return '';
  const { kind, text } = explainOutcome(quoter, whatIf, strategy);
  return `Reached ${OUTCOME_LABELS[kind]}.${kind === 'value' ? '' : ` ${text}`}`;
}

export function partsOn(scene: Scene): Parts {
  const {
    stage: { term, arrival },
    next,
    leap,
    exercise,
    whatIf,
    slide,
  } = scene;
  const classes = new Map<Path, string>();
  const mark = (paths: readonly Path[], name: string): readonly Path[] => {
    for (const path of paths) classes.set(path, `${classes.get(path) ?? ''} ${name}`);
    return paths;
  };
  if (exercise !== null) return { classes, redex: null, extras: [], sentence: '' };
  const passed = (from: Term, move: Move) =>
    substitutes(move.rule) ? forecastOf(from, move, MAX_COPIES).passings : [];
  const atOnce = leap?.kind === 'parallel' ? (leap.marks === 'all' ? [''] : leap.marks.map(({ path }) => path)) : [];
  const redex = inReach(atOnce[0] ?? nextPathOf(scene));
  const passings = next && !leap && redex !== null ? passed(term, next) : [];
  const isPlain =
    arrival !== null &&
    inReach(arrival.move.path) !== null &&
    !arrival.move.quiet?.length &&
    arrival.move.kind !== 'over';
  const fates = isPlain ? fatesIn(arrival.from, arrival.move, whatIf, MAX_COPIES) : null;
  const extras = [
    ...mark(
      passings.flatMap(({ to }) => to),
      'leaf',
    ),
    ...mark(
      passings.map(({ from }) => from),
      'argument',
    ),
    ...mark(isPlain ? [arrival.move.path] : [], 'reduct'),
    ...mark(
      isPlain && fates ? passed(arrival.from, arrival.move).flatMap(({ from }) => fates.after(from)) : [],
      'grafted',
    ),
  ];
  mark(redex === null ? [] : [...new Set([redex, ...atOnce])], 'redex');
  const [what, leaves] = slide.view === 'proof' ? ['proof', 'assumptions'] : ['derivation', 'leaves'];
  const grafts = passings.some(({ to }) => to.length > 0)
    ? `: the boxed ${what} goes where the dashed ${leaves} are`
    : '';
  const sentence =
    redex !== null
      ? `The step replaces the amber part by one with the same ${slide.view === 'proof' ? 'conclusion' : 'type'}${grafts}.`
      : endOf(scene);
  return {
    classes,
    redex,
    extras,
    sentence,
  };
}
