// What is pointed at or selected, in any view: a node, a frame, or a variable with its binder.

import type { ReactNode } from 'react';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { isBinder, type Shown, shownAt } from '../../../text/index.ts';
import { rectangle } from '../../shared/diagram/geometry.ts';
import { usePointer } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import { nodeAt, nodesOfPart, nodesOfRedex, type Tree, wordBoxes } from './layout.ts';
import { regionAround } from './region.ts';

/** The binder of the variable or throw at a path, or the binder that stands there. */
function binderAt(root: Shown, path: Path): Shown | null {
  const node = shownAt(root, path);
  return node.binder ?? (isBinder(node) ? node : null);
}

export function Pointed({ tree }: { tree: Tree }): ReactNode {
  const { selected, nodes } = useScene();
  const { path, hole } = usePointer();
  const binder = path === null || hole !== null ? null : binderAt(nodes[0], path);
  const linked = binder
    ? tree.nodes
        .flatMap(wordBoxes)
        .filter(
          ({ word }) =>
            (word.role === 'variable' || word.role === 'continuation') &&
            (word.node === binder || word.node.binder === binder),
        )
    : [];
  const frame = path !== null && hole !== null && nodesOfRedex(tree, path).filter((node) => !isWithin(node.path, hole));
  return (
    <g className="inert screen-only">
      {selected !== null && <path className="ring selected" d={regionAround(tree, nodesOfPart(tree, selected), 2)} />}
      {frame ? (
        <path className="pointed-frame" d={regionAround(tree, frame, 2)} />
      ) : (
        path !== null && <rect className="pointed" {...rectangle(nodeAt(tree, path))} rx={6} />
      )}
      {linked.map((box) => (
        <rect key={`${box.x} ${box.y}`} className="linked" {...rectangle({ ...box, width: box.width + 5 })} rx={5} />
      ))}
    </g>
  );
}
