// Which steps of the current branch the history lists, and which it folds.

import { branchTips } from './branches.ts';
import { type History, lineTo, type Move, type Position, type Segment, START } from './tree.ts';

export type Row =
  /** `move` led to the term; it is null at the start. `steps` counts from the start. */
  | { readonly kind: 'term'; readonly position: Position; readonly steps: number; readonly move: Move | null }
  /** Steps that are left out, from `position` on. */
  | { readonly kind: 'fold'; readonly position: Position; readonly count: number };

/** A branch of at most this many steps is listed whole, except for what the user skipped. */
const SHORT = 40;
const AROUND_CURSOR = 5;
const AT_ENDS = 2;
const UNFOLD_COUNT = 20;

/** `unfolded` holds the first positions of folds that the user has opened. */
export function rowsOf(history: History, unfolded: readonly Position[], end: Position, wholeUpTo = SHORT): Row[] {
  const line = lineTo(history, end);
  const total = line.reduce((sum, { step }) => sum + step, 0);
  const hasBranches = branchTips(history).length > 1;
  const rows: Row[] = [{ kind: 'term', position: START, steps: 0, move: null }];
  const placeOf = ({ segment }: Position): number => line.findIndex((it) => it.segment === segment);
  const landmarks = [0, line.length - 1, ...[history.cursor, ...unfolded].map(placeOf)];
  let before = 0;
  const fold = (position: Position, count: number): void => {
    const last = rows[rows.length - 1];
    if (last.kind === 'fold') rows[rows.length - 1] = { ...last, count: last.count + count };
    else rows.push({ kind: 'fold', position, count });
  };
  for (const [place, { segment, step: length }] of line.entries()) {
    if (line.length > 2 * wholeUpTo && landmarks.every((landmark) => Math.abs(landmark - place) >= UNFOLD_COUNT)) {
      fold({ segment, step: 1 }, length);
      before += length;
      continue;
    }
    const { move } = history.segments.get(segment) as Segment;
    const isSkipped = move.kind === 'strategy' && move.skipped;
    const listed = new Set([length]);
    const list = (from: number, to: number): void => {
      for (let step = Math.max(1, from); step <= Math.min(length, to); step++) listed.add(step);
    };
    if (!isSkipped) {
      list(1, total <= wholeUpTo ? length : AT_ENDS);
      list(length - AT_ENDS, length);
    }
    const { cursor } = history;
    const margin = isSkipped ? 0 : AROUND_CURSOR;
    if (cursor.segment === segment) list(cursor.step - margin, cursor.step + margin);
    for (const from of unfolded) if (from.segment === segment) list(from.step, from.step + UNFOLD_COUNT - 1);
    if (hasBranches && length > 1)
      for (const { parent } of history.segments.values())
        if (parent.segment === segment) list(parent.step, parent.step);
    let last = 0;
    for (const step of [...listed].sort((a, b) => a - b)) {
      if (step > last + 1) fold({ segment, step: last + 1 }, step - last - 1);
      rows.push({ kind: 'term', position: { segment, step }, steps: before + step, move });
      last = step;
    }
    before += length;
  }
  return rows;
}
