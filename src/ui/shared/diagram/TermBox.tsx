// A term in a box, and an arrow between two boxes.

import type { ReactNode, SVGProps } from 'react';
import type { Definitions, Term } from '../../../core/syntax/index.ts';
import type { Mode } from '../../../state/session.ts';
import { columnsOf, isPlainRole, layOut, show, type Word } from '../../../text/index.ts';
import { CELL } from '../font.ts';
import { PHONE } from '../type-sizes.ts';
import { type Arrow, type Box, rectangle } from './geometry.ts';

const FONT_SIZE = 14;
const LINE_HEIGHT = 18;
const PADDING = { x: 10, y: 6 };

export interface BoxText {
  readonly lines: readonly (readonly Word[])[];
  readonly width: number;
  readonly height: number;
}

/** The whole term if it fits in so many columns and lines, and otherwise as much as does. */
export function boxText(term: Term, definitions: Definitions, columns: number, maxLines: number): BoxText {
  for (let budget = columns * maxLines; ; budget = Math.floor(budget * 0.7)) {
    const layout = layOut(show(term, { definitions, budget, abridges: true }), columns);
    const { lines } = layout;
    if (lines.length > maxLines && budget > 2) continue;
    return {
      lines,
      width: columnsOf(layout) * FONT_SIZE * CELL + 2 * PADDING.x,
      height: lines.length * LINE_HEIGHT + 2 * PADDING.y,
    };
  }
}

/** In a join or a triangle two terms stand side by side. This is how wide each may be, for the room that the view has. */
export const figureColumns = (mode: Mode): number => (innerWidth < PHONE ? 22 : mode === 'present' ? 44 : 32);

export const figureText = (term: Term, definitions: Definitions, columns: number): BoxText =>
  boxText(term, definitions, columns, Math.ceil(200 / columns));

export const plainText = ({ lines }: BoxText): string =>
  lines.map((words) => words.map(({ text }) => text).join('')).join(' ');

interface Props extends SVGProps<SVGGElement> {
  box: Box;
  text: BoxText;
  /** A normal form has a double border. */
  isFinal?: boolean;
  /** A word above its corner. */
  tag?: string;
}

export function TermBox({ box, text, isFinal, tag, className = '', ...rest }: Props): ReactNode {
  const frame = rectangle(box);
  return (
    <g className={`term-box ${className}`} {...rest}>
      {isFinal && (
        <rect className="ring" {...rectangle({ ...box, width: box.width + 7, height: box.height + 7 })} rx={10} />
      )}
      <rect {...frame} rx={7} />
      {text.lines.map((words, line) => (
        <text
          className="code"
          // biome-ignore lint/suspicious/noArrayIndexKey: only its place tells one arm's line from another's
          key={line}
          x={box.x - text.width / 2 + PADDING.x + words[0].column * FONT_SIZE * CELL}
          y={frame.y + PADDING.y + (line + 0.77) * LINE_HEIGHT}
        >
          {words.map(({ text: word, role, column }) =>
            isPlainRole(role) ? (
              word
            ) : (
              <tspan key={column} className={role}>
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

export function ArrowLine({
  arrow,
  label,
  className = '',
}: {
  arrow: Arrow;
  label?: string;
  className?: string;
}): ReactNode {
  const half = ((label?.length ?? 0) * CELL) / 2 + 0.2;
  return (
    <g className={`arrow ${className}`}>
      <path className="line" d={arrow.line} />
      <path className="head" d={arrow.head} />
      {label && (
        <g className="label" transform={`translate(${arrow.middle.x} ${arrow.middle.y})`}>
          <rect x={`${-half}em`} y="-0.6em" width={`${2 * half}em`} height="1.2em" rx={4} />
          <text>{label}</text>
        </g>
      )}
    </g>
  );
}
