// Saving a picture in the look that it has on screen: an SVG with its styles and font inside, or a PNG of that.

import { notify } from '../../../state/store/store.ts';
import { download } from '../download.ts';
import { fontFace } from '../font.ts';
import { type Box, rectangle } from './geometry.ts';

const SVG = 'http://www.w3.org/2000/svg';
const STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
  'font-size',
];
const TEXT_STYLES = [
  'font-family',
  'font-weight',
  'font-style',
  'text-anchor',
  'dominant-baseline',
  'paint-order',
  'white-space',
];
const PNG_SCALE = 2;
/** The largest canvas that older iOS draws. */
const MAX_PNG_SIDE = 4096;

export function create(name: string, attributes: object = {}): Element {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

/** A copy that needs no style sheet, without what is only there to be clicked. */
export function standalone(element: Element): Element {
  const copy = element.cloneNode(false) as SVGElement;
  for (const name of ['class', 'role', 'tabindex', 'aria-label', 'data-stop', 'style']) copy.removeAttribute(name);
  const computed = getComputedStyle(element);
  for (const name of element instanceof SVGTextContentElement ? [...STYLES, ...TEXT_STYLES] : STYLES) {
    // A pattern is named by the page's own address in some browsers.
    copy.style.setProperty(name, computed.getPropertyValue(name).replace(/^url\("[^#]*#/, 'url("#'));
  }
  // A motion hides the finished picture for a moment.
  if (element.classList.contains('finished')) copy.style.opacity = '1';
  for (const child of element.childNodes) {
    if (!(child instanceof Element)) copy.append(child.cloneNode());
    else if (!child.classList.contains('screen-only')) copy.append(standalone(child));
  }
  return copy;
}

function svgOf(content: Element, bounds: Box, scale: number): string {
  const frame = rectangle(bounds);
  const svg = create('svg', {
    viewBox: `${frame.x} ${frame.y} ${frame.width} ${frame.height}`,
    width: Math.ceil(frame.width * scale),
    height: Math.ceil(frame.height * scale),
  });
  const background = create('rect', { ...frame, fill: getComputedStyle(document.body).backgroundColor });
  svg.append(Object.assign(create('style'), { textContent: fontFace() }), background, content);
  return new XMLSerializer().serializeToString(svg);
}

const SVG_TYPE = 'image/svg+xml';

export const saveSvg = (name: string, content: Element, bounds: Box, scale: number): void =>
  download(`${name}.svg`, new Blob([svgOf(content, bounds, scale)], { type: SVG_TYPE }));

/** A host may allow images from only one of the two kinds of address. */
async function imageOf(svg: string): Promise<HTMLImageElement> {
  const load = async (src: string): Promise<HTMLImageElement> => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image;
  };
  return load(`data:${SVG_TYPE},${encodeURIComponent(svg)}`).catch(() => {
    const url = URL.createObjectURL(new Blob([svg], { type: SVG_TYPE }));
    return load(url).finally(() => URL.revokeObjectURL(url));
  });
}

async function pngOf(svg: string): Promise<Blob | null> {
  const image = await imageOf(svg);
  const zoom = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * zoom,
    height: image.height * zoom,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function savePng(name: string, content: Element, bounds: Box, scale: number): void {
  pngOf(svgOf(content, bounds, scale))
    .catch(() => null)
    .then((png) => {
      if (png) download(`${name}.png`, png);
      else
        notify(
          'This browser, or the site that hosts the page, does not let it draw a PNG. Save the SVG instead.',
          true,
        );
    });
}
