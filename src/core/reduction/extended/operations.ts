// What an operator can be applied to, and what it gives.

import {
  constructorOf,
  data,
  equal,
  FALSE,
  isValue,
  number,
  numberIn,
  type Operation,
  type Operator,
  operatorOf,
  type Term,
  TRUE,
} from '../../syntax/index.ts';

export const isOperand = (operator: Operator, t: Term): boolean =>
  isValue(t) && (operator.kind === 'equality' ? isData(t) : numberIn(t) !== null);

const [YES, NO] = [data(TRUE), data(FALSE)];

/** For an operation on two operands. Throws a SizeLimitError if the result has too many digits. */
export function compute(t: Operation): Term {
  const operator = operatorOf(t);
  const result =
    operator.kind === 'equality'
      ? operator.compute(equal(t.fn.arg, t.arg))
      : operator.compute(numberIn(t.fn.arg) as bigint, numberIn(t.arg) as bigint);
  return typeof result === 'boolean' ? (result ? YES : NO) : number(result);
}

/** Larger values are remembered, so that a loop that compares a long list does not walk it each time. */
const REMEMBERED = 64;
const knownData = new WeakSet<Term>();

/** Whether a value is made of saturated constructors only. */
function isData(value: Term): boolean {
  if (value.kind !== 'apply') return constructorOf(value) !== null;
  const pending: Term[] = [value];
  const large = new Set<Term>();
  for (let t = pending.pop(); t; t = pending.pop()) {
    if (t.size > REMEMBERED && (knownData.has(t) || large.has(t))) continue;
    if (constructorOf(t) === null) return false;
    if (t.size > REMEMBERED) large.add(t);
    for (; t.kind === 'apply'; t = t.fn) pending.push(t.arg);
  }
  for (const t of large) knownData.add(t);
  return true;
}
