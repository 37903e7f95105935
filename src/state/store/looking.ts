// What the user looks at, asks about and marks. None of it changes the term.

import { type Marks, wholeJump } from '../../core/confluence/index.ts';
import { type Redex, sameRedex } from '../../core/reduction/index.ts';
import { isJumpRule, type Path } from '../../core/syntax/index.ts';
import type { View } from '../../text/index.ts';
import type { Stretch } from '../history/rows.ts';
import { type Position, samePosition } from '../history/tree.ts';
import { currentMarks, type Mode } from '../session.ts';
import { onStage, stageOf } from './staging.ts';
import { getState, NOTHING_OPENED, type Screen, setState, slideOf, slidesWith, updateSlide } from './store.ts';

export const setView = (view: View | null): void => setState({ slides: slidesWith({ view }), screen: 'views' });
export const setScreen = (screen: Screen): void => setState({ screen });
export const setMode = (mode: Mode): void => setState({ mode });

export const open = (path: Path): void =>
  setState(({ opened }) => ({ opened: new Set(opened).add(path), selected: null }));
export const foldAll = (): void => setState({ opened: NOTHING_OPENED });

export const select = (selected: Path | null): void => setState({ selected });
export const toggleAsking = (): void => setState(({ asking }) => ({ asking: !asking, selected: null }));
export const toggleShowingAll = (): void => setState(({ showsAll }) => ({ showsAll: !showsAll }));

/** Writes out lines of the board that were folded. */
export const unfoldLines = (stretch: Stretch): void =>
  onStage(function* ({ timeline, unfolded }, slide) {
    setState({ stage: yield* stageOf(timeline, slide, [...unfolded, stretch]) });
  }, 'Replaying');

function changeMarks(removed: Marks, added: Marks): void {
  const slide = slideOf();
  const kept = currentMarks(slide).filter((mark) => !removed.some(({ path }) => path === mark.path));
  updateSlide({ view: 'parallel', marks: [...kept, ...added], marksAt: slide.history.cursor });
}

export function toggleMark(redex: Redex): void {
  const [slide, { stage }] = [slideOf(), getState()];
  if (!stage) return;
  if (!currentMarks(slide).some((mark) => sameRedex(mark, redex))) addMarks([redex]);
  // The frames further out can be jumped only if this one is.
  else changeMarks(isJumpRule(redex.rule) ? wholeJump(stage.term, redex) : [redex], []);
}

export const addMarks = (added: Marks): void => changeMarks(added, added);
export const clearMarks = (): void => updateSlide({ marks: [] });

/** Picks or drops a term for the join. A third replaces the one picked first. */
export function togglePick(shown: readonly Position[], position: Position): void {
  const others = shown.filter((it) => !samePosition(it, position));
  updateSlide({ picked: others.length < shown.length ? others : [...others, position].slice(-2) });
}

export const joinPositions = (picked: readonly Position[]): void =>
  setState({ slides: slidesWith({ picked, view: 'join' }), screen: 'views' });
export const growGraph = (graphTerms: number): void => updateSlide({ graphTerms });
export const keepGraphOutsideLambda = (outside: boolean): void => updateSlide({ graphUnderLambda: !outside });
