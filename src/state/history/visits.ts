// The terms that a history has been through, for finding them again.

import type { Move } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import type { Timeline } from './timeline.ts';
import { type History, lengthOf, type Position } from './tree.ts';

interface Visit {
  readonly position: Position;
  readonly term: Term;
  /** Null after a parallel step. */
  readonly move: Move | null;
}

// Of a long run only the first steps count, and deep terms fewer, since each is rebuilt down to its redex.
const STEPS_PER_RUN = 150;
const MAX_VISITS = 1000;
const MAX_DEPTH_IN_ALL = 200_000;

/** In an order in which each position comes after the one before it, if that is there. The start is left out. */
export function* visitsOf(history: History, timeline: Timeline): Task<Visit[]> {
  const visits: Visit[] = [];
  let depth = 0;
  for (const { id, move: recorded } of history.segments.values()) {
    const length = lengthOf(recorded);
    for (let step = 1; step <= length; step = step >= STEPS_PER_RUN && step < length ? length : step + 1) {
      if (visits.length >= MAX_VISITS || depth > MAX_DEPTH_IN_ALL) return visits;
      const position = { segment: id, step };
      const move = yield* timeline.moveInto(history, position);
      visits.push({ position, move, term: yield* timeline.termAt(history, position) });
      depth += move?.path.length ?? 0;
      yield visits.length;
    }
  }
  return visits;
}
