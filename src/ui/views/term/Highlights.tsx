// The shapes behind the text: context, redexes, marks, the type error, and what is pointed at.

import type { ReactNode } from 'react';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { isBinder, type Shown, shownAt } from '../../../text/index.ts';
import { Hatching } from '../../shared/Hatching.tsx';
import { usePointer } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import { useTypingOf } from '../../shared/typings.ts';
import type { LayerProps } from './layer.ts';
import { outline, underline } from './shapes.ts';

const UNDERLINE_LEVELS = 3;

function Pointed({ fitted, first, last }: LayerProps): ReactNode {
  const { nodes, next } = useScene();
  const { path, redex, hole } = usePointer();
  if (path === null) return null;
  const node = shownAt(nodes[0], path);
  if (hole !== null) {
    const shapes = [node, shownAt(nodes[0], hole)].map(({ id }, at) => outline(fitted, fitted.extents[id], 3 - at));
    return <path className="pointed-frame" d={shapes.join('')} />;
  }
  const binder = node.binder ?? (isBinder(node) ? node : null);
  const linked = fitted.lines
    .slice(first, last + 1)
    .flatMap((words, offset) =>
      words
        .filter(
          (word) =>
            binder &&
            (word.role === 'variable' || word.role === 'continuation') &&
            (word.node === binder || word.node.binder === binder),
        )
        .map(({ column, width }) =>
          outline(fitted, { firstLine: first + offset, lastLine: first + offset, from: column, to: column + width }, 1),
        ),
    );
  return (
    <>
      {redex && redex !== next && (
        <path className="pointed-redex" d={outline(fitted, fitted.extents[shownAt(nodes[0], redex.path).id], 1)} />
      )}
      {path !== redex?.path && <path className="pointed" d={outline(fitted, fitted.extents[node.id], 0)} />}
      {linked.length > 0 && <path className="linked" d={linked.join('')} />}
    </>
  );
}

export function Highlights({ fitted, first, last }: LayerProps): ReactNode {
  const { nodes, stage, targets, marks, selected, showsAll, jumping, isOutOfTurn } = useScene();
  const failure = useTypingOf(stage.term)?.failure;
  const extentAt = (path: Path) => fitted.extents[shownAt(nodes[0], path).id];

  const underlines = { other: '', candidate: '' };
  const around: Shown[] = [];
  for (const { node, kind, isQuiet } of targets.list) {
    const extent = fitted.extents[node.id];
    if (
      kind === 'next' ||
      (isQuiet && !showsAll) ||
      extent.lastLine < first ||
      extent.firstLine > last ||
      around.at(-1) === node
    )
      continue;
    while (around.length > 0 && !isWithin(node.path, around[around.length - 1].path)) around.pop();
    around.push(node);
    underlines[kind] += underline(fitted, extent, (around.length - 1) % UNDERLINE_LEVELS, [first, last]);
  }

  const { nextNode } = targets;
  const kept = jumping === null ? nextNode : shownAt(nodes[0], jumping);
  return (
    <svg className={isOutOfTurn ? 'highlights out-of-turn' : 'highlights'} aria-hidden="true">
      {nextNode?.parent && !isOutOfTurn && <path className="context" d={outline(fitted, fitted.extents[0], 7)} />}
      {nextNode && kept !== nextNode && (
        <>
          <Hatching id="term-hatching" />
          <path className="doomed" fill="url(#term-hatching)" d={outline(fitted, fitted.extents[nextNode.id], 3)} />
        </>
      )}
      {kept && <path className="redex" d={outline(fitted, fitted.extents[kept.id], kept === nextNode ? 2 : 0.5)} />}
      {marks.map(({ path }) => (
        <path key={path} className="marked" d={outline(fitted, extentAt(path), 0)} />
      ))}
      <path className="other-redex" d={underlines.other} />
      <path className="candidate" d={underlines.candidate} />
      {failure && (
        <path className="ill-typed" d={underline(fitted, extentAt(failure.place.path), 1.5, [first, last])} />
      )}
      {selected !== null && <path className="selected" d={outline(fitted, extentAt(selected), 1)} />}
      <Pointed fitted={fitted} first={first} last={last} />
    </svg>
  );
}
