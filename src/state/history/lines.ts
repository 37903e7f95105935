// The board: the lines that lead to the current term, and the way on from it that the user has prepared.

import type { Marks } from '../../core/confluence/index.ts';
import type { Move } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import type { Path } from '../../core/syntax/index.ts';
import { type Row, rowsOf, type Stretch } from './rows.ts';
import type { Departure, Timeline } from './timeline.ts';
import {
  type History,
  isSkipped,
  lengthOf,
  lineTo,
  type Position,
  positionAfter,
  previous,
  type Segment,
  stepsTo,
} from './tree.ts';
import type { Followed } from './written.ts';

/** What an arrow on the board stands for. */
export type Passage =
  | { readonly kind: 'move'; readonly move: Move; readonly isChosen: boolean }
  | { readonly kind: 'parallel'; readonly marks: Marks | 'all' }
  /** Several lines as one. `within` is the subterm that they were kept to, if they were. */
  | { readonly kind: 'fold'; readonly count: number; readonly within: Path | null }
  /** A written line that is none of those: several steps, or a wrong one. */
  | ({ readonly kind: 'written' } & Followed);

export interface Line extends Row {
  /** From the line above; null at the start. */
  readonly arrival: Passage | null;
}

export interface EarlierLine extends Line {
  readonly departure: Departure;
  readonly onward: Passage;
}

export interface Lines {
  readonly earlier: readonly EarlierLine[];
  readonly current: Line;
}

const RECENT = 30;

/** From the line before `first` over so many lines. */
function* passageOver(
  history: History,
  timeline: Timeline,
  first: Position,
  count: number,
  move: Move | null,
): Task<Passage> {
  const { move: recorded } = history.segments.get(first.segment) as Segment;
  if (count > 1) {
    const isKept = recorded.kind === 'strategy' && recorded.within !== '' && first.step + count - 1 <= recorded.count;
    return { kind: 'fold', count, within: isKept ? recorded.within : null };
  }
  if (recorded.kind === 'parallel') return { kind: 'parallel', marks: recorded.marks };
  const written = yield* timeline.writtenInto(history, first);
  if (written?.arrow === '⇒' && written.verdict === 'holds') return { kind: 'parallel', marks: written.redexes };
  if (written && !written.move) return { kind: 'written', ...written };
  return {
    kind: 'move',
    move: move as Move,
    isChosen: recorded.kind === 'redex' || (recorded.kind === 'strategy' && recorded.within !== ''),
  };
}

export function* linesOf(
  history: History,
  timeline: Timeline,
  unfolded: readonly Stretch[],
  kept: readonly Position[],
): Task<Lines> {
  const rows = rowsOf(history, history.cursor, { first: 1, last: RECENT, unfolded, kept });
  const earlier: EarlierLine[] = [];
  let arrival: Passage | null = null;
  for (const [at, row] of rows.slice(0, -1).entries()) {
    const count = rows[at + 1].number - row.number;
    const first = count === 1 ? rows[at + 1].position : positionAfter(history, history.cursor, row.number + 1);
    const departure = yield* timeline.departureFor(history, first);
    const onward = yield* passageOver(history, timeline, first, count, departure.move);
    earlier.push({ ...row, arrival, departure, onward });
    arrival = onward;
  }
  return { earlier, current: { ...rows[rows.length - 1], arrival } };
}

/** The next line of the current branch. A skipped run is one line. */
export interface Onward {
  readonly to: Position;
  /** Whether it is a line of the term's written reduction. */
  readonly isWritten: boolean;
  readonly passage: Passage;
}

export function* preparedAfter(history: History, timeline: Timeline): Task<Onward | null> {
  const [number, length] = [stepsTo(history, history.cursor), stepsTo(history, history.tip)];
  if (number >= length) return null;
  const first = positionAfter(history, history.tip, number + 1);
  const onBranch = lineTo(history, history.tip).find(({ segment }) => segment === first.segment) as Position;
  const to = isSkipped(history.segments.get(first.segment) as Segment) ? onBranch : first;
  const count = to.step - first.step + 1;
  return {
    to,
    isWritten: history.segments.get(first.segment)?.move.kind === 'written',
    passage: yield* passageOver(
      history,
      timeline,
      first,
      count,
      count > 1 ? null : yield* timeline.moveInto(history, first),
    ),
  };
}

/** The line above the current one. A skipped run is one line. */
export function lineAbove(history: History): Position | null {
  const { cursor } = history;
  const segment = history.segments.get(cursor.segment);
  const isAtEnd = segment !== undefined && cursor.step === lengthOf(segment.move);
  return isAtEnd && isSkipped(segment) ? segment.parent : previous(history, cursor);
}
