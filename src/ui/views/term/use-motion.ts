import { useLayoutEffect, useMemo, useRef } from 'react';
import type { Term } from '../../../core/syntax/index.ts';
import { prefersStillness } from '../../shared/preferences.ts';
import { useScene } from '../../shared/scene.ts';
import type { Fitted } from './fit.ts';
import { MAX_MOVING_NODES, type Motion, motionOf } from './motion.ts';

/** The motion of the step that has just been taken, if the term before it was on screen and both are small. */
export function useMotion(fitted: Fitted): Motion | null {
  const { stage, isHurried } = useScene();
  const { term, arrival } = stage;
  const drawn = useRef<{ term: Term; arrival: unknown; fitted: Fitted } | null>(null);
  const motion = useMemo(() => {
    const before = drawn.current;
    if (!arrival || before?.term !== arrival.from || before.arrival === arrival || isHurried || prefersStillness())
      return null;
    return Math.max(before.fitted.extents.length, fitted.extents.length) > MAX_MOVING_NODES
      ? null
      : motionOf(before.fitted, fitted, arrival);
  }, [fitted, arrival, isHurried]);
  useLayoutEffect(() => {
    drawn.current = { term, arrival, fitted };
  });
  return motion;
}
