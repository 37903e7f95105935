// Small questions about the shape of a term of the extended language.

import type { Application, Arm, Arms, Lambda, Match, Member, Rec, Term, Word } from '../term.ts';
import type { Constructor } from '../type.ts';
import { FALSE, TRUE } from './data.ts';
import { OPERATORS, type Operator } from './operators.ts';

/** The name of the constructor that t is an application of, with all its fields. Null for any other term. */
export function constructorOf(t: Term): string | null {
  if (t.staysValueFor !== 0) return null;
  let head = t;
  while (head.kind === 'apply') head = head.fn;
  if (head.kind === 'data') return head.name;
  if (head.kind === 'cons' || head.kind === 'number') return '::';
  return head.kind === 'unit' ? '()' : head.kind === 'nil' ? '[]' : null;
}

export const functionOf = ({ name, declared }: Member): Lambda => declared.get(name) as Lambda;

export const isRecursive = (t: Term): t is Rec | Member => t.kind === 'rec' || t.kind === 'member';

/** `op v w`. */
export type Operation = Application & { fn: Application & { fn: Word } };

export const isOperation = (t: Term): t is Operation =>
  t.kind === 'apply' && t.fn.kind === 'apply' && t.fn.fn.kind === 'operator';

export const operatorOf = (t: Operation): Operator => OPERATORS.get(t.fn.fn.name) as Operator;

const isArmFor = (t: Term, { name }: Constructor): boolean =>
  t.kind === 'arm' && t.left.kind === 'data' && t.left.name === name;

/** Whether the patterns are exactly `true` and `false`. */
export const isConditional = ({ right }: Match): boolean =>
  right.kind === 'arms' && isArmFor(right.left, TRUE) && isArmFor(right.right, FALSE);

/** The arms in order, each with its path from the match. */
export function* armsOf({ right }: { right: Arm | Arms }): Generator<{ arm: Arm; path: string }, void, void> {
  let [rest, path] = [right, '1'];
  for (; rest.kind === 'arms'; rest = rest.right, path += '1') yield { arm: rest.left, path: `${path}0` };
  yield { arm: rest, path };
}
