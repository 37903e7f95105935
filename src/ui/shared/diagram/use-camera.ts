// Pan and zoom. The camera frames the picture by itself until the user takes over.

import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { ZOOM_LIMITS, type Zoom, zoomedBy } from '../../../state/look.ts';
import { setZoom } from '../../../state/store/looking.ts';
import { useScene } from '../scene.ts';
import type { Size } from '../use-size.ts';
import { type Box, holds, type Point, rectangle } from './geometry.ts';

export interface Framing {
  readonly bounds: Box;
  /** The part of it that holds anything, where that is less. */
  readonly drawn?: Box;
  /** Kept in sight when the whole does not fit. */
  readonly focus: Point | null;
  /** The camera does not by itself shrink the picture below this, where its text could not be read. */
  readonly minScale: number;
  readonly maxScale: number;
  /** The scale at which all is seen, for a picture that shows more as it shrinks. */
  wholeScale?(): number;
}

export interface Camera {
  readonly transform: ZoomTransform;
  /** What is in sight, in the picture's coordinates. */
  readonly viewport: Box;
  /** The sides on which the picture goes on out of sight. */
  readonly cutSides: readonly string[];
  reveal(point: Point): void;
  /** Shows the whole picture, however small that makes it. */
  fit(): void;
}

/** So much of a picture's edge is empty, and may be out of sight unsaid. */
const MARGIN = 12;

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

const wholeScale = ({ bounds }: Framing, size: Size): number =>
  Math.min(size.width / bounds.width, size.height / bounds.height);

/** The middle of the picture, or as near to its focus as leaves no room unused. */
function centreFor({ bounds, focus }: Framing, scale: number, size: Size): Point {
  const towards = (wanted: number, centre: number, extent: number, room: number): number => {
    const slack = Math.max(0, (extent - room / scale) / 2);
    return Math.min(centre + slack, Math.max(centre - slack, wanted));
  };
  const wanted = focus ?? { x: bounds.x, y: -Infinity };
  return {
    x: towards(wanted.x, bounds.x, bounds.width, size.width),
    y: towards(wanted.y, bounds.y, bounds.height, size.height),
  };
}

function sidesBeyond(viewport: Box, drawn: Box): string[] {
  const [inner, outer] = [rectangle(viewport), rectangle(drawn)];
  const overhangs = {
    left: inner.x - outer.x,
    top: inner.y - outer.y,
    right: outer.x + outer.width - inner.x - inner.width,
    bottom: outer.y + outer.height - inner.y - inner.height,
  };
  return Object.entries(overhangs).flatMap(([side, overhang]) => (overhang > MARGIN ? side : []));
}

export function useCamera(svg: RefObject<SVGSVGElement | null>, size: Size, framing: Framing): Camera {
  const kept = useScene().slide.zoom;
  // A gesture reaches the slide, and so the link, only when it ends.
  const [gesture, setGesture] = useState<Zoom | null>(null);
  const manual = gesture ?? kept;
  const ownScale = Math.max(framing.minScale, Math.min(framing.maxScale, wholeScale(framing, size)));
  const scale = ownScale * (manual?.factor ?? 1);
  const centre = manual?.centre ?? centreFor(framing, scale, size);
  const transform = centredOn(centre, scale, size);
  const viewport = { ...centre, width: size.width / scale, height: size.height / scale };
  const cutSides = sidesBeyond(viewport, framing.drawn ?? framing.bounds);
  const latest = useRef({ ownScale, size, cutSides });
  latest.current = { ownScale, size, cutSides };

  const behaviour = useMemo(() => {
    let reached: Zoom | null = null;
    return (
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([0.01, ZOOM_LIMITS.most])
        .clickDistance(4)
        // Inside another page, the wheel and one finger scroll that page. A pinch arrives as a wheel with Ctrl.
        .filter((event: TouchEvent & MouseEvent) => {
          if (event.touches) return event.touches.length > 1 || (latest.current.cutSides.length > 0 && !isFramed);
          return event.type === 'wheel' ? !isFramed || event.ctrlKey || event.metaKey : !event.button;
        })
        .on('zoom', ({ sourceEvent, transform: moved }: D3ZoomEvent<SVGSVGElement, unknown>) => {
          if (!sourceEvent) return;
          const [x, y] = moved.invert([latest.current.size.width / 2, latest.current.size.height / 2]);
          reached = zoomedBy({ factor: 1, centre: { x, y } }, moved.k / latest.current.ownScale);
          setGesture(reached);
        })
        .on('end', () => {
          if (reached) setZoom(reached);
          reached = null;
        })
    );
  }, []);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the slide has caught up with the gesture, or overruled it
  useLayoutEffect(() => setGesture(null), [kept]);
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
    if (!holds(viewport, point)) setZoom({ factor: manual?.factor ?? 1, centre: { x: point.x, y: point.y } });
  };
  const { focus } = framing;
  const lastFocus = useRef(focus);
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new focus may move a camera that the user has set
  useLayoutEffect(() => {
    if (kept?.centre && focus && lastFocus.current && lastFocus.current !== focus && !holds(viewport, focus))
      setZoom({ ...kept, centre: null });
    lastFocus.current = focus;
  }, [focus?.x, focus?.y]);

  const fit = (): void => {
    const toWhole = (framing.wholeScale?.() ?? wholeScale(framing, size)) / ownScale;
    const whole = toWhole < 0.999 ? zoomedBy(null, toWhole) : null;
    // A second press returns to the size that can be read.
    setZoom(kept?.centre === null && kept.factor === whole?.factor ? null : whole);
  };
  return {
    transform,
    viewport,
    cutSides,
    reveal,
    fit,
  };
}
