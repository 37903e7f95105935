// What becomes of each node in a move. The text and the tree move by this, and redexes are followed by it.

import { isWithin, type Path, subtermAt, type Term } from '../syntax/index.ts';
import { type Move, movesInTurn, oneStep, stepsOfMove } from './move.ts';
import type { Part } from './part.ts';
import { partsOfMove } from './parts.ts';
import type { RuleName } from './relation.ts';
import type { Redex } from './step.ts';
import type { WhatIf } from './what-if.ts';

export interface Fates {
  /** Where the node at `path` stands afterwards: nowhere if it is used up or discarded, in several places if it is copied. */
  after(path: Path): Path[];
  /** Which node the one at `path` of the result was. Null if the move has made it. */
  before(path: Path): Path | null;
}

/** The nodes that are no letter of their rule and yet stay, each with its new place. */
const STAYING: Partial<Record<RuleName, readonly (readonly [Path, Path])[]>> = {
  catch1: [['', '']],
  cons: [
    ['', '1'],
    ['0', '10'],
    ['00', '100'],
    ['000', '1000'],
  ],
};

function byParts(parts: readonly Part[], staying: readonly (readonly [Path, Path])[] = []): Fates {
  const landings = parts.flatMap((part) => part.to.map((to) => ({ ...part, to })));
  // A value lands inside the body that it is put into, and hides the variable that stood there.
  const innermostFirst = landings.toSorted((a, b) => a.to.length - b.to.length).reverse();
  const before = (path: Path): Path | null => {
    const landing = innermostFirst.find(({ to }) => isWithin(path, to));
    if (landing) return landing.isWorkedOut ? null : landing.from + path.slice(landing.to.length);
    return staying.find(([, to]) => to === path)?.[0] ?? null;
  };
  const after = (path: Path): Path[] => [
    ...landings
      .filter(({ from }) => isWithin(path, from))
      .map(({ from, to }) => to + path.slice(from.length))
      .filter((place) => before(place) === path),
    ...staying.filter(([from]) => from === path).map(([, to]) => to),
  ];
  return { before, after };
}

/** The same fates in a whole term, of which the subterm at `at` changes. */
const inside = (at: Path, { after, before }: Fates): Fates => ({
  after: (path) => (isWithin(path, at) ? after(path.slice(at.length)).map((place) => at + place) : [path]),
  before(path) {
    if (!isWithin(path, at)) return path;
    const source = before(path.slice(at.length));
    return source === null ? null : at + source;
  },
});

const inTurn = (all: readonly Fates[]): Fates => ({
  after: (path) => all.reduce((places, { after }) => places.flatMap(after), [path]),
  before: (path) => all.reduceRight<Path | null>((place, { before }) => (place === null ? null : before(place)), path),
});

/** Only the first `maxCopies` of a value are known. Nothing of a call that is stepped over can be followed. */
export function fatesIn(term: Term, move: Move, whatIf: WhatIf, maxCopies?: number): Fates {
  if (move.quiet)
    return inTurn([...movesInTurn(term, move, whatIf)].map(([from, part]) => fatesIn(from, part, whatIf, maxCopies)));
  const subterm = subtermAt(term, move.path);
  if (move.kind !== 'call')
    return inside(
      move.path,
      byParts(partsOfMove(move, subterm, maxCopies), move.kind === 'step' ? STAYING[move.rule] : []),
    );
  const steps = [...stepsOfMove(subterm, { ...move, path: '' }, whatIf)];
  return inside(
    move.path,
    inTurn(steps.map((step, at) => fatesIn(steps[at - 1]?.result ?? subterm, oneStep(step), whatIf, maxCopies))),
  );
}

/** The copies that some redexes have after another is contracted. That one itself has none. */
export function residuals<R extends Redex>(
  redexes: readonly R[],
  term: Term,
  contracted: Move,
  whatIf: WhatIf,
  maxCopies?: number,
): R[] {
  const { after } = fatesIn(term, contracted, whatIf, maxCopies);
  return redexes
    .filter(({ path }) => path !== contracted.path)
    .flatMap((redex) => after(redex.path).map((path) => ({ ...redex, path })));
}
