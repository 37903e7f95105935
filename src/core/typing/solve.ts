// Solving constraints, and finding the first one that cannot hold.

import type { Task } from '../support/index.ts';
import type { Constraints } from './constraints.ts';
import type { Constraint } from './demands.ts';
import { type Conflict, SLICE } from './type-graph.ts';

export interface Unsolved {
  readonly index: number;
  /** Null where the constraint makes a type contain itself. */
  readonly conflict: Conflict | null;
}

/** Leaves the graph as the constraints before the failing one make it, which is finite. */
export function* solve({ graph, list }: Constraints): Task<Unsolved | null> {
  const impose = ({ expected, found, rule }: Constraint): Conflict | null =>
    expected ? graph.unify(expected, found) : graph.restrict(found, rule);

  let isFresh = true;
  function* imposeFirst(count: number): Task<Unsolved | null> {
    if (!isFresh) graph.reset();
    isFresh = false;
    for (let index = 0; index < count; index++) {
      const conflict = impose(list.at(index));
      if (conflict) return { index, conflict };
      if (index % SLICE === SLICE - 1) yield index;
    }
    return null;
  }

  const clash = yield* imposeFirst(list.length);
  if (clash) yield* imposeFirst(clash.index);
  if (yield* graph.isFinite()) return clash;

  // A type contains itself from some constraint on: find it by bisection.
  let [finite, infinite] = [0, clash?.index ?? list.length];
  while (infinite - finite > 1) {
    const middle = (finite + infinite) >> 1;
    yield* imposeFirst(middle);
    if (yield* graph.isFinite()) finite = middle;
    else infinite = middle;
  }
  yield* imposeFirst(finite);
  return { index: finite, conflict: null };
}
