// Two moves from one term: how they lie to each other, and closing their diamond by the copies of each (local confluence).

import { type Move, residuals, throwOf, type WhatIf } from '../reduction/index.ts';
import { innerFirst, isWithin, type Term } from '../syntax/index.ts';

/** The copies that some moves have once another is taken, in an order in which they can be taken. */
export function copiesAfter(
  term: Term,
  taken: Move,
  moves: readonly Move[],
  whatIf: WhatIf,
  maxCopies?: number,
): Move[] {
  return residuals(moves, term, taken, whatIf, maxCopies).sort(innerFirst);
}

/** `outer` is which of the two holds the other, and `copies` how many of that other it leaves. */
export type Fork =
  | { readonly kind: 'apart' }
  | { readonly kind: 'overlap' }
  | { readonly kind: 'nested'; readonly outer: 0 | 1; readonly copies: number };

/** Two moves overlap where one needs the very node that the other rewrites. */
export function caseOfFork(term: Term, moves: readonly [Move, Move], whatIf: WhatIf, maxCopies?: number): Fork {
  const outer = moves[0].path.length <= moves[1].path.length ? 0 : 1;
  const [holder, held] = [moves[outer], moves[1 - outer]];
  if (!isWithin(held.path, holder.path)) return { kind: 'apart' };
  const isFirstOfCall =
    holder.kind === 'call' &&
    !held.path.includes('1', holder.path.length) &&
    held.path.length < holder.path.length + holder.steps;
  if (holder.kind === 'over' || isFirstOfCall || isWithin(throwOf(term, holder) ?? holder.path, held.path))
    return { kind: 'overlap' };
  return { kind: 'nested', outer, copies: copiesAfter(term, holder, [held], whatIf, maxCopies).length };
}
