// The move that is previewed while the pointer is on another redex than the next.

import { useCallback } from 'react';
import { type Move, oneStep, type Redex, sameRedex } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { usePointer } from './pointer.ts';
import { type Scene, useScene } from './scene.ts';
import { takesMove } from './targets.ts';
import { useTask } from './use-task.ts';

/** What a click on a redex would take. */
function* moveFor(redex: Redex, scene: Scene): Task<{ redex: Redex; scene: Scene; move: Move }> {
  const { timeline, term, run } = scene.stage;
  const target = scene.targets.list.find((it) => sameRedex(it.redex, redex));
  const move = takesMove(target, scene) ? yield* timeline.firstMove(term, { ...run, within: redex.path }) : null;
  return { redex, scene, move: move ?? oneStep(redex) };
}

export function usePointedMove(): Move | null {
  const scene = useScene();
  const redex = usePointer((pointer) => pointer.redex);
  const isOther =
    redex && redex !== scene.next && scene.tool !== 'ask' && scene.exercise === null && scene.selected === null;
  const find = useCallback(() => moveFor(redex as Redex, scene), [redex, scene]);
  const { value } = useTask(isOther ? find : null);
  return isOther && value?.redex === redex && value.scene === scene ? value.move : null;
}
