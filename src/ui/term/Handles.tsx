// A small button above each redex, so that nested ones can be hit without doubt, and above each name that hides some.

import type { ReactNode } from 'react';
import type { Shown } from '../../core/printing/shown.ts';
import { sameRedex } from '../../core/reduction/step.ts';
import { currentMarks } from '../../state/session.ts';
import { open } from '../../state/store/looking.ts';
import { pointsAt } from '../shared/pointer.ts';
import { useScene } from '../shared/scene.ts';
import { activate, describe, MANY_HIDDEN, previewOf, type Target } from '../shared/targets.ts';
import { useApp } from '../shared/use-app.ts';
import type { LayerProps } from './layer.ts';

const HANDLE = 24;

export function Handles({ fitted, targets, first, last }: LayerProps): ReactNode {
  const scene = useScene();
  const marks = useApp(({ slide }) => currentMarks(slide));
  const entries: { node: Shown; target?: Target }[] = [
    ...targets.list.map((target) => ({ node: target.node, target })),
    ...[...targets.hidden.keys()].map((node) => ({ node })),
  ];
  const inSight = entries
    .map((entry) => ({ ...entry, extent: fitted.extents[entry.node.id] }))
    .filter(({ extent }) => extent.firstLine >= first && extent.firstLine <= last)
    .sort((a, b) => a.extent.firstLine - b.extent.firstLine || a.extent.from - b.extent.from);

  let [line, free] = [-1, 0];
  return inSight.map(({ node, target, extent }) => {
    const left = Math.max(extent.from * fitted.cell - HANDLE / 2 + 2, extent.firstLine === line ? free : -HANDLE);
    [line, free] = [extent.firstLine, left + HANDLE];
    const style = { left, top: (line + 0.5) * fitted.lineHeight - fitted.fontSize * 0.72 - HANDLE * 0.68 };
    if (target === undefined) {
      const count = targets.hidden.get(node) as number;
      const label = `Open ${node.text}, which hides ${count === MANY_HIDDEN ? 'many' : count} ${count === 1 ? 'redex' : 'redexes'}`;
      return (
        <button
          key={`open ${node.id}`}
          type="button"
          className="handle hides"
          style={style}
          data-text="+"
          aria-label={label}
          title={label}
          onClick={() => open(node.path)}
        />
      );
    }

    return (
      <button
        key={target.number}
        type="button"
        className={`handle ${target.kind}`}
        style={style}
        data-text={target.number}
        aria-label={describe(target, scene, inSight.length)}
        aria-pressed={targets.tool === 'mark' ? marks.some((mark) => sameRedex(mark, target.redex)) : undefined}
        onClick={(event) => activate(node, target, scene, targets.tool, event)}
        {...pointsAt(node.path, previewOf(target))}
      />
    );
  });
}
