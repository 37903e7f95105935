// The `textbook` strategy, which is ours: a move of `blackboard`, and then all the quiet ones that follow. Quiet are
//
//   a `match` or `if` step;
//   the β of a `let`, by itself;
//   a `delta` step or a call that is stepped over, if its value is needed.
//
// So a line is written before each call, each jump, and the arithmetic that nothing waits for.

import type { Side, Term } from '../syntax/index.ts';
import { isWaiting } from './calls.ts';
import type { MoveKind } from './move.ts';
import type { RuleName } from './relation.ts';

/** A value is needed anywhere inside `match □ with …`, or inside an argument that a function waits for. */
export const needsValue = (parent: Term, side: Side): boolean =>
  parent.kind === 'match' || (parent.kind === 'apply' && side === '1' && isWaiting(parent.fn));

export function isQuiet(kind: MoveKind, rule: RuleName, redex: Term, isNeeded: boolean): boolean {
  if (kind !== 'step') return kind === 'over' && isNeeded;
  if (rule === 'beta') return redex.first?.kind === 'lambda' && redex.first.written === 'let';
  return rule === 'match' || rule === 'if' || (rule === 'delta' && isNeeded);
}

/** The name of the function that a call is of, if it has one. */
export function calleeOf(call: Term): string | null {
  for (let head = call.first as Term; ; head = head.first as Term) {
    if (head.origin?.definition) return head.origin.definition.name;
    if (head.kind !== 'apply') return head.kind === 'rec' || head.kind === 'member' ? head.name : null;
  }
}
