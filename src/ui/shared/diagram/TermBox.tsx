// A term in a box, and an arrow between two boxes.

import type { ReactNode, SVGProps } from 'react';
import type { Task } from '../../../core/support/index.ts';
import { type Definitions, isWithin, type Path, type Term } from '../../../core/syntax/index.ts';
import { columnsOf, isPlainRole, type Layout, layOut, type Shown, show, shownAt, spanOn } from '../../../text/index.ts';
import { CELL } from '../font.ts';
import type { Size } from '../use-size.ts';
import { type Arrow, type Box, type Point, rectangle } from './geometry.ts';

export const FONT_SIZE = 14;
/** Below this the type of a term cannot be read. */
export const LEAST_SCALE = 11 / FONT_SIZE;
const LINE_HEIGHT = 20;
/** Beside such a word, each needs a place of its own to keep its order. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
const PADDING = { x: 8, y: 4 };

export interface BoxText extends Layout {
  readonly root: Shown;
  readonly width: number;
  readonly height: number;
}

/** A subterm that is marked as the redex, or as another. */
export interface BoxMark {
  readonly path: Path;
  readonly kind: 'next' | 'other';
}

interface Shape {
  readonly columns: number;
  readonly maxLines: number;
  /** Lines are filled, and not indented. */
  readonly fills?: boolean;
  /** What must not be left out. */
  readonly focus?: Path;
}

/** The whole term if it fits that shape, and otherwise as much as does. */
export function boxText(term: Term, definitions: Definitions, { columns, maxLines, fills, focus }: Shape): BoxText {
  for (let budget = columns * maxLines; ; budget = Math.floor(budget * 0.7)) {
    const nodes = show(term, { definitions, budget, focus, abridges: true });
    const layout = layOut(nodes, columns, 'unicode', fills);
    if (layout.lines.length > maxLines && budget > 2) continue;
    return {
      ...layout,
      root: nodes[0],
      width: columnsOf(layout) * FONT_SIZE * CELL + 2 * PADDING.x,
      height: layout.lines.length * LINE_HEIGHT + 2 * PADDING.y,
    };
  }
}

/** The widths that a term may be wrapped to, in characters. */
const COLUMNS = [70, 52, 40, 32, 26, 21, 17, 15, 13];

/** Of the figures that each width gives, the one that can be drawn largest. Fewer lines are worth a little size. */
export function* bestWrapped<Figure extends { bounds: Box }>(
  room: Size,
  maxScale: number,
  figureFor: (columns: number) => Figure,
): Task<Figure> {
  let [best, bestScale] = [null as Figure | null, 0];
  for (const columns of COLUMNS) {
    const figure = figureFor(columns);
    const [across, down] = [room.width / figure.bounds.width, room.height / figure.bounds.height];
    const scale = Math.min(maxScale, across, down);
    if (scale > 1.08 * bestScale) [best, bestScale] = [figure, scale];
    // Narrower terms only make it taller.
    if (across >= Math.min(maxScale, down)) break;
    yield columns;
  }
  return best as Figure;
}

/** Broken by its structure, unless filled lines make it smaller. */
export function figureText(term: Term, definitions: Definitions, columns: number, focus?: Path): BoxText {
  const [broken, filled] = [false, true].map((fills) =>
    boxText(term, definitions, { columns, maxLines: Math.ceil(200 / columns), fills, focus }),
  );
  return columns >= 40 || (broken.height <= filled.height && columnsOf(broken) <= columns) ? broken : filled;
}

function Highlight({
  text,
  mark,
  marks,
  left,
  top,
}: {
  text: BoxText;
  mark: BoxMark;
  marks: readonly BoxMark[];
  left: number;
  top: number;
}): ReactNode {
  const extent = text.extents[shownAt(text.root, mark.path).id];
  const pad = marks.some(
    (other) => other !== mark && isWithin(other.path, mark.path) && (other.path !== mark.path || mark.kind === 'next'),
  )
    ? 2
    : 0;
  return text.lines.slice(extent.firstLine, extent.lastLine + 1).map((_, offset) => {
    const line = extent.firstLine + offset;
    const [from, to] = spanOn(text, extent, line).map((column) => left + column * FONT_SIZE * CELL);
    return (
      <rect
        key={line}
        className={`mark ${mark.kind}`}
        x={from - pad - 0.5}
        y={top + line * LINE_HEIGHT + 1.5 - pad}
        width={to - from + 2 * pad + 1}
        height={LINE_HEIGHT - 3 + 2 * pad}
        rx={4}
      />
    );
  });
}

export const plainText = ({ lines }: BoxText): string =>
  lines.map((words) => words.map(({ text }) => text).join('')).join(' ');

interface Props extends SVGProps<SVGGElement> {
  box: Box;
  text: BoxText;
  /** A normal form has a double border. */
  isFinal?: boolean;
  /** A word above its corner. */
  tag?: string;
  marks?: readonly BoxMark[];
}

export function TermBox({ box, text, isFinal, tag, marks = [], className = '', ...rest }: Props): ReactNode {
  const frame = rectangle(box);
  const [left, top] = [box.x - text.width / 2 + PADDING.x, box.y - text.height / 2 + PADDING.y];
  return (
    <g className={`term-box ${className}`} {...rest}>
      {isFinal && (
        <rect className="ring" {...rectangle({ ...box, width: box.width + 7, height: box.height + 7 })} rx={10} />
      )}
      <rect className="body" {...frame} rx={7} />
      {marks
        .toSorted((a, b) => a.path.length - b.path.length)
        .map((mark) => (
          <Highlight key={`${mark.kind} ${mark.path}`} {...{ text, mark, marks, left, top }} />
        ))}
      {text.lines.map((words, line) => (
        <text
          className="code"
          // biome-ignore lint/suspicious/noArrayIndexKey: only its place tells one arm's line from another's
          key={line}
          x={left + words[0].column * FONT_SIZE * CELL}
          y={top + (line + 0.74) * LINE_HEIGHT}
        >
          {words.map(({ text: word, role, column }) =>
            isPlainRole(role) && !words.some(({ text: it }) => RIGHT_TO_LEFT.test(it)) ? (
              word
            ) : (
              <tspan key={column} className={role} x={left + column * FONT_SIZE * CELL}>
                {word}
              </tspan>
            ),
          )}
        </text>
      ))}
      {tag && (
        <text className="tag" x={frame.x - (isFinal ? 11 : 7)} y={box.y}>
          {tag}
        </text>
      )}
    </g>
  );
}

export function ArrowLabel({ at, text }: { at: Point; text: string }): ReactNode {
  const half = (text.length * CELL) / 2 + 0.2;
  return (
    <g className="label" transform={`translate(${at.x} ${at.y})`}>
      <rect x={`${-half}em`} y="-0.6em" width={`${2 * half}em`} height="1.2em" rx="0.3em" />
      <text>{text}</text>
    </g>
  );
}

export function ArrowLine({
  arrow,
  label,
  className = '',
}: {
  arrow: Arrow;
  label?: string;
  className?: string;
}): ReactNode {
  return (
    <g className={`arrow ${className}`}>
      <path className="line" d={arrow.line} />
      <path className="head" d={arrow.head} />
      {label && <ArrowLabel at={arrow.middle} text={label} />}
    </g>
  );
}
