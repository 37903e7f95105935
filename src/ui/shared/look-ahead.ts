// The largest terms that a reduction is going to show, so that its type and its scale can be chosen once.

import { type Definitions, isNumeral, type Term } from '../../core/syntax/index.ts';
import type { Timeline } from '../../state/history/timeline.ts';
import type { StrategyMove } from '../../state/history/tree.ts';
import { type Shown, show } from '../../text/index.ts';

// This is done before the first paint, so it is held to a few milliseconds.
const MAX_MOVES = 160;
const MAX_PAUSES = 8;
const MAX_SIZE = 20_000;
const LEVELS = 200;
const BUDGET = 400;
/** A first term of so many nodes is taken for the largest, since running it would hold up typing. */
const CROWDED = 1500;
const [TRIED, KEPT] = [4, 2];

/** About how many nodes of t are shown, up to `most`. Far cheaper than showing it. */
function guessShown(t: Term | null, most: number): number {
  if (t === null) return 0;
  if (most <= 1 || t.origin?.definition || isNumeral(t) || (t.kind === 'rec' && t.written === 'let')) return 1;
  const count = 1 + guessShown(t.first, most - 1);
  return count + guessShown(t.second, most - count);
}

/** The first terms of the strategy, those that look largest first. */
export function termsAhead(timeline: Timeline, run: StrategyMove): { term: Term; guess: number }[] {
  const terms: Term[] = [timeline.start];
  if (timeline.start.size <= MAX_SIZE && guessShown(timeline.start, CROWDED) < CROWDED) {
    const walker = timeline.walkerFrom(timeline.start, run);
    const onMove = (): boolean => terms[terms.push(walker.near(LEVELS).term) - 1].size > MAX_SIZE;
    const walk = walker.walk(MAX_MOVES, { onMove });
    for (let pauses = 0; pauses < MAX_PAUSES + terms.length / 4 && !walk.next().done; ) pauses++;
  }
  return terms.map((term) => ({ term, guess: guessShown(term, BUDGET) })).sort((a, b) => b.guess - a.guess);
}

export function largestAhead(timeline: Timeline, run: StrategyMove, definitions: Definitions): Shown[][] {
  return termsAhead(timeline, run)
    .slice(0, TRIED)
    .map(({ term }) => show(term, { definitions, budget: BUDGET, abridges: true }))
    .sort((a, b) => b.length - a.length)
    .slice(0, KEPT);
}
