// The obvious stepper: substitute, then search again from the root. It is the tests' oracle and the benchmark's baseline.

import { app, free, isValue, key, type Named, substitute, under } from './naive-terms.ts';

interface NaiveStep {
  rule: string;
  path: string;
  result: Named;
}

/** The values r and s of `lrec r s l`, with l. */
export function asRecursor(t: Named): [Named, Named, Named] | null {
  if (t.kind !== 'app' || t.fn.kind !== 'app' || t.fn.fn.kind !== 'app' || t.fn.fn.fn.kind !== 'lrec') return null;
  return isValue(t.fn) ? [t.fn.fn.arg, t.fn.arg, t.arg] : null;
}

export const asValueCons = (t: Named): [Named, Named] | null =>
  t.kind === 'app' && t.fn.kind === 'app' && t.fn.fn.kind === 'cons' && isValue(t) ? [t.fn.arg, t.arg] : null;

function atRoot(t: Named, anyBeta: boolean): NaiveStep[] {
  const steps: NaiveStep[] = [];
  const add = (rule: string, result: Named) => steps.push({ rule, path: '', result });
  if (t.kind === 'app') {
    if (t.fn.kind === 'lam' && (anyBeta || isValue(t.arg))) add('beta', substitute(t.fn.body, t.fn.name, t.arg));
    if (t.fn.kind === 'throw') add('throw', t.fn);
    if (t.arg.kind === 'throw' && isValue(t.fn)) add('throw', t.arg);
    const recursor = asRecursor(t);
    if (recursor && t.arg.kind === 'nil') add('nil', recursor[0]);
    const pair = recursor && asValueCons(t.arg);
    if (pair) add('cons', app(recursor[1], ...pair, app(t.fn, pair[1])));
  } else if (t.kind === 'throw') {
    if (t.body.kind === 'throw') add('throw', t.body);
  } else if (t.kind === 'catch') {
    const { name, body } = t;
    if (body.kind === 'throw' && body.name === name) add('catch1', under('catch', name, body.body));
    else if (body.kind === 'throw' && isValue(body.body) && !free(body, 'catch').has(name)) add('catch2', body);
    else if (isValue(body) && !free(body, 'catch').has(name)) add('catch3', body);
  }
  return steps;
}

const children = (t: Named): Named[] => (t.kind === 'app' ? [t.fn, t.arg] : 'body' in t ? [t.body] : []);

function lift(t: Named, side: number, step: NaiveStep | undefined): NaiveStep | undefined {
  if (!step) return undefined;
  let result = step.result;
  if (t.kind === 'app') result = { kind: 'app', fn: side ? t.fn : result, arg: side ? result : t.arg };
  else if ('body' in t) result = under(t.kind, t.name, result);
  return { rule: step.rule, path: side + step.path, result };
}

/** Outermost first, then left to right. */
export const allSteps = (t: Named, anyBeta = false): NaiveStep[] => [
  ...atRoot(t, anyBeta),
  ...children(t).flatMap((child, side) => allSteps(child, anyBeta).map((step) => lift(t, side, step) as NaiveStep)),
];

type NaiveStrategy = (t: Named, anyBeta: boolean) => NaiveStep | undefined;

const value: NaiveStrategy = (t, anyBeta) => {
  const [step] = atRoot(t, anyBeta);
  if (step) return step;
  if (t.kind === 'app') return isValue(t.fn) ? lift(t, 1, value(t.arg, anyBeta)) : lift(t, 0, value(t.fn, anyBeta));
  return t.kind === 'catch' || t.kind === 'throw' ? lift(t, 0, value(t.body, anyBeta)) : undefined;
};

function leftmost(strategy: NaiveStrategy, t: Named, anyBeta: boolean): NaiveStep | undefined {
  const [first, second] = children(t);
  return (first && lift(t, 0, strategy(first, anyBeta))) ?? (second && lift(t, 1, strategy(second, anyBeta)));
}

const full: NaiveStrategy = (t, anyBeta) => value(t, anyBeta) ?? leftmost(full, t, anyBeta);
const normal: NaiveStrategy = (t, anyBeta) => atRoot(t, anyBeta)[0] ?? leftmost(normal, t, anyBeta);

export const naiveStrategies = { value, full, normal };

/** The reduction graph as lists of successors, keyed on printed terms. Null if it has more than `maxTerms`. */
export function naiveGraph(start: Named, anyBeta = false, maxTerms = Infinity): Map<string, Set<string>> | null {
  const terms = new Map([[key(start), start]]);
  const graph = new Map<string, Set<string>>();
  for (const [from, term] of terms) {
    const successors = new Set<string>();
    for (const { result } of allSteps(term, anyBeta)) {
      const to = key(result);
      successors.add(to);
      if (!terms.has(to)) terms.set(to, result);
      if (terms.size > maxTerms) return null;
    }
    graph.set(from, successors);
  }
  return graph;
}
