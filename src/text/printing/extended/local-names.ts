// Whether a local function can go by its name alone.

import { equal, isNumeral, type Rec, subterms, type Term } from '../../../core/syntax/index.ts';

/** In a larger term it is not worth the search. */
const MAX_SEARCHED = 2000;

const known = new WeakMap<Term, Map<string, boolean>>();

/** No other function, binder or variable in `root` has its name. Definitions are folded, so theirs do not count. */
export function isOnlyOneNamed(local: Rec, root: Term): boolean {
  const verdicts = known.get(root) ?? new Map<string, boolean>();
  if (!verdicts.has(local.name)) known.set(root, verdicts.set(local.name, search(local, root)));
  return verdicts.get(local.name) as boolean;
}

function search(local: Rec, root: Term): boolean {
  const seen = new Set([root]);
  for (const t of seen) {
    if (
      isNumeral(t) ||
      (t.origin?.definition && t !== root) ||
      (t.kind === 'rec' && t.name === local.name && equal(t, local))
    )
      continue;
    if (seen.size > MAX_SEARCHED || (t.label.name === local.name && t.kind !== 'catch' && t.kind !== 'throw'))
      return false;
    for (const part of subterms(t)) seen.add(part);
  }
  return true;
}
