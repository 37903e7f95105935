// A term in a box, with marks on its redexes.

import type { ReactNode, SVGProps } from 'react';
import { isWithin, type Path } from '../../../core/syntax/index.ts';
import { isPlainRole, shownAt, spanOn } from '../../../text/index.ts';
import { CELL } from '../font.ts';
import { BOX_PADDING, type BoxText, FONT_SIZE, LINE_HEIGHT } from './box-text.ts';
import { type Box, rectangle } from './geometry.ts';

/** Beside such a word, each needs a place of its own to keep its order. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** A subterm that is marked as the redex, or as another. */
export interface BoxMark {
  readonly path: Path;
  readonly kind: 'next' | 'other';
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
  const [left, top] = [box.x - text.width / 2 + BOX_PADDING.x, box.y - text.height / 2 + BOX_PADDING.y];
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
