// The complete development t◇ (Definition 3.5): all the redexes of t, contracted at once.
//
//   ((λx. t) v)◇                = t◇[x := v◇]
//   (E⃗[throw α t])◇             = throw α t◇                          if t is no throw
//   (catch α. throw α t)◇       = catch α. t◇
//   (catch α. throw β v)◇       = throw β v◇                          if α ∉ {β} ∪ FCV v
//   (catch α. v)◇               = v◇                                  if α ∉ FCV v
//   (lrec vr vs nil)◇           = vr◇
//   (lrec vr vs (vh :: vt))◇    = vs◇ vh◇ vt◇ (lrec vr◇ vs◇ vt◇)
//
// It leaves variables and constants as they are, and goes through every other term to its parts.

import type { Clause, RuleName } from '../reduction/index.ts';
import { childAt, type Path, type Side, subterms, type Term } from '../syntax/index.ts';

/** t◇ is t with the subterms at `parts` developed, and then its root contracted `by` a rule, if there is one. */
export interface Development {
  readonly parts: readonly Path[];
  readonly by: Pick<Clause<RuleName>, 'rule' | 'contract'> | null;
}

/** `reduction` is the rule that applies at the root of t. Where t is E[E⃗[throw α s]], `hole` is that of E. */
export function developmentOf(t: Term, reduction: Clause<RuleName> | null, hole: Side | null): Development {
  // This clause holds even where what is thrown holds a deeper throw.
  if (reduction?.rule === 'catch1') return { parts: ['00'], by: reduction };
  // Going one frame at a time arrives at the deepest throw. The paper's side condition admits others too, but only
  // this one makes Lemma 3.8 true.
  if (hole) return { parts: [hole], by: { rule: 'throw', contract: (frame) => childAt(frame, hole) as Term } };
  // Each other clause is its reduction rule on the developed parts. Where there is none, t◇ is just those parts.
  return { parts: subterms(t).map((_, side) => `${side}`), by: reduction };
}
