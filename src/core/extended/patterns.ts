// How a value fits a pattern.

import type { Application, Term } from '../syntax/term.ts';
import { unrolled } from './numbers.ts';
import type { Arm, Arms } from './term.ts';

/** The name of the constructor that t is an application of, with all its fields. Null for any other value. */
export function constructorOf(t: Term): string | null {
  if (t.room !== 0) return null;
  let head = t;
  while (head.kind === 'apply') head = head.fn;
  if (head.kind === 'data') return head.name;
  if (head.kind === 'cons' || head.kind === 'number') return '::';
  return head.kind === 'unit' ? '()' : head.kind === 'nil' ? '[]' : null;
}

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

/** The values of an arm's variables, from left to right, where the value matches its pattern. */
export function boundBy({ left: pattern, names }: Arm, value: Term): Term[] {
  const values = new Array<Term>(names.length);
  let pending: Term[] | undefined;
  // From the right, which is the order in which a spine gives its arguments.
  for (let left = names.length, p = pattern, v = value; left > 0; ) {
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

/** Most patterns are one constructor with a variable for each field, so that its name decides. Null for any other. */
function headOf(pattern: Term): string | null {
  let head = pattern;
  for (; head.kind === 'apply'; head = head.fn) if (head.arg.kind !== 'slot') return null;
  return head.kind === 'number' ? null : constructorOf(pattern);
}

/** The arm whose pattern the value matches, having differed from all before it. */
export function armFor(arms: Arm | Arms, value: Term): Arm | 'waits' | 'differs' {
  const found = constructorOf(value);
  for (let rest = arms; ; rest = rest.right) {
    const arm = rest.kind === 'arms' ? rest.left : rest;
    if (arm.head === undefined) arm.head = headOf(arm.left);
    const outcome =
      arm.head === null || found === null ? fit(arm.left, value) : arm.head === found ? 'matches' : 'differs';
    if (outcome !== 'differs') return outcome === 'matches' ? arm : outcome;
    if (rest.kind === 'arm') return outcome;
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
