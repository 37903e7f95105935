// The throws that leave a term: FCV t, with names.

import { continuationsBound, subterms } from './children.ts';
import { isNumeral } from './shapes.ts';
import { FREE, type Term } from './term.ts';

/** `index` counts catches from the root of the term outwards, or is `FREE`. */
interface EscapingThrow {
  readonly name: string;
  readonly index: number;
}

/** Whether it is plain, without a look inside t, that no throw leaves it. */
export const cannotThrowOut = (t: Term): boolean =>
  t.size === 1 || isNumeral(t) || t.origin?.definition?.throwsOut === false;

const known = new WeakMap<Term, EscapingThrow[]>();

export function escapingThrows(root: Term): EscapingThrow[] {
  const cached = known.get(root);
  if (cached) return cached;
  const found = new Map<string, EscapingThrow>();
  const seenAt = new Map<Term, number>();
  const pending: [Term, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [t, catches] = next;
    if (cannotThrowOut(t) || seenAt.get(t) === catches) continue;
    seenAt.set(t, catches);
    if (t.kind === 'throw' && (t.index === FREE || t.index >= catches)) {
      const index = t.index === FREE ? FREE : t.index - catches;
      found.set(`${index} ${t.name}`, { name: t.name, index });
    }
    for (const child of subterms(t).reverse()) pending.push([child, catches + continuationsBound(t)]);
  }
  const throws = [...found.values()];
  known.set(root, throws);
  return throws;
}
