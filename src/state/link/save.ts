// From a session to the JSON of a link. What has its default value is left out.

import { type Redex, switchesOn } from '../../core/reduction/index.ts';
import { endOf, type Position, type RecordedMove, START, samePosition } from '../history/tree.ts';
import { DEFAULT_SLIDE, type Session, type Slide, viewLeads } from '../session.ts';
import type { SavedMove, SavedPosition, SavedRedex, SavedSession, SavedSlide } from './schema.ts';

const unless = <T>(value: T, usual: T): T | undefined => (value === usual ? undefined : value);
const unlessEmpty = <T>(items: T[]): T[] | undefined => (items.length === 0 ? undefined : items);
const saveRedex = ({ rule, path }: Redex): SavedRedex => [rule, path];

function saveMove(move: RecordedMove): SavedMove {
  if (move.kind === 'redex') return { redex: saveRedex(move.redex) };
  if (move.kind === 'written') return { written: move.index };
  if (move.kind === 'parallel') return { parallel: move.marks === 'all' ? 'all' : move.marks.map(saveRedex) };
  return {
    run: move.strategy,
    steps: move.count,
    within: unless(move.within, ''),
    skipped: unless(move.skipped, false),
    over: unlessEmpty([...move.pace.over]),
    into: unlessEmpty([...move.pace.into]),
  };
}

function saveSlide(term: number, slide: Slide, usualView: Slide['view'], usualExercise: Slide['exercise']): SavedSlide {
  const { segments, cursor, tip } = slide.history;
  const numbers = new Map([...segments.keys()].map((id, index) => [id, index + 1]));
  const savePosition = ({ segment, step }: Position): SavedPosition => [numbers.get(segment) ?? 0, step];
  let end = START;
  const moves = [...segments.values()].map((segment) => {
    const from = samePosition(segment.parent, end) ? undefined : savePosition(segment.parent);
    end = endOf(segment);
    return { from, ...saveMove(segment.move) };
  });
  return {
    term,
    strategy: unless(slide.strategy, DEFAULT_SLIDE.strategy),
    beside: slide.beside ?? undefined,
    overtime: unless(slide.overtime, 0),
    whatIf: unlessEmpty(switchesOn(slide.whatIf)),
    view: unless(slide.view, usualView) ?? undefined,
    exercise: unless(slide.exercise, usualExercise) ?? undefined,
    moves: unlessEmpty(moves),
    at: samePosition(cursor, end) ? undefined : savePosition(cursor),
    tip: samePosition(tip, end) ? undefined : savePosition(tip),
    join: unlessEmpty(slide.picked.map(savePosition)),
    marks: unlessEmpty(slide.marks.map(saveRedex)),
    marksAt: slide.marks.length === 0 || samePosition(slide.marksAt, cursor) ? undefined : savePosition(slide.marksAt),
    graphTerms: unless(slide.graphTerms, 0),
    graphOutsideLambda: unless(!slide.graphUnderLambda, false),
    leads: unless(viewLeads(slide), viewLeads({ ...slide, leads: null })),
    zoom: slide.zoom ? Number(slide.zoom.factor.toPrecision(3)) : undefined,
    centre: slide.zoom?.centre ? [Math.round(slide.zoom.centre.x), Math.round(slide.zoom.centre.y)] : undefined,
    arrows: slide.arrows ?? undefined,
    folded: unlessEmpty([...slide.folds.folded]),
    unfolded: unlessEmpty([...slide.folds.unfolded]),
  };
}

export function saveSession({ source, termIndex, slides, mode, answers, over, opened }: Session): SavedSession {
  const viewsOnRequest = mode === 'present' && [...slides.values()].some(({ view }) => view === null);
  const usualView = mode === 'present' && !viewsOnRequest ? 'tree' : null;
  const kinds = new Set([...slides.values()].map((slide) => slide.exercise));
  const exercise = kinds.size === 1 ? [...kinds][0] : null;
  const chosen = (isOver: boolean) => unlessEmpty([...over.keys()].filter((name) => over.get(name) === isOver));
  return {
    source,
    term: unless(termIndex, 0),
    mode: unless(mode, 'explore'),
    exercise: exercise ?? undefined,
    over: chosen(true),
    into: chosen(false),
    answers: unlessEmpty([...answers].map(([key, answer]) => ({ key, ...answer, lines: [...answer.lines] }))),
    opened: unlessEmpty([...opened]),
    viewsOnRequest: unless(viewsOnRequest, false),
    slides: [...slides].sort(([a], [b]) => a - b).map(([term, slide]) => saveSlide(term, slide, usualView, exercise)),
  };
}
