// What the user looks at, asks about and marks. None of it changes the term.

import { wholeJump } from '../../core/confluence/parallel.ts';
import { type Redex, sameRedex } from '../../core/reduction/step.ts';
import type { Path } from '../../core/syntax/path.ts';
import { type Position, samePosition } from '../history/tree.ts';
import type { Mode, View } from '../session.ts';
import { getState, NOTHING_OPENED, setState, updateSlide } from './store.ts';

export const setView = (view: View): void => updateSlide({ view });
export const setMode = (mode: Mode): void => setState({ mode });

export const open = (path: Path): void => setState(({ opened }) => ({ opened: new Set(opened).add(path) }));
export const foldAll = (): void => setState({ opened: NOTHING_OPENED });

export const select = (selected: Path | null): void => setState({ selected });
export const toggleAsking = (): void => setState(({ asking }) => ({ asking: !asking, selected: null }));

const withoutPaths = (marks: readonly Redex[], removed: readonly Redex[]): Redex[] =>
  marks.filter((mark) => !removed.some(({ path }) => path === mark.path));

export function toggleMark(redex: Redex): void {
  const { slide, stage } = getState();
  if (!stage) return;
  const isMarked = slide.marks.some((mark) => sameRedex(mark, redex));
  // The frames further out can be jumped only if this one is.
  const removed = isMarked && redex.rule === 'throw' ? wholeJump(stage.term, redex) : [redex];
  updateSlide({ view: 'parallel', marks: [...withoutPaths(slide.marks, removed), ...(isMarked ? [] : [redex])] });
}

export const addMarks = (added: readonly Redex[]): void =>
  updateSlide({ marks: [...withoutPaths(getState().slide.marks, added), ...added] });
export const clearMarks = (): void => updateSlide({ marks: [] });

/** Picks or drops a term for the join. A third replaces the one picked first. */
export function togglePick(shown: readonly Position[], position: Position): void {
  const others = shown.filter((it) => !samePosition(it, position));
  updateSlide({ picked: others.length < shown.length ? others : [...others, position].slice(-2) });
}

export const joinPositions = (picked: readonly Position[]): void => updateSlide({ picked, view: 'join' });
export const growGraph = (graphTerms: number): void => updateSlide({ graphTerms });
export const keepGraphOutsideLambda = (outside: boolean): void => updateSlide({ graphUnderLambda: !outside });
