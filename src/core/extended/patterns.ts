// How a value fits a pattern.

import type { Application, Term } from '../syntax/term.ts';
import { constructorOf, NOT_FLAT } from './constructors.ts';
import { unrolled } from './numbers.ts';
import type { Arm, Arms } from './term.ts';

/** A variable or function where the pattern has a constructor neither matches nor differs. */
export type Fit = 'matches' | 'differs' | 'waits';

export function fit(pattern: Term, value: Term): Fit {
  if (pattern.kind === 'slot') return 'matches';
  let waits = false;
  // Only a pattern inside a pattern needs it.
  let pending: Term[] | undefined;
  for (let p: Term | undefined = pattern, v = value; p; v = pending?.pop() as Term, p = pending?.pop()) {
    if (p.kind === 'slot') continue;
    if (p.kind === 'number' && v.kind === 'number') {
      if (p.value !== v.value) return 'differs';
      continue;
    }
    const found = constructorOf(v);
    if (found === null) waits = true;
    else if (found !== constructorOf(p)) return 'differs';
    else
      for (p = unrolled(p), v = unrolled(v); p.kind === 'apply' && v.kind === 'apply'; p = p.fn, v = v.fn) {
        if (p.arg.kind === 'slot') continue;
        pending ??= [];
        pending.push(p.arg, v.arg);
      }
  }
  return waits ? 'waits' : 'matches';
}

const NO_VALUES: readonly Term[] = [];

/** The values of an arm's variables, from left to right, where the value matches its pattern. */
export function boundBy({ left, names, flat }: Arm, value: Term): readonly Term[] {
  if (names.length === 0) return NO_VALUES;
  const values = new Array<Term>(names.length);
  if (flat === NOT_FLAT) return fillFrom(left, value, values);
  for (let at = names.length, v = unrolled(value) as Application; at > 0; v = v.fn as Application) values[--at] = v.arg;
  return values;
}

function fillFrom(pattern: Term, value: Term, values: Term[]): Term[] {
  let pending: Term[] | undefined;
  // From the right, which is the order in which a spine gives its arguments.
  for (let left = values.length, p = pattern, v = value; left > 0; ) {
    if (p.kind !== 'apply') {
      if (p.kind === 'slot') values[--left] = v;
      v = pending?.pop() as Term;
      p = pending?.pop() as Term;
      continue;
    }
    const { fn, arg } = unrolled(v) as Application;
    if (p.arg.kind === 'slot') {
      values[--left] = arg;
      p = p.fn;
      v = fn;
    } else {
      pending ??= [];
      pending.push(p.fn, fn);
      p = p.arg;
      v = arg;
    }
  }
  return values;
}

/** The arm whose pattern the value matches, having differed from all before it. */
export function armFor(arms: Arm | Arms, value: Term): Arm | 'waits' | 'differs' {
  const found = constructorOf(value);
  for (let rest = arms; ; rest = rest.right) {
    const arm = rest.kind === 'arms' ? rest.left : rest;
    if (found === null || arm.flat === NOT_FLAT) {
      const outcome = fit(arm.left, value);
      if (outcome !== 'differs') return outcome === 'matches' ? arm : outcome;
    } else if (arm.flat === found) return arm;
    if (rest.kind === 'arm') return 'differs';
  }
}

/** Larger values are remembered, so that a loop that compares a long list does not walk it each time. */
const REMEMBERED = 64;
const knownData = new WeakSet<Term>();

/** Whether a value is made of saturated constructors only. */
export function isData(value: Term): boolean {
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
