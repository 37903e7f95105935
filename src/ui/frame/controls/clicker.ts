// A clicker has two buttons: they step, and turn to another term when there is nothing new to see.

import { firstRedexes, rulesOf } from '../../../core/reduction/index.ts';
import { equal, type Term } from '../../../core/syntax/index.ts';
import { pairToJoin } from '../../../state/history/branches.ts';
import { currentMarks } from '../../../state/session.ts';
import { isBesideGoing } from '../../../state/store/beside.ts';
import { showArrows } from '../../../state/store/looking.ts';
import { takeParallelStep } from '../../../state/store/stepping.ts';
import { type AppState, followsBranch, getState, slideOf } from '../../../state/store/store.ts';
import { useArrowCount } from '../../shared/built-arrows.ts';
import { handBack } from '../browser/deck.ts';
import { viewOnScreen } from '../view-table.ts';
import { canStep, hasPast, hasTerm, stepBack, stepOn, turn } from './moving.ts';

/** Null unless the clicker is building a join. */
const arrowsBuilt = (state: AppState): number | null =>
  state.mode !== 'explore' && viewOnScreen(state) === 'join' ? slideOf(state).arrows : null;

/** A join that the clicker comes to starts with no arrow. */
function clickToNextTerm(state: AppState): void {
  turn(1)(state);
  const { program, termIndex } = getState();
  const hasDiamond =
    pairToJoin(slideOf()).length === 2 ||
    (program && firstRedexes(program.terms[termIndex].term, rulesOf(slideOf()), 2).length === 2);
  if (viewOnScreen(getState()) === 'join' && hasDiamond) showArrows(0);
}

/** Whether the last click has shown nothing new: each column has ended, or its term has stepped to itself. */
function isAtRest({ stage }: AppState): boolean {
  const isStill = (from?: Term, to?: Term): boolean => Boolean(from && to && equal(from, to));
  const [before, last] = stage?.beside?.lines.slice(-2) ?? [];
  const isFirstDone = (stage?.beside && !stage.next) || isStill(stage?.arrival?.from, stage?.term);
  return isFirstDone && (!isBesideGoing(stage) || isStill(before?.term, last?.term));
}

export function advance(state: AppState): void {
  const { mode, busy, exercise } = state;
  const slide = slideOf(state);
  const marks = slide.view === 'parallel' && exercise === null ? currentMarks(slide) : [];
  const arrows = arrowsBuilt(state);
  const isOver = arrows !== null || (!followsBranch(state) && !busy && (!canStep(state) || isAtRest(state)));
  if (marks.length > 0) takeParallelStep(marks);
  else if (arrows !== null && arrows < useArrowCount.getState()) showArrows(arrows + 1);
  else if (isOver && mode === 'embed') handBack('next');
  else if (isOver && mode === 'present' && hasTerm(1)(state)) clickToNextTerm(state);
  else if (arrows === null && canStep(state)) stepOn(state);
}

export function retreat(state: AppState): void {
  const arrows = arrowsBuilt(state);
  if (arrows) showArrows(Math.min(arrows, useArrowCount.getState()) - 1);
  else if (hasPast(state) && arrows === null) stepBack(state);
  else if (state.mode === 'present' && hasTerm(-1)(state)) turn(-1)(state);
  else if (state.mode === 'embed') handBack('previous');
}
