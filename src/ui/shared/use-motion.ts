// The move that has just been taken or taken back, for a view that shows it as a motion.

import { useLayoutEffect, useMemo, useRef } from 'react';
import { type Fates, type Forecast, fatesIn, forecastOf, type Move } from '../../core/reduction/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import { prefersStillness } from './preferences.ts';
import { useScene } from './scene.ts';

export interface Transition {
  readonly move: Move;
  readonly fates: Fates;
  readonly forecast: Forecast;
  readonly isBack: boolean;
}

/** Far more than a drawing that is small enough to move can show. */
const MAX_COPIES = 200;

/**
 * `drawing` is how the view shows the current term. `make` gets the drawings before and after the move,
 * if both were on screen and `canMove`. A motion is not waited for: the next one takes its place.
 */
export function useMotion<Drawing, Motion>(
  drawing: Drawing,
  canMove: boolean,
  make: (earlier: Drawing, later: Drawing, transition: Transition) => Motion,
): Motion | null {
  const { stage, isHurried } = useScene();
  const { term, arrival, undone, timeline } = stage;
  const change = arrival ?? undone;
  const last = useRef<{ term: Term; change: unknown; drawing: Drawing; canMove: boolean } | null>(null);
  const motion = useMemo(() => {
    const left = last.current;
    if (!change || !left || left.term !== (arrival?.from ?? undone?.result) || left.change === change) return null;
    if (isHurried || prefersStillness() || !left.canMove || !canMove) return null;
    const [{ move }, start] = [change, arrival ? left.term : term];
    const fates = fatesIn(start, move, timeline.whatIf, MAX_COPIES);
    const transition = { move, fates, forecast: forecastOf(start, move, MAX_COPIES), isBack: !arrival };
    return arrival ? make(left.drawing, drawing, transition) : make(drawing, left.drawing, transition);
  }, [drawing, canMove, make, term, arrival, undone, change, timeline, isHurried]);
  useLayoutEffect(() => {
    last.current = { term, change, drawing, canMove };
  });
  return motion;
}
