// The labels of a tree and the numbers of its redexes. Each is a button, with the same click as in the text.

import { memo, type PointerEvent, type ReactNode } from 'react';
import { isWithin } from '../../../core/syntax/index.ts';
import { attendTo, open, select, toggleFold } from '../../../state/store/looking.ts';
import { isLeftOut, isPlainRole } from '../../../text/index.ts';
import { pressable } from '../../shared/diagram/Diagram.tsx';
import { holds, type Point, rectangle } from '../../shared/diagram/geometry.ts';
import { pointAt, pointsAt } from '../../shared/pointer.ts';
import type { Scene, Target } from '../../shared/scene.ts';
import { activate, describe, previewOf, showsDefinition } from '../../shared/targets.ts';
import { labelOf } from './branches.ts';
import { type Tree, type TreeNode, wordBoxes } from './layout.ts';
import type { TreeRedex } from './redexes.ts';

/** A `_` lies so low that it would look like part of the edge under it. */
const WILDCARD_LIFT = 3;

export function Label({ node, x = node.x, y = node.y }: { node: TreeNode; x?: number; y?: number }): ReactNode {
  const words = wordBoxes(node).map(({ word: { text, role }, x: middle, width }) => ({
    x: middle - width / 2 - node.x + x,
    y: text === '_' ? y - WILDCARD_LIFT : y,
    className: isPlainRole(role) ? '' : role,
    children: text,
  }));
  if (words.length === 1) return <text {...words[0]} className={`label ${words[0].className}`} />;
  return (
    <text className="label">
      {/* A word with a place of its own is not reordered beside one that is written from the right. */}
      {words.map((word) => (
        <tspan key={word.x} {...word} />
      ))}
    </text>
  );
}

function Knob({
  x,
  y,
  text,
  label,
  className,
  press,
}: Point & { text: string; label: string; className: string; press(): void }): ReactNode {
  return (
    <g className={`knob screen-only ${className}`} {...pressable(label, press)}>
      <circle cx={x} cy={y} r={6} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}

interface Props {
  tree: Tree;
  redexes: readonly TreeRedex[];
  scene: Scene;
}

const Badge = ({ target, badge }: TreeRedex): ReactNode => (
  <>
    <rect
      {...rectangle({ ...badge, width: Math.max(badge.width, 8 * `${target.number}`.length + 4) })}
      rx={badge.height / 2}
    />
    <text x={badge.x} y={badge.y}>
      {target.number}
    </text>
  </>
);

function Node({
  node,
  own,
  around,
  scene,
}: {
  node: TreeNode;
  own: readonly TreeRedex[];
  around: Target | null;
  scene: Scene;
}): ReactNode {
  const { targets, tool, showsAll } = scene;
  const { branch, path, x, y, width } = node;
  const { fold, name } = branch;
  const label = labelOf(branch);
  const owner = own.find(({ ownsLabel }) => ownsLabel)?.target ?? null;
  const isName = !owner && !fold && showsDefinition(name, tool);
  const target = owner ?? (fold || isName || isLeftOut(branch.node) ? null : around);
  const nameOf = (it: Target): string => `Node ${describe(it, scene, targets.list.length)}`;
  const press: Parameters<typeof pressable>[1] = (event) => {
    if (fold) (fold.by === 'user' ? toggleFold : attendTo)(path);
    else if (isName) select(name.path);
    else activate(branch.node, target, scene, event);
  };
  // Each parameter of `λx y` can be pointed at by itself.
  const onPointerMove = ({ clientX, currentTarget }: PointerEvent<SVGGElement>): void => {
    const { left, width: onScreen } = currentTarget.getBoundingClientRect();
    const point = { x: x + ((clientX - left) / onScreen - 0.5) * width, y };
    const word = wordBoxes(node).find((box) => holds(box, point))?.word;
    pointAt(word?.role === 'variable' ? word.node.path : path, previewOf(target));
  };
  return (
    <g className="tree-node">
      <g
        className={fold ? 'fold' : undefined}
        {...pressable(
          owner ? nameOf(owner) : fold?.by === 'room' ? 'Show what is folded here' : `Node ${label}`,
          press,
        )}
        {...pointsAt(path, previewOf(target))}
        onPointerMove={onPointerMove}
      >
        <rect {...rectangle(node)} rx={6} />
        <Label node={node} />
        {owner?.isQuiet && !showsAll && <path className="quiet-mark" d={`M${x - 6} ${y + 9}h12.5`} />}
      </g>
      {own.map((redex) => {
        const take: Parameters<typeof pressable>[1] = (event) =>
          activate(redex.target.node, redex.target, scene, event);
        return (
          <g
            key={redex.target.number}
            className={`badge ${redex.target.kind}${redex.isShown ? '' : ' on-hover screen-only'}`}
            {...(redex.ownsLabel ? { onClick: take, 'aria-hidden': true } : pressable(nameOf(redex.target), take))}
            {...pointsAt(redex.target.node.path, previewOf(redex.target))}
          >
            <Badge {...redex} />
          </g>
        );
      })}
      {(fold ? fold.by === 'user' : node.children.length > 0) && (
        <Knob
          x={x}
          y={y + 18}
          className={fold ? '' : 'on-hover'}
          text={fold ? '▾' : '−'}
          label={`${fold ? 'Unfold' : 'Fold'} ${labelOf(fold?.hides[0] ?? branch)}`}
          press={() => toggleFold(path)}
        />
      )}
      {!fold && targets.hidden.has(name) && (
        <Knob
          x={x + width / 2 + 5}
          y={y + 11}
          className={showsAll || tool !== 'contract' ? 'hides' : 'hides on-hover'}
          text="+"
          label={`Open node ${label}`}
          press={() => open(name.path)}
        />
      )}
    </g>
  );
}

export const Labels = memo(function Labels({ tree, redexes, scene }: Props): ReactNode {
  const hosted = new Map<TreeNode, TreeRedex[]>();
  for (const redex of redexes) hosted.set(redex.host, [...(hosted.get(redex.host) ?? []), redex]);
  // A click inside a region takes its redex. A question is about the very node.
  const regions = scene.tool === 'ask' ? [] : redexes.filter(({ isShown }) => isShown);
  return tree.nodes.map((node) => (
    <Node
      key={node.branch.node.id}
      node={node}
      own={hosted.get(node) ?? []}
      around={regions.findLast(({ target }) => isWithin(node.path, target.node.path))?.target ?? null}
      scene={scene}
    />
  ));
});
