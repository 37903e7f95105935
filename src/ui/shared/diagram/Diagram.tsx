// The frame that the tree, the graph, the join and the triangle are drawn in.

import {
  type FocusEvent,
  Fragment,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type SVGProps,
  useMemo,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { zoomPicture } from '../../../state/store/looking.ts';
import { useOffering } from '../offers.ts';
import { useScene } from '../scene.ts';
import { useTypeSizes } from '../type-sizes.ts';
import { type Size, useSize } from '../use-size.ts';
import { FONT_SIZE } from './box-text.ts';
import { boundsOf } from './geometry.ts';
import { savePng, saveSvg, standalone } from './picture.ts';
import { type Camera, type Framing, useCamera, wholeOf } from './use-camera.ts';

interface Props extends Omit<Framing, 'maxScale'> {
  readonly maxScale?: number;
  /** In lower case: it names the picture to screen readers, in the Export menu and as a file. */
  name: string;
  children: ReactNode | ((camera: Camera) => ReactNode);
}

const ZOOM_STEP = 1.5;

/** A diagram is one stop for Tab. The up and down arrows go through its parts. */
function moveFocus(event: KeyboardEvent<SVGSVGElement>): void {
  const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (direction === undefined) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<SVGElement>('[data-stop]')];
  const at = stops.indexOf(event.target as SVGElement);
  stops.at(at < 0 ? Math.min(0, direction) : (at + direction) % stops.length)?.focus();
}

/** Type in a picture grows no larger than the current term's. */
export const useMaxScale = (): number => useTypeSizes(useScene().mode).term[1] / FONT_SIZE;

export function Canvas({ name, children, size, ...framing }: Props & { size: Size }): ReactNode {
  const [svg, content] = [useRef<SVGSVGElement>(null), useRef<SVGGElement>(null)];
  const isScaled = typeof children === 'function';
  const maxScale = useMaxScale();
  const camera = useCamera(svg, size, { maxScale, ...framing });
  const [isSaving, setSaving] = useState(false);
  const drawn = framing.drawn ?? framing.bounds;
  const whole = wholeOf(camera, drawn);
  // Only a picture that depends on the camera is drawn for a scale.
  const sheet = useRef({ bounds: drawn, scale: 1 });
  sheet.current = { bounds: drawn, scale: isScaled ? whole.transform.k : 1 };
  const title = name[0].toUpperCase() + name.slice(1);
  useOffering(
    useMemo(() => {
      const saving = (save: typeof saveSvg) => (): void => {
        flushSync(() => setSaving(true));
        if (content.current) {
          const { x, y, width, height } = content.current.getBBox();
          const bounds = isScaled
            ? sheet.current.bounds
            : boundsOf([{ x: x + width / 2, y: y + height / 2, width, height }], 12);
          save(name, standalone(content.current), bounds, sheet.current.scale);
        }
        setSaving(false);
      };
      return [
        { label: `${title} as SVG`, run: saving(saveSvg) },
        { label: `${title} as PNG`, run: saving(savePng) },
      ];
    }, [name, title, content, isScaled]),
  );
  const { x, y, k } = camera.transform;
  const keepInSight = ({ target }: FocusEvent): void => {
    if (!(target instanceof SVGGElement && target.matches(':focus-visible'))) return;
    const box = target.getBBox();
    camera.reveal({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  };
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a picture with buttons inside */}
      <svg
        ref={svg}
        role="group"
        aria-label={`${title}. The up and down arrows go through it.`}
        tabIndex={0}
        onKeyDown={moveFocus}
        onFocus={keepInSight}
      >
        <g style={{ transform: `translate(${x}px, ${y}px) scale(${k})` }}>
          <g ref={content}>{typeof children === 'function' ? children(isSaving ? whole : camera) : children}</g>
        </g>
      </svg>
      {camera.cutSides.map((side) => (
        <div key={side} className={`cut ${side}`} />
      ))}
      <div className="zoom">
        <button type="button" className="quiet symbol" aria-label="Zoom out" onClick={() => zoomPicture(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" className="quiet symbol" aria-label="Zoom in" onClick={() => zoomPicture(ZOOM_STEP)}>
          +
        </button>
        <button type="button" className="quiet" onClick={camera.fit}>
          Fit
        </button>
      </div>
    </>
  );
}

/** The room for a `Canvas`, for a picture that is laid out to suit it. Each reduction starts afresh. */
export function Room({ children }: { children(size: Size): ReactNode }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const { timeline } = useScene().stage;
  return (
    <div className="diagram" ref={frame}>
      <Fragment key={timeline.id}>{size && children(size)}</Fragment>
    </div>
  );
}

/** Makes a group in a diagram a button. */
export function pressable(label: string, press: (event: MouseEvent | KeyboardEvent) => void): SVGProps<SVGGElement> {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    // The part may not outlive the press, and the focus should stay in the diagram.
    (event.currentTarget as SVGElement).ownerSVGElement?.focus();
    press(event);
  };
  return { role: 'button', tabIndex: -1, 'aria-label': label, onClick: press, onKeyDown, ...{ 'data-stop': '' } };
}
