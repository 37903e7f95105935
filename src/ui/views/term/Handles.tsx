// A button for each redex and name of the term. Only a few show their number; the rest wait to be pointed at.

import type { MouseEvent, ReactNode } from 'react';
import { sameRedex } from '../../../core/reduction/index.ts';
import { open, select } from '../../../state/store/looking.ts';
import type { Shown } from '../../../text/index.ts';
import { pointsAt } from '../../shared/pointer.ts';
import { type Target, useScene } from '../../shared/scene.ts';
import { activate, describe, isName, MANY_HIDDEN, previewOf } from '../../shared/targets.ts';
import type { LayerProps } from './layer.ts';
import { inkTop } from './shapes.ts';

const HANDLE = { width: 24, height: 24, badge: 14 };
/** More numbers than this are noise, unless they are asked for. */
const MAX_NUMBERED = 5;
/** More buttons than this slow a step down, and nobody tabs through them, so the rest wait to be asked for too. */
const MAX_WAITING = 30;

const startsInSight = ({ id }: Shown, { fitted, first, last }: LayerProps): boolean =>
  fitted.extents[id].firstLine >= first && fitted.extents[id].firstLine <= last;

/** The first use of each name. They lie over the text for the keyboard's sake: a pointer clicks the text itself. */
function Names(layer: LayerProps): ReactNode {
  const { fitted } = layer;
  const { nodes } = useScene();
  const seen = new Set<string>();
  return nodes.map((node) => {
    if (!isName(node) || seen.has(node.text) || !startsInSight(node, layer)) return null;
    const { firstLine, from, to } = fitted.extents[node.id];
    seen.add(node.text);
    const { cell, lineHeight } = fitted;
    return (
      <button
        key={node.text}
        type="button"
        className="name-handle"
        style={{ left: from * cell, top: firstLine * lineHeight, width: (to - from) * cell, height: lineHeight }}
        aria-label={`Definition of ${node.text}`}
        onClick={() => select(node.path)}
      />
    );
  });
}

export function Handles({ onTouch, ...layer }: LayerProps & { onTouch(event: MouseEvent): boolean }): ReactNode {
  const { fitted } = layer;
  const scene = useScene();
  const { targets, marks, tool, showsAll } = scene;
  const showsEvery = showsAll || tool !== 'contract';
  const isShown = (target?: Target): boolean =>
    !fitted.isTight && (showsEvery || (target?.kind === 'other' && !target.isQuiet && target.number <= MAX_NUMBERED));
  const entryFor = (node: Shown, target?: Target) => ({ node, target, extent: fitted.extents[node.id] });
  const inSight = [
    ...targets.list.filter(({ node }) => startsInSight(node, layer)).map((target) => entryFor(target.node, target)),
    ...[...targets.hidden.keys()].filter((node) => startsInSight(node, layer)).map((node) => entryFor(node)),
  ]
    .sort((a, b) => a.extent.firstLine - b.extent.firstLine || a.extent.from - b.extent.from)
    .filter(({ target }, at) => showsEvery || at < MAX_WAITING || target?.kind === 'next');

  let [line, free] = [-1, 0];
  const handles = inSight.map(({ node, target, extent }) => {
    // A number starts the line under its redex, so that it cannot be taken for a neighbour's.
    const left = Math.max(
      extent.from * fitted.cell - (HANDLE.width - HANDLE.badge) / 2,
      extent.firstLine === line ? free : -HANDLE.width,
    );
    [line, free] = [extent.firstLine, left + HANDLE.width];
    const style = { left, top: inkTop(fitted, line) + fitted.fontSize - (HANDLE.height - HANDLE.badge) / 2 + 1 };
    const quiet = isShown(target) ? '' : ' waits';
    if (target === undefined) {
      const count = targets.hidden.get(node) as number;
      const label = `Open ${node.text}, which hides ${count === MANY_HIDDEN ? 'many' : count} ${count === 1 ? 'redex' : 'redexes'}`;
      return (
        <button
          key={`open ${node.id}`}
          type="button"
          className={`handle hides${quiet}`}
          style={style}
          data-text="+"
          aria-label={label}
          title={label}
          onClick={(event) => onTouch(event) || open(node.path)}
        />
      );
    }
    return (
      <button
        key={target.number}
        type="button"
        className={`handle ${target.kind}${quiet}`}
        style={style}
        data-text={target.number}
        aria-label={describe(target, scene, inSight.length)}
        aria-pressed={tool === 'mark' ? marks.some((mark) => sameRedex(mark, target.redex)) : undefined}
        onClick={(event) => onTouch(event) || activate(node, target, scene, event)}
        {...pointsAt(node.path, previewOf(target))}
      />
    );
  });
  return (
    <>
      {handles}
      <Names {...layer} />
    </>
  );
}
