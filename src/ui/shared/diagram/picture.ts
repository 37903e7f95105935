// Saving a diagram as it is on screen: an SVG with its styles and font inside, or a PNG of that.

import { download } from '../download.ts';
import { FONT_FACE } from '../font.ts';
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
/** Browsers refuse a larger canvas. */
const MAX_PNG_SIDE = 8000;

/** A copy that needs no style sheet, without what is only there to be clicked. */
function standalone(element: Element): Element {
  const copy = element.cloneNode(false) as SVGElement;
  for (const name of ['class', 'role', 'tabindex', 'aria-label', 'data-stop', 'style']) copy.removeAttribute(name);
  const computed = getComputedStyle(element);
  for (const name of element instanceof SVGTextContentElement ? [...STYLES, ...TEXT_STYLES] : STYLES) {
    // A pattern is named by the page's own address in some browsers.
    copy.style.setProperty(name, computed.getPropertyValue(name).replace(/^url\("[^#]*#/, 'url("#'));
  }
  for (const child of element.childNodes) {
    if (!(child instanceof Element)) copy.append(child.cloneNode());
    else if (!child.classList.contains('screen-only')) copy.append(standalone(child));
  }
  return copy;
}

function svgOf(content: SVGGElement, bounds: Box): Blob {
  const frame = rectangle(bounds);
  const create = (name: string, attributes: object): Element => {
    const element = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return element;
  };
  const svg = create('svg', {
    viewBox: `${frame.x} ${frame.y} ${frame.width} ${frame.height}`,
    width: Math.ceil(frame.width),
    height: Math.ceil(frame.height),
  });
  const background = create('rect', { ...frame, fill: getComputedStyle(document.body).backgroundColor });
  svg.append(Object.assign(create('style', {}), { textContent: FONT_FACE }), background, standalone(content));
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}

export const saveSvg = (name: string, content: SVGGElement, bounds: Box): void =>
  download(`${name}.svg`, svgOf(content, bounds));

export async function savePng(name: string, content: SVGGElement, bounds: Box): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgOf(content, bounds)) });
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(bounds.width, bounds.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: bounds.width * scale,
    height: bounds.height * scale,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((blob) => blob && download(`${name}.png`, blob));
}
