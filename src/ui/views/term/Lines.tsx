// The text of the term.

import { type CSSProperties, memo, type ReactNode } from 'react';
import { isPlainRole, type Word } from '../../../text/index.ts';
import type { Fitted } from './fit.ts';
import type { Motion } from './motion.ts';

/** Characters outside the bundled font have other widths, and would push the line off its grid. */
const OFF_GRID = /[^ -\u017f\u0391-\u03c9\u0410-\u044f\u2070-\u209c…]/;

/** Plain words are joined, since a browser sets each piece of text by itself. */
function piecesOf(words: readonly Word[]): ReactNode[] {
  const pieces: ReactNode[] = [];
  let plain = '';
  for (const { text, role, width } of words) {
    const style = OFF_GRID.test(text) ? { display: 'inline-block', width: `${width}ch` } : undefined;
    if (text === ' ' || (isPlainRole(role) && !style)) plain += text;
    else {
      pieces.push(
        plain,
        <span key={pieces.length} className={role} style={style}>
          {text}
        </span>,
      );
      plain = '';
    }
  }
  return [...pieces, plain];
}

/** How a word comes into its place. */
function movementOf(word: Word, { travels }: Motion): { className: string; x: number; y: number } {
  const start = travels.get(word);
  if (start === undefined) return { className: 'appears', x: 0, y: 0 };
  const [x, y] = [Math.round(start.x), Math.round(start.y)];
  return { className: x === 0 && y === 0 ? '' : start.hops ? 'travels hops' : 'travels', x, y };
}

/** Neighbours that move alike move as one. */
function movingPiecesOf(words: readonly Word[], motion: Motion): ReactNode[] {
  const runs: (ReturnType<typeof movementOf> & { words: Word[] })[] = [];
  for (const word of words) {
    const [last, own] = [runs.at(-1), movementOf(word, motion)];
    const isAlike = last?.className === own.className && last.x === own.x && last.y === own.y;
    if (last && (isAlike || word.text === ' ')) last.words.push(word);
    else runs.push({ ...own, words: [word] });
  }
  return runs.map(({ className, x, y, words: run }) => (
    <span key={run[0].column} className={className} style={{ '--x': `${x}px`, '--y': `${y}px` } as CSSProperties}>
      {piecesOf(run)}
    </span>
  ));
}

function textOf(words: readonly Word[]): string {
  let text = ' '.repeat(words[0].column);
  for (const word of words) text += word.text;
  return text;
}

interface LineProps {
  words: readonly Word[];
  motion: Motion | null;
  end: string;
}

const looksTheSame = (a: LineProps, b: LineProps): boolean =>
  a.motion === null &&
  b.motion === null &&
  a.end === b.end &&
  a.words.length === b.words.length &&
  a.words.every(
    ({ text, role, column }, at) =>
      text === b.words[at].text && role === b.words[at].role && column === b.words[at].column,
  );

/** A block of its own, so that a browser sets only the lines that a step has changed. */
const Line = memo(function Line({ words, motion, end }: LineProps): ReactNode {
  return (
    <div>
      {' '.repeat(words[0].column)}
      {motion ? movingPiecesOf(words, motion) : piecesOf(words)}
      {end}
    </div>
  );
}, looksTheSame);

/** Lines out of sight are plain text, in blocks of so many that are not even set until they come near. */
const BLOCK = 8;

interface Props {
  fitted: Fitted;
  motion: Motion | null;
  /** The lines in sight. */
  first: number;
  last: number;
}

export const Lines = memo(function Lines({ fitted: { lines }, motion, first, last }: Props): ReactNode {
  const endBefore = (line: number): string => (line < lines.length ? '\n' : '');
  const blocks: ReactNode[] = [];
  for (let line = 0; line < lines.length; ) {
    const isInSight = line >= first && line <= last;
    const next = isInSight
      ? line + 1
      : Math.min(line + BLOCK - (line % BLOCK), line < first ? first : lines.length, lines.length);
    blocks.push(
      isInSight ? (
        <Line key={line} words={lines[line]} motion={motion} end={endBefore(next)} />
      ) : (
        <div key={line} style={{ contentVisibility: 'auto', height: `${next - line}lh` }}>
          {lines.slice(line, next).map(textOf).join('\n') + endBefore(next)}
        </div>
      ),
    );
    line = next;
  }
  return (
    <div className="term-text" translate="no">
      {blocks}
    </div>
  );
});

/** What a step discards, falling away. Drawn by the style sheet, so that it is no part of the term's text. */
export function Discarded({ motion }: { motion: Motion }): ReactNode {
  return (
    <div className="discarded" aria-hidden="true" style={{ fontSize: motion.oldFontSize }}>
      {motion.discarded.map(({ word, x, y }) => (
        <span key={`${x} ${y}`} className={word.role} data-text={word.text} style={{ left: x, top: y }} />
      ))}
    </div>
  );
}
