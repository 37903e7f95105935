// From the JSON of a link to a session. Whether its moves can be made shows only when they are replayed.

import { type Redex, whatIfFrom } from '../../core/reduction/index.ts';
import { LIMITS } from '../../core/support/index.ts';
import { moveTo, newSegmentId } from '../history/branches.ts';
import {
  contains,
  endOf,
  type Position,
  type RecordedMove,
  type Segment,
  START,
  strategyMove,
} from '../history/tree.ts';
import { DEFAULT_SLIDE, type Session, type Slide } from '../session.ts';
import { damagedLink } from './link-error.ts';
import type { SavedMove, SavedPosition, SavedRedex, SavedSession, SavedSlide } from './schema.ts';

const restoreRedex = ([rule, path]: SavedRedex): Redex => ({ rule, path });

function restoreMove(move: SavedMove): RecordedMove {
  if ('run' in move)
    return strategyMove(move.run, move.steps, move.within, move.skipped, {
      over: move.over ?? [],
      into: move.into ?? [],
    });
  if ('written' in move) return { kind: 'written', index: move.written };
  if ('redex' in move) return { kind: 'redex', redex: restoreRedex(move.redex) };
  return { kind: 'parallel', marks: move.parallel === 'all' ? 'all' : move.parallel.map(restoreRedex) };
}

function restoreSlide(saved: SavedSlide, usualView: Slide['view']): Slide {
  const segments = new Map<number, Segment>();
  const ids = [START.segment];
  let end = START;
  const restorePosition = (position: SavedPosition | undefined): Position => {
    const restored = position ? { segment: ids[position[0]], step: position[1] } : end;
    if (!contains({ segments, cursor: START, tip: START }, restored)) throw damagedLink();
    return restored;
  };
  for (const move of saved.moves ?? []) {
    const segment = { id: newSegmentId(), parent: restorePosition(move.from), move: restoreMove(move) };
    segments.set(segment.id, segment);
    ids.push(segment.id);
    end = endOf(segment);
  }
  return {
    strategy: saved.strategy ?? DEFAULT_SLIDE.strategy,
    beside: saved.beside ?? null,
    overtime: saved.overtime ?? 0,
    whatIf: whatIfFrom(saved.whatIf ?? []),
    view: saved.view ?? usualView,
    written: null,
    exercise: saved.exercise ?? null,
    history: moveTo({ segments, cursor: START, tip: restorePosition(saved.tip) }, restorePosition(saved.at)),
    picked: (saved.join ?? []).map(restorePosition),
    marks: (saved.marks ?? []).map(restoreRedex),
    marksAt: restorePosition(saved.marksAt ?? saved.at),
    graphTerms: Math.min(saved.graphTerms ?? 0, LIMITS.graphTerms),
    graphUnderLambda: !saved.graphOutsideLambda,
    leads: saved.leads ?? null,
    zoom: saved.zoom
      ? { factor: saved.zoom, centre: saved.centre ? { x: saved.centre[0], y: saved.centre[1] } : null }
      : null,
    arrows: saved.arrows ?? null,
    folds: { folded: saved.folded ?? [], unfolded: saved.unfolded ?? [] },
  };
}

/** Throws a LinkError if a position points nowhere. */
export function restoreSession(saved: SavedSession): Session {
  // Release 1.0 presented the tree unless a slide named another view, and its presentations still do.
  const usualView = saved.mode === 'present' && !saved.viewsOnRequest ? 'tree' : null;
  const termIndex = saved.term ?? 0;
  // The exercise of the whole link needs a slide to start from.
  const all = [...(saved.exercise ? [{ term: termIndex }] : []), ...(saved.slides ?? [])];
  const slides = new Map(
    all.map((slide) => [slide.term, restoreSlide({ exercise: saved.exercise, ...slide }, usualView)]),
  );
  const chosen = (names: string[] | undefined, isOver: boolean) => (names ?? []).map((name) => [name, isOver] as const);
  return {
    source: saved.source,
    termIndex,
    slides,
    mode: saved.mode ?? 'explore',
    opened: new Set(saved.opened),
    answers: new Map(saved.answers?.map(({ key, ...answer }) => [key, answer])),
    over: new Map([...chosen(saved.over, true), ...chosen(saved.into, false)]),
  };
}
