// The second column: choosing its strategy, and letting it go on alone once the first has ended.

import type { Strategy } from '../../core/reduction/index.ts';
import type { Slide } from '../session.ts';
import { onStage, stageOf } from './staging.ts';
import { type Stage, setState, slidesWith } from './store.ts';

export const isBesideGoing = (stage: Stage | null): boolean => Boolean(stage?.beside?.lines.at(-1)?.move);

function restage(change: (slide: Slide, stage: Stage) => Partial<Slide>): void {
  onStage(function* (before, slide) {
    const changed = { ...slide, ...change(slide, before) };
    const { beside, current } = yield* stageOf(before.timeline, changed, before.unfolded);
    const overtime = Math.max(0, (beside?.lines.at(-1)?.number ?? 0) - current.number);
    setState({ slides: slidesWith({ beside: changed.beside, overtime }), stage: { ...before, beside } });
  });
}

export const setBeside = (beside: Strategy | null): void => restage(() => ({ beside, overtime: 0 }));

/** Forwards, or below zero back. */
export const stepBeside = (lines: number): void =>
  restage(({ overtime }, { next }) => ({ overtime: next ? 0 : Math.max(0, overtime + lines) }));
