// Carrying a history over to a term that has been edited. A step is kept if the same rule still applies in its place.

import { parallelReduct } from '../../core/confluence/index.ts';
import { rulesOf } from '../../core/reduction/index.ts';
import { finish, type Task } from '../../core/support/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import type { Slide } from '../session.ts';
import { branchTips, moveTo } from './branches.ts';
import { succeeds, Timeline } from './timeline.ts';
import { contains, type History, lengthOf, lineTo, type Position, type Segment, START } from './tree.ts';

// This is done at every keystroke, so it is held to a few milliseconds.
const MAX_PAUSES = 1500;
const MAX_SIZE = 50_000;

/** Fills `kept`, so that what has been found so far counts if the task is dropped. */
function* keepSteps(history: History, before: Timeline, after: Timeline, kept: Map<number, Segment>): Task<void> {
  const edited = { ...history, segments: kept };
  function* isSame(position: Position): Task<boolean> {
    const [old, now] = [yield* before.moveInto(history, position), yield* after.moveInto(history, position)];
    if (old?.path !== now?.path || old?.rule !== now?.rule || old?.kind !== now?.kind) return false;
    return (yield* after.termAt(history, position)).size <= MAX_SIZE;
  }
  for (const segment of history.segments.values()) {
    const { id, parent, move } = segment;
    if (!contains(edited, parent)) continue;
    for (let step = 1; step <= lengthOf(move) && (yield* succeeds(isSame({ segment: id, step }))); step++)
      kept.set(id, move.kind === 'strategy' ? { ...segment, move: { ...move, count: step } } : segment);
  }
}

/** The slide of `before`, for the term that it has become. */
export function refitted(slide: Slide, before: Term, after: Term): Slide {
  const [{ history }, whatIf] = [slide, rulesOf(slide)];
  const segments = new Map<number, Segment>();
  const timeline = new Timeline(after, whatIf);
  const task = keepSteps(history, new Timeline(before, whatIf), timeline, segments);
  for (let pauses = 0; pauses < MAX_PAUSES && after.size <= MAX_SIZE && !task.next().done; ) pauses++;

  const kept = { segments, cursor: START, tip: START };
  const last = lineTo(history, history.tip).findLast(({ segment }) => segments.has(segment));
  const tip = last
    ? { ...last, step: Math.min(last.step, lengthOf((segments.get(last.segment) as Segment).move)) }
    : START;
  // After a plain run it is the new term that the user wants to see. In a fork it is the same place.
  const cursor = branchTips(kept).length > 1 && contains(kept, history.cursor) ? history.cursor : START;
  function* canMark(): Task<boolean> {
    parallelReduct(yield* timeline.termAt(kept, slide.marksAt), slide.marks, whatIf);
    return true;
  }
  return {
    ...slide,
    // What the text prepares is then tried on the new term.
    written: slide.written && { ...slide.written, prepared: undefined },
    history: moveTo({ ...kept, tip }, cursor),
    picked: slide.picked.filter((position) => contains(kept, position)),
    marks: slide.marks.length > 0 && contains(kept, slide.marksAt) && finish(succeeds(canMark())) ? slide.marks : [],
  };
}
