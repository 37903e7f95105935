// Growing, switching and pruning the branches of a history.

import {
  contains,
  endOf,
  type History,
  leadsTo,
  lengthOf,
  type Position,
  type RecordedMove,
  type Segment,
  START,
  samePosition,
  startingAt,
} from './tree.ts';

// Never reused, so that terms cached by segment stay right across deletions and reloads.
let nextId = 0;
export const newSegmentId = (): number => nextId++;

/** The ends of all branches, in the order in which they forked. */
export function branchTips(history: History): Position[] {
  const branchOf = new Map<number, number>();
  const tips: Position[] = [];
  for (const segment of history.segments.values()) {
    const { parent } = segment;
    const above = branchOf.get(parent.segment);
    const branch = above !== undefined && samePosition(tips[above], parent) ? above : tips.length;
    branchOf.set(segment.id, branch);
    tips[branch] = endOf(segment);
  }
  return tips;
}

function tipBelow(history: History, position: Position): Position {
  const own = history.segments.get(position.segment);
  let tip = own ? endOf(own) : START;
  for (let next = startingAt(history, tip)[0]; next; next = startingAt(history, tip)[0]) tip = endOf(next);
  return tip;
}

/** Moves the cursor, staying on the same branch where it passes there. */
export function moveTo(history: History, cursor: Position): History {
  const stays = contains(history, history.tip) && leadsTo(history, cursor, history.tip);
  return { ...history, cursor, tip: tipBelow(history, stays ? history.tip : cursor) };
}

/** Adds a move at the cursor, and goes to its end. */
export function append(history: History, move: RecordedMove): History {
  const segment = { id: newSegmentId(), parent: history.cursor, move };
  return withSegment(history, segment);
}

/** Adds or replaces a segment, and goes to its end. */
export function withSegment(history: History, segment: Segment): History {
  const end = endOf(segment);
  return { segments: new Map(history.segments).set(segment.id, segment), cursor: end, tip: end };
}

/** Removes the steps that lead only to `tip`. */
export function deleteBranch(history: History, tip: Position): History {
  const segments = new Map(history.segments);
  let fork = tip;
  for (let segment = segments.get(tip.segment); segment; segment = segments.get(fork.segment)) {
    const { id, move } = segment;
    // A run that goes on past the fork is another branch.
    if (fork.step < lengthOf(move)) break;
    const neededUpTo = [...segments.values()].reduce(
      (last, { parent }) => (parent.segment === id ? Math.max(last, parent.step) : last),
      0,
    );
    if (neededUpTo > 0) {
      if (move.kind === 'strategy') segments.set(id, { ...segment, move: { ...move, count: neededUpTo } });
      fork = { segment: id, step: neededUpTo };
      break;
    }
    segments.delete(id);
    fork = segment.parent;
  }
  const pruned = { ...history, segments };
  return moveTo(pruned, contains(pruned, history.cursor) ? history.cursor : fork);
}

/** The terms to join: those picked, or else the ends of the current branch and the latest other one. */
export function pairToJoin({
  picked,
  history,
}: {
  picked: readonly Position[];
  history: History;
}): readonly Position[] {
  if (picked.length > 0) return picked;
  const tips = branchTips(history);
  const other = tips.findLast((tip) => !samePosition(tip, history.tip));
  return other ? tips.filter((tip) => tip === other || samePosition(tip, history.tip)) : [];
}
