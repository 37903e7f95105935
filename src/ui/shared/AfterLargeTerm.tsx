import { type ReactNode, useDeferredValue } from 'react';
import { SceneContext, useScene } from './scene.ts';

/** In shown nodes. */
const LARGE = 400;

/** Beside a large term its children follow a frame later, so that the step itself is painted first. */
export function AfterLargeTerm({ children }: { children: ReactNode }): ReactNode {
  const scene = useScene();
  const deferred = useDeferredValue(scene);
  return <SceneContext value={scene.nodes.length > LARGE ? deferred : scene}>{children}</SceneContext>;
}
