// The term as a tree, with the same redexes, numbers and clicks as the text.

import { memo, type ReactNode, useDeferredValue, useMemo } from 'react';
import { type Forecast, forecastOf, type Move, sameRedex } from '../../../core/reduction/index.ts';
import { Canvas, Room } from '../../shared/diagram/Diagram.tsx';
import { boundsOf } from '../../shared/diagram/geometry.ts';
import { usePointer } from '../../shared/pointer.ts';
import { type Scene, SceneContext, useScene } from '../../shared/scene.ts';
import { useMotion } from '../../shared/use-motion.ts';
import { usePointedMove } from '../../shared/use-pointed-move.ts';
import type { Size } from '../../shared/use-size.ts';
import { annotate } from './annotations.ts';
import { filmOf } from './film.ts';
import { Labels } from './Labels.tsx';
import { nodeAt } from './layout.ts';
import { Marks } from './Marks.tsx';
import { Playing } from './Playing.tsx';
import { Pointed } from './Pointed.tsx';
import { redexesIn } from './redexes.ts';
import { Router } from './routes.ts';
import { type SetTree, useTree } from './use-tree.ts';

const MAX_COPIES = 40;
const MAX_MOVING_NODES = 160;

function useForecast(move: Move | null): Forecast | null {
  const { term } = useScene().stage;
  return useMemo(() => move && forecastOf(term, move, MAX_COPIES), [term, move]);
}

/** A forecast would give an answer away, and says nothing of several steps at once. */
const foretells = ({ exercise, tool }: Scene): boolean => exercise === null && tool !== 'mark';

/** The finished picture of one term. */
interface Still extends SetTree {
  readonly scene: Scene;
  readonly forecast: Forecast | null;
}

const Finished = memo(function Finished({ tree, frame, scene, forecast: nextForecast }: Still): ReactNode {
  const { targets, showsAll, next } = scene;
  const other = usePointedMove();
  const otherForecast = useForecast(foretells(scene) ? other : null);
  const redexes = useMemo(() => redexesIn(tree, { targets, showsAll }), [tree, targets, showsAll]);
  const pointedRedex = usePointer(({ redex }) => redex);
  const pointed =
    redexes.find(({ target }) => target.kind === 'other' && sameRedex(target.redex, pointedRedex)) ?? null;
  const [move, forecast] = otherForecast ? [other, otherForecast] : [next, nextForecast];
  // biome-ignore lint/correctness/useExhaustiveDependencies: whatever else it reads of the scene changes with the tree
  const annotations = useMemo(() => {
    const badges = redexes.filter(({ isShown }) => isShown).map(({ badge }) => badge);
    return move && forecast && annotate(tree, new Router(tree, frame, badges), scene, move, forecast);
  }, [tree, frame, redexes, move, forecast]);
  return (
    <>
      <Marks {...{ tree, redexes, annotations, pointed }} />
      <Pointed tree={tree} />
      <Labels {...{ tree, redexes, scene }} />
    </>
  );
});

function Picture({ size }: { size: Size }): ReactNode {
  const scene = useScene();
  const forecast = useForecast(foretells(scene) && !scene.leap ? scene.next : null);
  const set = useTree(size, forecast);
  const { tree, scale, frame } = set;
  const film = useMotion(tree, tree.nodes.length <= MAX_MOVING_NODES, filmOf);
  const still = useMemo(() => ({ ...set, scene, forecast }), [set, scene, forecast]);
  // A film hides the finished picture, which can therefore be drawn after the film has begun.
  const deferred = useDeferredValue(still);
  const shown = film ? deferred : still;
  return (
    <Canvas
      name="tree"
      size={size}
      bounds={boundsOf([frame, tree.bounds], 0)}
      drawn={boundsOf([tree.bounds], 12)}
      focus={nodeAt(tree, scene.targets.nextNode?.path ?? '')}
      wholeScale={set.wholeScale}
      minScale={scale}
      maxScale={scale}
    >
      <g className={scene.isOutOfTurn ? 'tree out-of-turn' : 'tree'}>
        <Playing film={film}>
          <SceneContext value={shown.scene}>
            <Finished {...shown} />
          </SceneContext>
        </Playing>
      </g>
    </Canvas>
  );
}

export const TreeView = (): ReactNode => <Room>{(size) => <Picture size={size} />}</Room>;
