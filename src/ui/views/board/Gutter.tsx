// The arrow that leads to a line, with its rule. One that stands for several steps opens them.

import type { ReactNode } from 'react';
import { isOneStep } from '../../../core/reduction/index.ts';
import { counted, formatCount } from '../../../core/support/index.ts';
import { pairToJoin } from '../../../state/history/branches.ts';
import type { Line, Passage } from '../../../state/history/lines.ts';
import { keyOf, samePosition } from '../../../state/history/tree.ts';
import { togglePick, unfoldLines } from '../../../state/store/looking.ts';
import { moveArrow, moveContents, moveLabel } from '../../../teaching/index.ts';
import { useNu } from '../../shared/nu.ts';
import { useScene } from '../../shared/scene.ts';

/** Which lines show the single steps that lead to them. */
export interface Opening {
  isOpen(line: Line): boolean;
  toggle(line: Line): void;
}

const UNFOLD_COUNT = 30;

export function wordsFor(passage: Passage): { arrow: string; label: string; contents: string | null } {
  switch (passage.kind) {
    case 'move': {
      const { move } = passage;
      const contents = isOneStep(move) ? null : moveContents(move);
      return { arrow: moveArrow(move), label: moveLabel(move), contents };
    }
    case 'parallel': {
      const { marks } = passage;
      return marks === 'all'
        ? { arrow: '⇒', label: '◇', contents: 'complete development' }
        : { arrow: '⇒', label: '', contents: `${counted(marks.length, 'redex', 'redexes')} at once` };
    }
    case 'written':
      return { arrow: passage.arrow, label: { holds: '', fails: '✕', unknown: '?' }[passage.verdict], contents: null };
    case 'fold':
      return { arrow: '↠', label: formatCount(passage.count), contents: counted(passage.count, 'line') };
  }
}

export const ArrowText = ({ arrow, label }: { arrow: string; label: string }): ReactNode => (
  <>
    <span className="sign">{arrow}</span> <span className="label">{label}</span>
  </>
);

function Arrow({ line, opening }: { line: Line; opening: Opening }): ReactNode {
  const { arrival, number } = line;
  if (arrival === null) return null;
  const { contents, ...words } = wordsFor(arrival);
  if (contents === null) {
    const doubt = arrival.kind === 'written' ? arrival.reason.replaceAll('`', '') : '';
    return (
      <span
        className={`line-arrow${arrival.kind === 'move' && arrival.isChosen ? ' chosen' : doubt && ' unproved'}`}
        title={doubt || undefined}
      >
        <ArrowText {...words} />
      </span>
    );
  }
  const isOpen = arrival.kind !== 'fold' && opening.isOpen(line);
  const press = (): void =>
    arrival.kind === 'fold'
      ? unfoldLines([Math.max(number - arrival.count, number - UNFOLD_COUNT), number])
      : opening.toggle(line);
  const name = `${words.arrow} ${words.label} (${contents})`;
  return (
    <button
      type="button"
      className="line-arrow opens"
      aria-expanded={isOpen}
      aria-label={name}
      title={name}
      onClick={press}
    >
      <ArrowText {...words} />
    </button>
  );
}

export function Gutter({ line, opening }: { line: Line; opening: Opening }): ReactNode {
  const { slide, exercise, mode } = useScene();
  const nu = useNu((known) => known?.get(keyOf(line.position)));
  const pair = slide.view === 'join' && exercise === null && mode === 'explore' ? pairToJoin(slide) : null;
  return (
    <div className="gutter" translate="no">
      {pair && (
        <label className="pick">
          <input
            type="checkbox"
            aria-label={`Join term ${line.number}`}
            checked={pair.some((it) => samePosition(it, line.position))}
            onChange={() => togglePick(pair, line.position)}
          />
        </label>
      )}
      <Arrow line={line} opening={opening} />
      {nu !== undefined && <span className="nu">ν = {nu}</span>}
    </div>
  );
}
