// The triangle of the confluence proof (Lemma 3.8): if t ⇒ s, then s ⇒ t◇.

import { oneStep, type Redex, residuals, type WhatIf } from '../reduction/index.ts';
import type { Task } from '../support/index.ts';
import { equal, type Term } from '../syntax/index.ts';
import { developing, developmentMarks } from './develop.ts';
import { type Marks, singleSteps } from './parallel.ts';

/** The most redexes that are followed one by one. */
export const MAX_MARKS = 500;

export interface Triangle {
  readonly middle: Term;
  readonly development: Term;
  /** The marks of t ⇒ t◇. */
  readonly all: Marks;
  /** The marks of s ⇒ t◇: what is left of `all`. Null if they do not lead there, as can happen under `any-beta`. */
  readonly closing: Marks | null;
}

/** The triangle over t ⇒ s, where s comes from contracting `marks`. Null if there are too many redexes to follow. */
export function* triangle(term: Term, marks: Marks, whatIf: WhatIf): Task<Triangle | null> {
  const all = developmentMarks(term, whatIf, MAX_MARKS);
  if (all === null) return null;
  let left: Redex[] = all;
  let middle = term;
  for (const step of singleSteps(term, marks, whatIf)) {
    // A `catch1` whose throw is jumped by a deeper throw has nothing left to do.
    const survivors = left.filter(({ rule, path }) => !(rule === 'catch1' && step.path === `${path}0`));
    left = residuals(survivors, middle, oneStep(step), whatIf, MAX_MARKS + 1);
    if (left.length > MAX_MARKS) return null;
    middle = step.result;
    yield 0;
  }
  const development = yield* developing(term, whatIf);
  let reached: Term | null = middle;
  try {
    for (const step of singleSteps(middle, left, whatIf)) {
      reached = step.result;
      yield 0;
    }
  } catch (error) {
    if (!(error instanceof RangeError && whatIf.anyBeta)) throw error;
    reached = null;
  }
  return { middle, development, all, closing: reached && equal(reached, development) ? left : null };
}
