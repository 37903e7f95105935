// What the user looks at, asks about and marks. None of it changes the term.

import { type Marks, wholeJump } from '../../core/confluence/index.ts';
import { type Redex, sameRedex } from '../../core/reduction/index.ts';
import { isJumpRule, type Path } from '../../core/syntax/index.ts';
import type { View } from '../../text/index.ts';
import type { Stretch } from '../history/rows.ts';
import { type Position, samePosition } from '../history/tree.ts';
import { isPicture, type Zoom, zoomedBy } from '../look.ts';
import { currentMarks, type Mode, type Slide, viewLeads } from '../session.ts';
import { onStage, stageOf } from './staging.ts';
import { getState, NOTHING_OPENED, type Screen, setState, slideOf, slidesWith, updateSlide } from './store.ts';

/** The change to the slide that shows a view. In the page another tab keeps the lead, and on a slide a picture takes it. */
export function showing(view: View | null): Partial<Slide> {
  const slide = slideOf();
  if (view === slide.view) return {};
  return { view, zoom: null, arrows: null, leads: getState().mode === 'explore' ? viewLeads(slide) : isPicture(view) };
}

export const setView = (view: View | null): void => setState({ slides: slidesWith(showing(view)), screen: 'views' });

/** Gives the stage to the view, or back to the board. */
export function setLeading(leads: boolean): void {
  const { view } = slideOf();
  // The page shows the tree unasked, and a slide does not.
  const named = leads ? (view ?? 'tree') : view === 'tree' && getState().mode === 'explore' ? null : view;
  setState({ slides: slidesWith({ leads, view: named, zoom: null }), screen: leads ? 'views' : 'steps' });
}

export function setScreen(screen: Screen): void {
  if (screen === 'steps' && viewLeads(slideOf())) setLeading(false);
  else setState({ screen });
}

export const setZoom = (zoom: Zoom | null): void => updateSlide({ zoom });

export const zoomPicture = (factor: number): void => setZoom(zoomedBy(slideOf().zoom, factor));

/** Folds a subtree, or unfolds one that the user has folded. */
export function toggleFold(path: Path): void {
  const { folded, unfolded } = slideOf().folds;
  updateSlide({
    folds: { unfolded, folded: folded.includes(path) ? folded.filter((it) => it !== path) : [...folded, path] },
  });
}

/** Brings into the tree what it has folded for lack of room. */
export const attendTo = (path: Path): void => updateSlide({ folds: { ...slideOf().folds, unfolded: [path] } });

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
  updateSlide({ ...showing('parallel'), marks: [...kept, ...added], marksAt: slide.history.cursor });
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
  setState({ slides: slidesWith({ picked, ...showing('join') }), screen: 'views' });
export const showArrows = (arrows: number | null): void => updateSlide({ arrows });

export const growGraph = (graphTerms: number): void => updateSlide({ graphTerms });
export const keepGraphOutsideLambda = (outside: boolean): void => updateSlide({ graphUnderLambda: !outside });

/** The same view in other words, so it keeps the lead or the lack of it. */
export const showAsProof = (isProof: boolean): void =>
  updateSlide({ view: isProof ? 'proof' : 'typing', leads: viewLeads(slideOf()) });
