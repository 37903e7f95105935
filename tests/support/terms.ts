// Between the core's terms, the naive stepper's and the case files.

import { readFileSync } from 'node:fs';
import type { Term } from '../../src/core/syntax/term.ts';
import { app, key, type Named, under } from './naive-terms.ts';

/** Bound names are made up from the indices, so the core's name hints and printer play no part. */
export function toNamed(t: Term, lambdas = 0, catches = 0): Named {
  switch (t.kind) {
    case 'variable':
      return { kind: 'var', name: t.index === -1 ? t.name : `v·${lambdas - 1 - t.index}` };
    case 'apply':
      return app(toNamed(t.fn, lambdas, catches), toNamed(t.arg, lambdas, catches));
    case 'lambda':
      return under('lam', `v·${lambdas}`, toNamed(t.body, lambdas + 1, catches));
    case 'catch':
      return under('catch', `k·${catches}`, toNamed(t.body, lambdas, catches + 1));
    case 'throw':
      return under('throw', t.index === -1 ? t.name : `k·${catches - 1 - t.index}`, toNamed(t.body, lambdas, catches));
    default:
      return { kind: t.kind };
  }
}

export const keyOf = (t: Term): string => key(toNamed(t));

export const caseFile = (name: string): string => readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8');

export const caseRows = <Row>(name: string): Row[] =>
  caseFile(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const PRINTED_F = String.raw`F = \l. catch a. lrec 1 H l; H = \x _. nrec (throw a 0) (\y _ h. S y * h) x;`;
export const REPAIRED_F = String.raw`F = \l. catch a. lrec 1 H l; H = \x _. nrec (\_. throw a 0) (\y _ _ h. S y * h) x ();`;
