// The term as a tree, with the same marks and clicks as the text.

import { memo, type ReactNode, useMemo, useState } from 'react';
import { sameRedex } from '../../../core/reduction/index.ts';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { open, select } from '../../../state/store/looking.ts';
import { show } from '../../../text/index.ts';
import { Diagram, pressable } from '../../shared/diagram/Diagram.tsx';
import { boundsOf, rectangle } from '../../shared/diagram/geometry.ts';
import { Hatching } from '../../shared/Hatching.tsx';
import { pointsAt, usePointer } from '../../shared/pointer.ts';
import { type Scene, type Targets, useScene } from '../../shared/scene.ts';
import { activate, describe, previewOf, showsDefinition, targetsOf } from '../../shared/targets.ts';
import { layOutTree, type TreeNode } from './tree-layout.ts';

/** A larger term is drawn only around its redex: about `PART` nodes before it, in it and after it. */
const WHOLE = 250;
const PART = 24;

const nodeAt = (tree: readonly TreeNode[], path: Path): TreeNode =>
  tree.findLast(({ node }) => isWithin(path, node.path)) as TreeNode;

function Knob({
  x,
  y,
  text,
  label,
  className,
  press,
}: {
  x: number;
  y: number;
  text: string;
  label: string;
  className: string;
  press(): void;
}): ReactNode {
  return (
    <g className={`knob screen-only ${className}`} {...pressable(label, press)}>
      <circle className="reach" cx={x} cy={y} r={11} />
      <circle cx={x} cy={y} r={6.5} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}

interface Props {
  tree: readonly TreeNode[];
  targets: Targets;
  scene: Scene;
  toggleFold(path: Path): void;
}

const Nodes = memo(function Nodes({ tree, targets, scene, toggleFold }: Props): ReactNode {
  const { marks, jumping, showsAll, tool } = scene;
  const next = targets.nextNode && nodeAt(tree, targets.nextNode.path);
  const kept = jumping === null ? next : nodeAt(tree, jumping);
  const isDoomed = ({ node }: TreeNode): boolean =>
    next !== null && kept !== null && isWithin(node.path, next.node.path) && !isWithin(node.path, kept.node.path);
  const edges = tree
    .map(({ x, y, height, parent }) => (parent ? `M${parent.x} ${parent.y + height / 2}L${x} ${y - height / 2}` : ''))
    .join('');
  return (
    <>
      <Hatching id="tree-hatching" />
      <path className="tree-edges" d={edges} />
      {tree.map((it) => {
        const { node, x, y, label, width } = it;
        const target = targets.byNode.get(node) ?? null;
        const hidesRedex =
          it.isFolded && targets.list.some((inner) => inner.node !== node && isWithin(inner.node.path, node.path));
        const marked = target && (showsAll || !target.isQuiet) ? target.kind : hidesRedex ? 'other' : null;
        const kind = it === next ? 'next' : (marked ?? (next && isWithin(next.node.path, node.path) ? 'context' : ''));
        const isMarked = marks.some((mark) => sameRedex(mark, target?.redex ?? null));

        const press: Parameters<typeof pressable>[1] = (event) => {
          if (it.isFolded && !target) toggleFold(node.path);
          else if (!target && showsDefinition(it.name, tool)) select(it.name.path);
          else activate(node, target, scene, event);
        };
        return (
          <g key={node.id} className="tree-node">
            <g
              className={`${it === kept ? 'next' : kind} ${isMarked ? 'marked' : ''}`}
              {...pressable(target ? `Node ${describe(target, scene, targets.list.length)}` : `Node ${label}`, press)}
              {...pointsAt(node.path, previewOf(target))}
            >
              <rect {...rectangle(it)} rx={7} style={isDoomed(it) ? { fill: 'url(#tree-hatching)' } : undefined} />
              <text className={it.role} x={x} y={y}>
                {it.isFolded ? `${label} …` : label}
              </text>
            </g>
            {it.parts.length > 0 && (
              <Knob
                x={x}
                y={y + 21}
                className={it.isFolded ? '' : 'on-hover'}
                text={it.isFolded ? '▾' : '−'}
                label={`${it.isFolded ? 'Unfold' : 'Fold'} ${label}`}
                press={() => toggleFold(node.path)}
              />
            )}
            {targets.hidden.has(it.name) && (
              <Knob
                x={x + width / 2 + 2}
                y={y - 12}
                className={showsAll || tool !== 'contract' ? 'hides' : 'hides on-hover'}
                text="+"
                label={`Open node ${label}`}
                press={() => open(it.name.path)}
              />
            )}
          </g>
        );
      })}
    </>
  );
});

function Pointed({ tree }: { tree: readonly TreeNode[] }): ReactNode {
  const { selected, next } = useScene();
  const { path, redex } = usePointer();
  const ring = (at: Path | null | undefined, className: string): ReactNode => {
    const node = at === null || at === undefined ? null : nodeAt(tree, at);
    return (
      node && (
        <rect
          className={`ring screen-only ${className}`}
          {...rectangle({ ...node, width: node.width + 6, height: node.height + 6 })}
          rx={9}
        />
      )
    );
  };
  return (
    <>
      {ring(selected, 'selected')}
      {redex !== next && ring(redex?.path, 'pointed-redex')}
      {path !== redex?.path && ring(path, 'pointed')}
      {path !== null && ring(nodeAt(tree, path).node.binder?.path, 'linked')}
    </>
  );
}

const NO_FOLDS: ReadonlySet<Path> = new Set();

export function TreeView(): ReactNode {
  const scene = useScene();
  const [folds, setFolds] = useState({ stage: scene.stage, paths: NO_FOLDS });
  const folded = folds.stage === scene.stage ? folds.paths : NO_FOLDS;
  const drawing = useMemo(() => {
    const { stage, definitions, opened, next } = scene;
    const nodes =
      scene.nodes.length <= WHOLE
        ? scene.nodes
        : show(stage.term, { definitions, opened, budget: PART, abridges: true, focus: next?.path ?? '' });
    const targets = nodes === scene.nodes ? scene.targets : targetsOf(nodes, scene, scene.tool);
    const toggleFold = (path: Path): void => {
      const paths = new Set(folded);
      if (!paths.delete(path)) paths.add(path);
      setFolds({ stage, paths });
    };
    return { tree: layOutTree(nodes[0], targets, folded), targets, scene, toggleFold };
  }, [scene, folded]);
  const { tree, targets } = drawing;
  return (
    <Diagram
      name="tree"
      hangs
      bounds={boundsOf(tree, 14)}
      focus={targets.nextNode && nodeAt(tree, targets.nextNode.path)}
      minScale={scene.mode === 'present' ? 0.78 : 0.66}
    >
      <Pointed tree={tree} />
      <Nodes {...drawing} />
    </Diagram>
  );
}
