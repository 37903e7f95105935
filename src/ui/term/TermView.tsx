// The current term, in large type.

import { type MouseEvent, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { select } from '../../state/store/looking.ts';
import { pointAt, pointAway } from '../shared/pointer.ts';
import { usePreferences } from '../shared/preferences.ts';
import { useScene } from '../shared/scene.ts';
import { activate, previewOf, type Targets, targetAround } from '../shared/targets.ts';
import { useApp } from '../shared/use-app.ts';
import { type Size, useSize } from '../shared/use-size.ts';
import { columnsOf, fit, PADDING, wordAt } from './fit.ts';
import { Handles } from './Handles.tsx';
import { Highlights } from './Highlights.tsx';
import { Discarded, Lines } from './Lines.tsx';
import { useMotion } from './use-motion.ts';

/** The largest and smallest type, in pixels. */
function typeSizes(room: Size, isPresenting: boolean, scale: number): [number, number] {
  const largest = isPresenting ? Math.max(24, room.width / 26) : Math.min(36, Math.max(21, room.width / 27));
  return [largest * scale, (isPresenting ? Math.max(15, room.width / 64) : 15) * scale];
}

function Sheet({
  room,
  targets,
  scrollTop,
  scrollTo,
}: {
  room: Size;
  targets: Targets;
  scrollTop: number;
  scrollTo(top: number): void;
}): ReactNode {
  const scene = useScene();
  const scale = usePreferences(({ typeScale }) => typeScale);
  const isPresenting = useApp(({ mode }) => mode === 'present');
  const fitted = useMemo(
    () => fit(scene.nodes, room, ...typeSizes(room, isPresenting, scale)),
    [scene.nodes, room, isPresenting, scale],
  );
  const motion = useMotion(fitted);
  const { lineHeight, fontSize, lines } = fitted;
  const top = Math.min(scrollTop, Math.max(0, lines.length * lineHeight - room.height));
  const [first, last] = [Math.max(0, Math.floor(top / lineHeight) - 1), Math.ceil((top + room.height) / lineHeight)];

  const redexTop = targets.nextNode && fitted.extents[targets.nextNode.id].firstLine * lineHeight;
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new term may move the view, not the user's own scrolling
  useLayoutEffect(() => {
    if (redexTop !== null && (redexTop < top || redexTop + lineHeight + PADDING.top > top + room.height))
      scrollTo(redexTop - lineHeight);
  }, [scene.stage, lineHeight]);

  const nodeAt = ({ clientX, clientY, currentTarget, target }: MouseEvent) => {
    const { left, top: y } = currentTarget.getBoundingClientRect();
    return target instanceof HTMLButtonElement
      ? undefined
      : (wordAt(fitted, clientX - left, clientY - y)?.node ?? null);
  };
  const onPointerMove = (event: MouseEvent<HTMLElement>): void => {
    const node = nodeAt(event);
    if (node === undefined) return;
    const target = node && targetAround(node, targets);
    event.currentTarget.style.cursor = target || node?.form === 'elided' ? 'pointer' : '';
    pointAt(node?.path ?? null, previewOf(target));
  };
  const onClick = (event: MouseEvent): void => {
    const node = nodeAt(event);
    // The end of a drag that selects text to copy is no click on a redex.
    if (node === undefined || (getSelection()?.isCollapsed === false && event.detail === 1)) return;
    if (node) activate(node, targetAround(node, targets), scene, targets.tool, event);
    else select(null);
  };

  const layer = { fitted, targets, first, last };
  const margin = `${PADDING.top}px ${PADDING.x}px ${PADDING.bottom}px`;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the handles inside are the keyboard's way
    <div
      className="sheet"
      style={{ fontSize, lineHeight: `${lineHeight}px`, margin, minWidth: columnsOf(fitted) * fitted.cell }}
      onClick={onClick}
      onMouseDown={(event) => (event.detail > 1 || event.shiftKey) && event.preventDefault()}
      onPointerMove={onPointerMove}
      onPointerLeave={pointAway}
    >
      {/* A new key starts the animations again. The handles stay outside it, to keep the keyboard focus. */}
      <div key={motion?.id} className={motion ? 'moving' : undefined}>
        <Highlights {...layer} />
        <Lines fitted={fitted} motion={motion} first={first} last={last} />
        {motion && <Discarded motion={motion} />}
      </div>
      <Handles {...layer} />
    </div>
  );
}

export function TermView({ targets }: { targets: Targets }): ReactNode {
  const region = useRef<HTMLElement>(null);
  const room = useSize(region);
  const [scrollTop, setScrollTop] = useState(0);
  const scrollTo = (top: number): void => {
    region.current?.scrollTo({ top });
    setScrollTop(region.current?.scrollTop ?? 0);
  };
  return (
    <section
      ref={region}
      className="term"
      aria-label="Current term"
      tabIndex={0}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      {room && <Sheet room={room} targets={targets} scrollTop={scrollTop} scrollTo={scrollTo} />}
    </section>
  );
}
