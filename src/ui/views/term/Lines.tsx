// The text of the term.

import { type CSSProperties, memo, type ReactNode } from 'react';
import type { Word } from '../../../core/printing/layout.ts';
import { isPlainRole } from '../../../core/printing/notation.ts';
import type { Fitted } from './fit.ts';
import type { Motion } from './motion.ts';

/** Characters outside the bundled font have other widths, and would push the line off its grid. */
const OFF_GRID = /[^ -\u017f\u0391-\u03c9\u0410-\u044f\u2070-\u209c…]/;

function Styled({ word, motion }: { word: Word; motion: Motion | null }): ReactNode {
  const { text, role, width } = word;
  const style: CSSProperties | undefined = OFF_GRID.test(text)
    ? { display: 'inline-block', width: `${width}ch` }
    : undefined;
  const start = motion?.travels.get(word);
  const moves = start && (Math.abs(start.x) > 0.5 || Math.abs(start.y) > 0.5);
  const movement = moves ? ` travels${start.hops ? ' hops' : ''}` : motion && !start ? ' appears' : '';
  return (
    <span
      className={role + movement}
      style={moves ? ({ ...style, '--x': `${start.x}px`, '--y': `${start.y}px` } as CSSProperties) : style}
    >
      {text}
    </span>
  );
}

/** Plain words are joined, since a browser sets each piece of text by itself. */
function wordsOf(words: readonly Word[], motion: Motion | null, end: string): ReactNode[] {
  const pieces: ReactNode[] = [];
  let plain = ' '.repeat(words[0].column);
  for (const word of words) {
    const { text, role } = word;
    if (text === ' ' || (!motion && isPlainRole(role) && !OFF_GRID.test(text))) plain += text;
    else {
      pieces.push(plain, <Styled key={pieces.length} word={word} motion={motion} />);
      plain = '';
    }
  }
  return [...pieces, plain + end];
}

function textOf(words: readonly Word[]): string {
  let text = ' '.repeat(words[0].column);
  for (const word of words) text += word.text;
  return text;
}

/** A block of more lines than this is not even set until it comes into sight. */
const MANY_LINES = 20;

function OutOfSight({ lines, end }: { lines: Fitted['lines']; end: string }): ReactNode {
  if (lines.length === 0) return null;
  const text = lines.map(textOf).join('\n') + end;
  return lines.length > MANY_LINES ? (
    <div style={{ contentVisibility: 'auto', height: `${lines.length}lh` }}>{text}</div>
  ) : (
    text
  );
}

interface Props {
  fitted: Fitted;
  motion: Motion | null;
  /** The lines in sight. The others are plain text, which is far cheaper to set. */
  first: number;
  last: number;
}

export const Lines = memo(function Lines({ fitted: { lines }, motion, first, last }: Props): ReactNode {
  return (
    <div className="term-text" translate="no">
      <OutOfSight lines={lines.slice(0, first)} end={'\n'} />
      {lines.slice(first, last + 1).map((words, offset) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: only its place tells one arm's line from another's
        <span key={first + offset}>{wordsOf(words, motion, first + offset < lines.length - 1 ? '\n' : '')}</span>
      ))}
      <OutOfSight lines={lines.slice(last + 1)} end="" />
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
