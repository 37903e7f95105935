import { type ReactNode, useDeferredValue } from 'react';
import { SceneContext, useScene } from './scene.ts';

const MANY_NODES = 400;
const MANY_LINES = 1000;

/** Beside a large term, and after a long run, its children follow in slices, so that the term itself is painted first. */
export function AfterLargeChange({ children }: { children: ReactNode }): ReactNode {
  const scene = useScene();
  const deferred = useDeferredValue(scene);
  const isLarge =
    scene.nodes.length > MANY_NODES || scene.stage.current.number - deferred.stage.current.number > MANY_LINES;
  return <SceneContext value={isLarge ? deferred : scene}>{children}</SceneContext>;
}
