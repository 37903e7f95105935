// The complete development t◇ (Definition 3.5): all the redexes of t, contracted at once.

import { isJump, nameOfJump } from '../extended/jumps.ts';
import { type Recursion, recurseAsTask } from '../recursion.ts';
import { hasRedex } from '../reduction/contents.ts';
import { frameSide, inFrame } from '../reduction/contexts.ts';
import { isCallRule, RULES, type RuleName, ruleAt } from '../reduction/rules.ts';
import { type Redex, withinSizeLimit } from '../reduction/step.ts';
import { PAPER, type WhatIf } from '../reduction/what-if.ts';
import { subterms } from '../syntax/children.ts';
import { type Path, put, subtermAt } from '../syntax/path.ts';
import type { Term } from '../syntax/term.ts';
import { finish, type Task } from '../task.ts';
import { isJumpedByThrow } from './parallel.ts';

/** The clause for t: the rule that it contracts at the root, if any, and the subterms that it develops first. */
function clauseFor(t: Term, whatIf: WhatIf): { rule: RuleName | null; inside: Path[] } {
  const rule = ruleAt(t, whatIf);
  // (catch α. throw α t)◇ = catch α. t◇, even where t holds a deeper throw.
  if (rule === 'catch1') return { rule, inside: ['00'] };
  // (E⃗[throw α t])◇ = throw α t◇. Going one frame at a time arrives at the deepest throw. The paper's side
  // condition admits others too, but only this one makes Lemma 3.8 true. `raise v` jumps in the same way.
  if (!isCallRule(rule) && isJumpedByThrow(t, whatIf)) return { rule: 'throw', inside: [frameSide(t) as Path] };
  // Every other clause is its reduction rule on the developed parts, or just those parts.
  return { rule, inside: subterms(t).map((_, side) => `${side}`) };
}

/** t◇. Throws a SizeLimitError if it is too large. */
export const develop = (term: Term, whatIf: WhatIf = PAPER): Term => finish(developing(term, whatIf));

/** After a β on more nodes than this, the task offers to pause. */
const SLOW = 4096;

export function developing(term: Term, whatIf: WhatIf): Task<Term> {
  let wasSlow = false;
  const developed = new Map<Term, Term>();
  function* visit(t: Term): Recursion<Term> {
    const { rule, inside } = clauseFor(t, whatIf);
    let result = t;
    for (const path of inside) {
      const part = subtermAt(t, path);
      if (!hasRedex(part, whatIf)) continue;
      const done = developed.get(part) ?? (yield visit(part));
      result = put(result, path, done);
    }
    wasSlow = isCallRule(rule) && result.size > SLOW;
    result = withinSizeLimit(rule ? RULES[rule].contract(result) : result);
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
    const { rule, inside } = clauseFor(t, whatIf);
    if (rule && marks.push({ rule: rule === 'throw' ? deepestJump(t, whatIf) : rule, path }) > limit) return null;
    for (const steps of inside) pending.push([subtermAt(t, steps), path + steps]);
  }
  return marks;
}
