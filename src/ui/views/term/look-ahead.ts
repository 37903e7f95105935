// The largest terms that a reduction is going to show, so that its type can be chosen once.

import { show } from '../../../core/printing/show.ts';
import type { Shown } from '../../../core/printing/shown.ts';
import type { Definitions } from '../../../core/reading/elaborate.ts';
import type { Term } from '../../../core/syntax/term.ts';
import type { Timeline } from '../../../state/history/timeline.ts';
import type { StrategyMove } from '../../../state/history/tree.ts';

// This is done before the first paint, so it is held to a few milliseconds.
const MAX_MOVES = 160;
const MAX_PAUSES = 8;
const MAX_SIZE = 20_000;
const LEVELS = 200;
const BUDGET = 400;
const [SPREAD, LARGEST, KEPT] = [10, 4, 3];

export function largestAhead(timeline: Timeline, run: StrategyMove, definitions: Definitions): Shown[][] {
  const terms: Term[] = [timeline.start];
  if (timeline.start.size <= MAX_SIZE) {
    const walker = timeline.walkerFrom(timeline.start, run);
    const onMove = (): boolean => terms[terms.push(walker.near(LEVELS).term) - 1].size > MAX_SIZE;
    const walk = walker.walk(MAX_MOVES, { onMove });
    for (let pauses = 0; pauses < MAX_PAUSES + terms.length / 4 && !walk.next().done; ) pauses++;
  }
  // A term's size counts what its names hide, so it is only a guide to how much is shown.
  const every = Math.ceil(terms.length / SPREAD);
  const sample = new Set([
    ...terms.filter((_, at) => at % every === 0),
    ...terms.toSorted((a, b) => b.size - a.size).slice(0, LARGEST),
  ]);
  const shown: Shown[][] = [];
  for (const term of sample) {
    const nodes = show(term, { definitions, budget: BUDGET, abridges: true });
    shown.push(nodes);
    if (nodes.length >= BUDGET) break;
  }
  return shown.sort((a, b) => b.length - a.length).slice(0, KEPT);
}
