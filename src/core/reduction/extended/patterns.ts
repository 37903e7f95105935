// How a value fits a pattern.

import { type Application, type Arm, type Arms, constructorOf, type Term, unrolled } from '../../syntax/index.ts';

/** A variable or function where the pattern has a constructor neither matches nor differs. */
type Fit = 'matches' | 'differs' | 'waits';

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
export function boundBy({ left }: Arm, value: Term): Term[] {
  const values: Term[] = [];
  const pending = [value, left];
  for (let p = pending.pop(); p; p = pending.pop()) {
    const v = pending.pop() as Term;
    if (p.kind === 'slot') values.push(v);
    if (p.kind !== 'apply') continue;
    const { fn, arg } = unrolled(v) as Application;
    pending.push(arg, p.arg, fn, p.fn);
  }
  return values;
}

/** The arm whose pattern the value matches, having differed from all before it. */
export function armFor(arms: Arm | Arms, value: Term): Arm | 'waits' | 'differs' {
  for (let rest = arms; ; rest = rest.right) {
    const arm = rest.kind === 'arms' ? rest.left : rest;
    const outcome = fit(arm.left, value);
    if (outcome !== 'differs') return outcome === 'matches' ? arm : outcome;
    if (rest.kind === 'arm') return 'differs';
  }
}
