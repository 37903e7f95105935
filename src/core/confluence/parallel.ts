// Compound contexts (Definition 3.1) and parallel reduction t ⇒ t' (Definition 3.2).
//
//   E⃗ ::= □ | E⃗ t | v E⃗ | throw α E⃗
//
// A derivation of t ⇒ t' is kept as the redexes that it contracts, its marks. The clauses that only go inside a term are
// its unmarked nodes, and each of the others is a mark with the name of the reduction rule. In the clause
// E⃗[throw α t] ⇒ throw α t', each frame of E⃗ is marked `throw`. Such a mark need not be a redex yet: it is one by the
// time that the throw reaches it.

import {
  clauseOf,
  contract,
  exposesThrow,
  frameSide,
  inFrame,
  PAPER,
  type Redex,
  type Step,
  type WhatIf,
} from '../reduction/index.ts';
import { innerFirst, isJumpRule, nameOfJump, subtermAt, type Term, termsAlong } from '../syntax/index.ts';

export type Marks = readonly Redex[];

/** Whether t is a compound context other than □, around a throw. `exposesThrow` caches the walk down its frames. */
export function isJumpedByThrow(t: Term, whatIf: WhatIf = PAPER): boolean {
  const inner = inFrame(t);
  return inner !== null && exposesThrow(inner, whatIf) && exposesThrow(t, whatIf);
}

/** The marks that make the throw of a `throw` redex jump the largest compound context around it. */
export function wholeJump(term: Term, redex: Redex): Redex[] {
  const marks = [redex];
  const terms = termsAlong(term, redex.path);
  for (let depth = redex.path.length - 1; depth >= 0 && frameSide(terms[depth]) === redex.path[depth]; depth--) {
    marks.push({ rule: redex.rule, path: redex.path.slice(0, depth) });
  }
  return marks;
}

/**
 * The single steps that a parallel step consists of (Lemma 3.4). Going from the inside out, each mark is still
 * in its place when its turn comes. Throws a RangeError if a mark is no redex of the term.
 */
export function* singleSteps(term: Term, marks: Marks, whatIf: WhatIf): Generator<Step, void, void> {
  const byPath = new Map(marks.map((mark) => [mark.path, mark]));
  // `catch1` uses up its throw, so that throw cannot be jumped in the same parallel step.
  for (const { rule, path } of marks) if (rule === 'catch1') byPath.delete(`${path}0`);
  const ordered = [...byPath.values()].sort(innerFirst);
  let current = term;
  for (const mark of ordered) {
    const marked = subtermAt(term, mark.path);
    if (!(isJumpRule(mark.rule) ? isJumpedByThrow(marked) : clauseOf(mark.rule, marked, whatIf))) {
      throw new RangeError(`The term has no ${mark.rule} redex at a marked position.`);
    }
    // Whether a throw or a raise arrives at a frame depends on the marks inside it.
    const arrived = isJumpRule(mark.rule) ? inFrame(subtermAt(current, mark.path)) : null;
    const step = contract(current, arrived ? { ...mark, rule: nameOfJump(arrived) } : mark, whatIf);
    current = step.result;
    yield step;
  }
}

/** The t' of t ⇒ t'. */
export function parallelReduct(term: Term, marks: Marks, whatIf: WhatIf): Term {
  let result = term;
  for (const step of singleSteps(term, marks, whatIf)) result = step.result;
  return result;
}
