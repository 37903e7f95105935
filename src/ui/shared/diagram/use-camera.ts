// Pan and zoom. The camera frames the picture by itself until the user takes over.

import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Size } from '../use-size.ts';
import { type Box, holds, type Point } from './geometry.ts';

export interface Framing {
  readonly bounds: Box;
  /** Kept in sight when the whole does not fit. */
  readonly focus: Point | null;
  /** The camera does not by itself shrink the picture below this, where its text could not be read. */
  readonly minScale: number;
  readonly maxScale: number;
  /** Whether a picture that leaves room hangs from the top, where it stays put as it grows, and not in the middle. */
  readonly hangs?: boolean;
}

export interface Camera {
  readonly transform: ZoomTransform;
  /** What is in sight, in the picture's coordinates. */
  readonly viewport: Box;
  /** Whether the user has moved it. */
  readonly isManual: boolean;
  zoomBy(factor: number): void;
  reveal(point: Point): void;
  reset(): void;
}

const isFramed = window.top !== window;

const centredOn = ({ x, y }: Point, scale: number, size: Size): ZoomTransform =>
  zoomIdentity
    .translate(size.width / 2, size.height / 2)
    .scale(scale)
    .translate(-x, -y);

/** The picture that is saved is at most about this large. */
const SHEET: Size = { width: 1400, height: 1000 };

/** A camera on the whole picture, which owes nothing to the window or to the user's zoom. */
export function wholeOf(camera: Camera, bounds: Box): Camera {
  const scale = Math.min(1, SHEET.width / bounds.width, SHEET.height / bounds.height);
  return { ...camera, transform: zoomIdentity.scale(scale), viewport: bounds };
}

function framed({ bounds, focus, minScale, maxScale, hangs }: Framing, size: Size): ZoomTransform {
  const scale = Math.max(minScale, Math.min(maxScale, size.width / bounds.width, size.height / bounds.height));
  const towards = (wanted: number, centre: number, extent: number, room: number): number => {
    const slack = Math.max(0, (extent - room / scale) / 2);
    return Math.min(centre + slack, Math.max(centre - slack, wanted));
  };
  const wanted = focus ?? { x: bounds.x, y: -Infinity };
  return centredOn(
    {
      x: towards(wanted.x, bounds.x, bounds.width, size.width),
      y:
        towards(wanted.y, bounds.y, bounds.height, size.height) +
        (hangs ? Math.max(0, size.height / scale - bounds.height) / 2 : 0),
    },
    scale,
    size,
  );
}

export function useCamera(svg: RefObject<SVGSVGElement | null>, size: Size, framing: Framing): Camera {
  const [manual, setManual] = useState<ZoomTransform | null>(null);
  const transform = manual ?? framed(framing, size);
  const { k: scale } = transform;
  const [x, y] = transform.invert([size.width / 2, size.height / 2]);
  const viewport = { x, y, width: size.width / scale, height: size.height / scale };
  const overflows = useRef(false);
  overflows.current = framing.bounds.width > viewport.width + 1 || framing.bounds.height > viewport.height + 1;

  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.01, 8])
        .clickDistance(4)
        // Inside another page, the wheel and one finger scroll that page. A pinch arrives as a wheel with Ctrl.
        .filter((event: TouchEvent & MouseEvent) => {
          if (event.touches) return event.touches.length > 1 || (overflows.current && !isFramed);
          return event.type === 'wheel' ? !isFramed || event.ctrlKey || event.metaKey : !event.button;
        })
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => event.sourceEvent && setManual(event.transform)),
    [],
  );
  useLayoutEffect(() => {
    select(svg.current as SVGSVGElement)
      .call(behaviour)
      .on('dblclick.zoom', null);
  }, [svg, behaviour]);
  // d3 keeps the transform on the element, and starts the next gesture from there.
  useLayoutEffect(() => {
    select(svg.current as SVGSVGElement).property('__zoom', transform);
  });

  const reveal = (point: Point): void => {
    if (!holds(viewport, point)) setManual(centredOn(point, scale, size));
  };
  const { focus } = framing;
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new focus may move a camera that the user has set
  useLayoutEffect(() => {
    if (manual && focus) reveal(focus);
  }, [focus?.x, focus?.y]);

  const zoomBy = (factor: number): void =>
    setManual(
      centredOn(
        focus && holds(viewport, focus) && factor > 1 ? focus : viewport,
        Math.min(8, Math.max(0.01, scale * factor)),
        size,
      ),
    );
  return { transform, viewport, isManual: manual !== null, zoomBy, reveal, reset: () => setManual(null) };
}
