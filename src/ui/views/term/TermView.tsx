// The current term, in large type.

import { type MouseEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { select } from '../../../state/store/looking.ts';
import { columnsOf, isLeftOut } from '../../../text/index.ts';
import { pointAt, pointAway } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import { activate, previewOf, showsDefinition, targetAround } from '../../shared/targets.ts';
import type { TypeSizes } from '../../shared/type-sizes.ts';
import { useMotion } from '../../shared/use-motion.ts';
import type { Size } from '../../shared/use-size.ts';
import { heightOf, PADDING, wordsNear } from './fit.ts';
import { Handles } from './Handles.tsx';
import { Highlights } from './Highlights.tsx';
import { Discarded, Lines } from './Lines.tsx';
import type { LayerProps } from './layer.ts';
import { motionOf } from './motion.ts';
import { type Choice, choicesAmong, choose, FINGER, Nearby } from './Nearby.tsx';
import { useFit } from './use-fit.ts';

/** From this size of type on, the numbers grow too. */
const LARGE = 29;
/** Beyond this many nodes the motion of text is a blur, and costs frames. */
const MAX_MOVING_NODES = 80;

function Sheet(layer: LayerProps): ReactNode {
  const { fitted, first, last } = layer;
  const scene = useScene();
  const { targets, tool } = scene;
  // Over a tree that leads, the text keeps still and leaves the eye to that tree.
  const isStill = scene.leads && (scene.slide.view ?? 'tree') === 'tree';
  const motion = useMotion(fitted, !isStill && fitted.extents.length <= MAX_MOVING_NODES, motionOf);
  const sheet = useRef<HTMLDivElement>(null);
  const wasTouched = useRef(false);
  const [offer, setOffer] = useState<{ targets: unknown; choices: Choice[] } | null>(null);

  const wordsAt = ({ clientX, clientY }: MouseEvent, reach: number) => {
    const { left, top } = (sheet.current as HTMLElement).getBoundingClientRect();
    return wordsNear(fitted, clientX - left, clientY - top, reach);
  };
  /** Returns whether the click came from a finger, and has been dealt with. */
  const onTouch = (event: MouseEvent): boolean => {
    const words = wasTouched.current && event.detail > 0 ? wordsAt(event, FINGER) : [];
    const choices = words[0] && isLeftOut(words[0].node) ? [] : choicesAmong(words, scene);
    if (choices.length === 1) choose(choices[0], scene);
    else if (choices.length > 1) setOffer({ targets, choices });
    return choices.length > 0;
  };
  const onPointerMove = (event: MouseEvent<HTMLElement> & { pointerType: string }): void => {
    if (event.target instanceof HTMLButtonElement || event.pointerType === 'touch') return;
    const node = wordsAt(event, 0)[0]?.node;
    const isName = node && showsDefinition(node, tool);
    const target = node && !isName ? targetAround(node, targets, tool) : null;
    event.currentTarget.style.cursor = isName ? 'help' : target || (node && isLeftOut(node)) ? 'pointer' : '';
    pointAt(node?.path ?? null, previewOf(target));
  };
  const onClick = (event: MouseEvent): void => {
    // The end of a drag that selects text to copy is no click on a redex.
    const isDrag = getSelection()?.isCollapsed === false && event.detail === 1;
    if (event.target instanceof HTMLButtonElement || isDrag || onTouch(event)) return;
    const node = wordsAt(event, 0)[0]?.node;
    if (node === undefined) select(null);
    else if (showsDefinition(node, tool) && !event.shiftKey) select(node.path);
    else activate(node, targetAround(node, targets, tool), scene, event);
  };

  const { fontSize, lineHeight, cell } = fitted;
  const margin = `${PADDING.top}px ${PADDING.x}px ${PADDING.bottom}px`;
  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the handles inside are the keyboard's way */}
      <div
        ref={sheet}
        className={`sheet${fitted.isTight ? ' tight' : fontSize >= LARGE ? ' large' : ''}`}
        style={{ fontSize, lineHeight: `${lineHeight}px`, margin, minWidth: columnsOf(fitted) * cell }}
        onClick={onClick}
        onMouseDown={(event) => (event.detail > 1 || event.shiftKey) && event.preventDefault()}
        onPointerDown={({ pointerType }) => {
          wasTouched.current = pointerType === 'touch';
        }}
        onPointerMove={onPointerMove}
        onPointerLeave={pointAway}
      >
        {/* A new key starts the animations again. The handles stay outside it, to keep the keyboard focus. */}
        <div key={motion?.id} className={motion ? 'moving' : undefined}>
          <Highlights {...layer} />
          <Lines fitted={fitted} motion={motion} first={first} last={last} />
          {motion && <Discarded motion={motion} />}
        </div>
        <Handles {...layer} onTouch={onTouch} />
      </div>
      {offer?.targets === targets && <Nearby choices={offer.choices} close={() => setOffer(null)} />}
    </>
  );
}

interface Props {
  room: Size;
  utmost: number;
  sizes: TypeSizes;
  /** Its lines are filled, and not indented. */
  isHeadline?: boolean;
  /** Called when the term does not fit. */
  onCrowded(): void;
}

export function TermView({ room, utmost, sizes, isHeadline = false, onCrowded }: Props): ReactNode {
  const { stage, targets } = useScene();
  const fitted = useFit(room, utmost, sizes, isHeadline);
  const region = useRef<HTMLElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const { lineHeight } = fitted;
  const height = Math.min(heightOf(fitted), utmost);
  const top = Math.min(scrollTop, heightOf(fitted) - height);

  useLayoutEffect(() => {
    if (!fitted.fits || fitted.hasCrowdedArms) onCrowded();
  }, [fitted, onCrowded]);

  const redexTop = targets.nextNode && fitted.extents[targets.nextNode.id].firstLine * lineHeight;
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new term may move the view, not the user's own scrolling
  useLayoutEffect(() => {
    if (redexTop === null || (redexTop >= top && redexTop + lineHeight + PADDING.top <= top + height)) return;
    region.current?.scrollTo({ top: isHeadline ? redexTop : redexTop - lineHeight });
    setScrollTop(region.current?.scrollTop ?? 0);
  }, [stage, lineHeight]);

  return (
    <section
      ref={region}
      className={`term${height > room.height ? ' crowds' : ''}${fitted.fits ? '' : ' scrolls'}${top + height < heightOf(fitted) - lineHeight / 2 ? ' goes-on' : ''}`}
      style={{ height, overflow: fitted.fits ? 'visible' : 'auto' }}
      aria-label="Current term"
      tabIndex={0}
      onScroll={({ currentTarget }) => setScrollTop(currentTarget.scrollTop)}
    >
      <Sheet
        fitted={fitted}
        first={Math.max(0, Math.floor(top / lineHeight) - 1)}
        last={Math.ceil((top + height) / lineHeight)}
      />
    </section>
  );
}
