// What lies under and between the labels of a tree: the context, the regions of the redexes, and the forecast.

import type { ReactNode } from 'react';
import { sameRedex } from '../../../core/reduction/index.ts';
import { isWithin } from '../../../core/syntax/index.ts';
import { ArrowLine } from '../../shared/diagram/ArrowLine.tsx';
import { rectangle } from '../../shared/diagram/geometry.ts';
import { Hatching } from '../../shared/Hatching.tsx';
import { pointsAt } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import { activate, previewOf } from '../../shared/targets.ts';
import type { Annotations } from './annotations.ts';
import { edge, nodeAt, nodesOfRedex, type Tree, type TreeNode } from './layout.ts';
import type { TreeRedex } from './redexes.ts';
import { regionAround } from './region.ts';

interface Props {
  tree: Tree;
  redexes: readonly TreeRedex[];
  annotations: Annotations | null;
  /** The redex that is previewed in place of the next. */
  pointed: TreeRedex | null;
}

const Region = ({ redex, className }: { redex: TreeRedex; className: string }): ReactNode => {
  const scene = useScene();
  const { target } = redex;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its label is the keyboard's way
    <path
      className={`region ${className}`}
      d={redex.region()}
      onClick={(event) => activate(target.node, target, scene, event)}
      {...pointsAt(target.node.path, previewOf(target))}
    />
  );
};

export function Marks({ tree, redexes, annotations, pointed }: Props): ReactNode {
  const { targets, marks, isOutOfTurn } = useScene();
  const hole = targets.nextNode && nodeAt(tree, targets.nextNode.path);
  const context: TreeNode[] = [];
  for (let node = isOutOfTurn ? null : hole; node?.parent; node = node.parent) context.push(node);
  const isMarked = ({ target }: TreeRedex): boolean => marks.some((mark) => sameRedex(mark, target.redex));
  const next = redexes.find(({ target }) => target.kind === 'next');
  const others = redexes.filter((it) => it !== next && (it.isShown || it === pointed));
  const edges = (nodes: readonly TreeNode[]): string =>
    nodes.map((node) => (node.parent ? edge(node.parent, node) : '')).join('');
  const isInNext = ({ target }: TreeRedex): boolean =>
    next !== undefined && isWithin(target.node.path, next.target.node.path);
  const region = (redex: TreeRedex): ReactNode => (
    <Region
      key={redex.target.number}
      redex={redex}
      className={`${redex.target.kind}${isMarked(redex) ? ' marked' : ''}${redex === pointed ? ' previewed' : ''}${redex === (pointed ?? next) && annotations?.plates.some(({ kind }) => kind === 'thrown') ? ' hollow' : ''}`}
    />
  );
  return (
    <g className={pointed ? 'previews-other' : undefined}>
      <Hatching id="tree-hatching" />
      {others.filter((it) => !isInNext(it)).map(region)}
      {next
        ? region(next)
        : hole && <path className="region next" d={regionAround(tree, nodesOfRedex(tree, hole.path), 3)} />}
      {others.filter(isInNext).map(region)}
      <g className="inert">
        {context.map(
          ({ parent }) => parent && <rect key={parent.depth} className="context" {...rectangle(parent)} rx={6} />,
        )}
        {annotations?.doomed.map((shape) => (
          <path key={shape} className="doomed" fill="url(#tree-hatching)" d={shape} />
        ))}
        {annotations?.plates.map(({ shape, kind }, at) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two values may lie in one node
          <path key={at} className={`plate ${kind}`} d={shape} />
        ))}
        {annotations?.slots.map((box) => (
          <rect key={`${box.x} ${box.y}`} className="slot" {...rectangle(box)} rx={6} />
        ))}
        {annotations?.landing && <rect className="landing" {...rectangle(annotations.landing)} rx={6} />}
        {others
          .filter(({ isShown }) => isShown && annotations)
          .map(
            (it) =>
              isInNext(it) && (
                <path key={it.target.number} className={`region ${it.target.kind} again`} d={it.region()} />
              ),
          )}
        <path className="tree-edges" d={edges(tree.nodes)} />
        <path className="context-path" d={edges(context)} />
        {annotations?.arrows.map((route) => (
          <ArrowLine key={route.line} arrow={route} className={route.kind} />
        ))}
        {annotations?.notes.map(({ text, kind, ...box }) => (
          <g key={`${box.x} ${box.y}`} className={`note ${kind}`}>
            <rect {...rectangle(box)} rx={box.height / 2} />
            <text x={box.x} y={box.y}>
              {text}
            </text>
          </g>
        ))}
      </g>
    </g>
  );
}
