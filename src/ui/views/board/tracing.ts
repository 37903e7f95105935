// A picture of part of the board, traced from the screen: each word and shape where the browser has put it.

import { setScreen } from '../../../state/store/looking.ts';
import { afterPaint } from '../../shared/after-paint.ts';
import { boundsOf } from '../../shared/diagram/geometry.ts';
import { create, savePng, saveSvg, standalone } from '../../shared/diagram/picture.ts';
import type { Offer } from '../../shared/offers.ts';

/** What is only there to be clicked or read aloud, and what a step is dropping. */
const LEFT_OUT = '.handle, .pill, .pick, .unseen, .discarded, [popover]';
const MARGIN = 20;

/** The pieces of a text that lie on one line each, without the spaces at their ends. */
function piecesOf(node: Text): { text: string; box: DOMRect }[] {
  const range = document.createRange();
  const over = (from: number, to: number): Range => {
    range.setStart(node, from);
    range.setEnd(node, to);
    return range;
  };
  const pieces: { from: number; to: number; top: number }[] = [];
  const add = (from: number, to: number): void => {
    const { top, width } = over(from, to).getBoundingClientRect();
    if (width === 0) return;
    if (pieces.at(-1)?.top === top) pieces[pieces.length - 1].to = to;
    else pieces.push({ from, to, top });
  };
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    if (over(index, index + word.length).getClientRects().length === 1) add(index, index + word.length);
    else for (const { 0: letter, index: at } of word.matchAll(/./gu)) add(index + at, index + at + letter.length);
  }
  return pieces.map(({ from, to }) => ({
    text: node.data.slice(from, to),
    box: over(from, to).getBoundingClientRect(),
  }));
}

function trace(node: Node, picture: Element, boxes: DOMRect[]): void {
  if (node instanceof Text) {
    const { color, fontFamily, fontSize, fontWeight, fontStyle } = getComputedStyle(node.parentElement as Element);
    const style = `fill: ${color}; font: ${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}; white-space: pre`;
    for (const { text, box } of piecesOf(node)) {
      const place = { x: box.x, y: box.y + box.height / 2, textLength: box.width, 'dominant-baseline': 'central' };
      picture.append(Object.assign(create('text', { ...place, style }), { textContent: text }));
      boxes.push(box);
    }
  } else if (node instanceof SVGSVGElement) {
    const { x, y } = node.getBoundingClientRect();
    const shapes = create('g', { transform: `translate(${x} ${y})` });
    shapes.append(...[...node.children].filter((it) => !it.matches('[class^=pointed], .linked')).map(standalone));
    picture.append(shapes);
  } else if (node instanceof HTMLElement && !node.matches(LEFT_OUT)) {
    if (node.matches('u')) {
      const { borderBottomColor: fill, borderBottomWidth } = getComputedStyle(node);
      const height = Number.parseFloat(borderBottomWidth);
      for (const { x, bottom, width } of node.getClientRects())
        picture.append(create('rect', { x, y: bottom - height, width, height, fill }));
    }
    for (const child of node.childNodes) trace(child, picture, boxes);
  }
}

function saveTraced(name: string, parts: readonly Element[], save: typeof saveSvg): void {
  for (const animation of document.getAnimations())
    if (animation.effect?.getComputedTiming().endTime !== Number.POSITIVE_INFINITY) animation.finish();
  // At rest, what a part hides lies clear of the other parts.
  const scrolled = parts.map(({ scrollTop }) => scrollTop);
  for (const part of parts) part.scrollTop = 0;
  const [picture, boxes] = [create('g'), [] as DOMRect[]];
  for (const part of parts) trace(part, picture, boxes);
  for (const [at, part] of parts.entries()) part.scrollTop = scrolled[at];
  const centred = boxes.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2, width, height }));
  save(name, picture, boundsOf(centred, MARGIN), 1);
}

/** A narrow window may be showing another screen, and only what is displayed can be traced. */
function saveBoard(name: string, selector: string, save: typeof saveSvg): void {
  setScreen('steps');
  void afterPaint().then(() =>
    saveTraced(name, [...(document.querySelector('.board')?.querySelectorAll(selector) ?? [])], save),
  );
}

export const BOARD_PICTURES: readonly Offer[] = [
  ['Term', '.term'],
  ['Board', '.earlier, .current .margin, .term'],
].flatMap(([title, selector]) =>
  Object.entries({ SVG: saveSvg, PNG: savePng }).map(([format, save]) => ({
    label: `${title} as ${format}`,
    run: () => saveBoard(title.toLowerCase(), selector, save),
  })),
);
