// Parallel reduction t ⇒ t', clause by clause as the paper defines it (Definition 3.2).

import { asRecursor, asValueCons } from './naive-stepper.ts';
import { app, free, isValue, key, type Named, substitute, under } from './naive-terms.ts';

/** Each `throw α t` such that the term is a compound context around it. */
function exposedThrows(t: Named): { name: string; body: Named }[] {
  if (t.kind === 'throw') return [t, ...exposedThrows(t.body)];
  if (t.kind !== 'app') return [];
  return [...exposedThrows(t.fn), ...(isValue(t.fn) ? exposedThrows(t.arg) : [])];
}

/** Every t' with t ⇒ t', by key. */
export function parallelReducts(t: Named): Map<string, Named> {
  const found = new Map<string, Named>();
  const clause = (premises: Named[], conclusion: (...reducts: Named[]) => Named, chosen: Named[] = []): void => {
    if (premises.length === 0) {
      const result = conclusion(...chosen);
      found.set(key(result), result);
    } else {
      for (const reduct of reductsOf(premises[0])) clause(premises.slice(1), conclusion, [...chosen, reduct]);
    }
  };
  if (t.kind !== 'app' && !('body' in t)) clause([], () => t);
  if (t.kind === 'app') {
    const { fn, arg } = t;
    clause([fn, arg], app);
    if (fn.kind === 'lam' && isValue(arg)) clause([fn.body, arg], (body, r) => substitute(body, fn.name, r));
    const recursor = asRecursor(t);
    if (recursor && arg.kind === 'nil') clause([recursor[0]], (r) => r);
    const pair = recursor && asValueCons(arg);
    if (pair) {
      clause([recursor[0], recursor[1], ...pair], (r, s, h, tail) =>
        app(s, h, tail, app({ kind: 'lrec' }, r, s, tail)),
      );
    }
  }
  if (t.kind === 'lam' || t.kind === 'catch') clause([t.body], (body) => under(t.kind, t.name, body));
  for (const { name, body } of exposedThrows(t)) clause([body], (reduct) => under('throw', name, reduct));
  if (t.kind === 'catch') {
    const { name, body } = t;
    const isUnused = !free(body, 'catch').has(name);
    if (body.kind === 'throw' && body.name === name) clause([body.body], (reduct) => under('catch', name, reduct));
    if (body.kind === 'throw' && isValue(body.body) && isUnused)
      clause([body.body], (v) => under('throw', body.name, v));
    if (isValue(body) && isUnused) clause([body], (v) => v);
  }
  return found;
}

const known = new WeakMap<Named, Named[]>();

function reductsOf(t: Named): Named[] {
  if (!known.has(t)) known.set(t, [...parallelReducts(t).values()]);
  return known.get(t) as Named[];
}
