// The second column of `@beside`: the starting term under another strategy, a line for each line of the first.

import { type Move, rulesOf, type Strategy, type WhatIf, walkerOn } from '../../core/reduction/index.ts';
import { LIMITS, type Task } from '../../core/support/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import { stepsOverAt } from '../pace.ts';
import type { Timeline } from './timeline.ts';
import { Trail } from './trail.ts';
import type { StrategyMove } from './tree.ts';

interface ColumnLine {
  readonly number: number;
  readonly term: Term;
  /** The move that leaves it. Null where the strategy stops, or meets the size limit. */
  readonly move: Move | null;
}

export interface Beside {
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  /** The latest, and the single steps that lead to the last of them. */
  readonly lines: readonly ColumnLine[];
  readonly steps: number;
}

export const LINES_BESIDE = 24;

const trails = new WeakMap<Timeline, { way: string; trail: Trail }>();

/** Up to the line `number`, or as far as it goes. It has rules of its own: `name` beside `value` leaves that to the paper's. */
export function* besideUpTo(
  number: number,
  timeline: Timeline,
  { strategy, pace }: StrategyMove,
  chosen: WhatIf,
): Task<Beside> {
  const whatIf = rulesOf({ strategy, whatIf: chosen });
  const way = JSON.stringify([strategy, pace, whatIf]);
  if (trails.get(timeline)?.way !== way)
    trails.set(timeline, {
      way,
      trail: new Trail(walkerOn(timeline.start, { strategy, whatIf, stepsOver: stepsOverAt(pace) })),
    });
  const { trail } = trails.get(timeline) as { trail: Trail };
  const end = yield* trail.seek(Math.min(number, LIMITS.steps));
  const lines: ColumnLine[] = [];
  for (let line = Math.max(0, end.line - LINES_BESIDE); line <= end.line; line++) {
    const { walker } = yield* trail.seek(line);
    const isStopped = line === end.line && end.status === 'size-limit';
    lines.push({ number: line, term: walker.term(), move: isStopped ? null : walker.moveAt(walker.path()) });
  }
  return { strategy, whatIf, lines, steps: end.steps };
}
