// Working out a complete development, at any depth and in slices. It serves both languages: `raise v` jumps as a throw does.

import {
  clauseAt,
  frameSide,
  hasRedex,
  inFrame,
  isCallRule,
  PAPER,
  type Redex,
  type RuleName,
  type WhatIf,
  withinSizeLimit,
} from '../reduction/index.ts';
import { finish, type Recursion, recurseAsTask, type Task } from '../support/index.ts';
import { isJump, nameOfJump, type Path, put, subtermAt, type Term } from '../syntax/index.ts';
import { type Development, developmentOf } from './development.ts';
import { isJumpedByThrow } from './parallel.ts';

const clauseFor = (t: Term, whatIf: WhatIf): Development =>
  developmentOf(t, clauseAt(t, whatIf), isJumpedByThrow(t, whatIf) ? frameSide(t) : null);

/** t◇. Throws a SizeLimitError if it is too large. */
export const develop = (term: Term, whatIf: WhatIf = PAPER): Term => finish(developing(term, whatIf));

/** After a β on more nodes than this, the task offers to pause. */
const SLOW = 4096;

export function developing(term: Term, whatIf: WhatIf): Task<Term> {
  let wasSlow = false;
  const developed = new Map<Term, Term>();
  function* visit(t: Term): Recursion<Term> {
    const { parts, by } = clauseFor(t, whatIf);
    let result = t;
    for (const path of parts) {
      const part = subtermAt(t, path);
      if (!hasRedex(part, whatIf)) continue;
      const done = developed.get(part) ?? (yield visit(part));
      result = put(result, path, done);
    }
    wasSlow = isCallRule(by?.rule) && result.size > SLOW;
    result = withinSizeLimit(by ? by.contract(result) : result);
    developed.set(t, result);
    return result;
  }
  return recurseAsTask(visit(term), () => {
    const isDue = wasSlow;
    wasSlow = false;
    return isDue;
  });
}

function deepestJump(t: Term, whatIf: WhatIf): RuleName {
  let inner = inFrame(t) as Term;
  while (!isJump(inner) || isJumpedByThrow(inner, whatIf)) inner = inFrame(inner) as Term;
  return nameOfJump(inner);
}

/** The marks of the parallel step t ⇒ t◇, or null if there are more than `limit`. */
export function developmentMarks(term: Term, whatIf: WhatIf, limit: number): Redex[] | null {
  const marks: Redex[] = [];
  const pending: [Term, Path][] = [[term, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [t, path] = next;
    if (!hasRedex(t, whatIf)) continue;
    const { parts, by } = clauseFor(t, whatIf);
    if (by && marks.push({ rule: by.rule === 'throw' ? deepestJump(t, whatIf) : by.rule, path }) > limit) return null;
    for (const steps of parts) pending.push([subtermAt(t, steps), path + steps]);
  }
  return marks;
}
