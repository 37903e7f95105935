// Depth is ordinary input. An overflow fails these tests, and quadratic work runs into their time-out.

import { expect, test } from 'vitest';
import { join } from '../../../src/core/confluence/join.ts';
import { oneStep } from '../../../src/core/reduction/move.ts';
import { STRATEGIES } from '../../../src/core/reduction/strategies.ts';
import { finish } from '../../../src/core/support/task.ts';
import { hashOf } from '../../../src/core/syntax/equality.ts';
import {
  contract,
  develop,
  equal,
  graphOf,
  nextRedex,
  printTerm,
  type Redex,
  readTerm,
  run,
  typeOf,
} from '../../../src/library.ts';
import { explainOutcome } from '../../../src/teaching/explaining/outcome.ts';
import { Quoter } from '../../../src/teaching/explaining/quoting.ts';
import { explainStep } from '../../../src/teaching/explaining/step.ts';
import { why } from '../../../src/teaching/explaining/why.ts';
import { layOut } from '../../../src/text/printing/layout.ts';
import { show } from '../../../src/text/printing/show.ts';
import { evaluated, read, typed } from '../../support/concrete.ts';

const DEEP = 80_000;
/** For shapes that would make the suite slow at full depth. `DEPTH` overrides it. */
const LESS = Number(process.env.DEPTH ?? 9000);

const nest = (depth: number, open: string, middle: string, close = ''): string =>
  open.repeat(depth) + middle + close.repeat(depth);
const name = (n: number): string => `v${n.toString(36)}`;
const each = (count: number, text: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => text(n)).join('');

test.each([
  ['calls', `i=\\x.x;${nest(DEEP, 'i(', '()', ')')}`, DEEP],
  ['binders', `(\\y.${nest(DEEP, '\\x.', 'y')})x`, 1],
  ['catches', nest(DEEP, 'catch a.', 'throw a()'), DEEP + 1],
  ['throws', `catch a.${nest(DEEP, 'throw a(', '()', ')')}`, DEEP + 1],
  ['arguments', `(${each(LESS, (n) => `\\${name(n)}.`)}())${' 0'.repeat(LESS)}`, LESS],
  ['distinct binders', `${each(LESS, (n) => `\\${name(n)}.`)}(\\z.z)${each(LESS, (n) => ` ${name(n)}`)}`, 1],
  [
    'distinct catches',
    `${each(LESS / 2, (n) => `catch ${name(n)}.`)}${each(LESS / 2, (n) => `throw ${name(n)}(`)}0${')'.repeat(LESS / 2)}`,
    LESS,
  ],
  ['list cells', `i=\\x.x;[${'i 0,'.repeat(LESS)}]`, LESS],
  ['lists', nest(LESS, '[', '(\\x.x)()', ']'), 1],
  ['lets', `let x=0;${'x=[x];'.repeat(LESS / 6)}y=x;in ${nest(LESS, 'let z=0 in ', 'z')}`, LESS + LESS / 6 + 2],
])('nested %s go through everything', (_, source, steps) => {
  const { term, definitions } = read(source);
  const copy = readTerm(printTerm(term, { definitions, style: 'ascii' }), definitions);
  expect([equal(copy, term), hashOf(copy)]).toEqual([true, hashOf(term)]);
  expect(layOut(show(term, { definitions }), 80).lines.length).toBeGreaterThan(100);
  expect(typeOf(term).error).toBeNull();

  const normal = run(term, { strategy: 'full' });
  expect(normal.steps).toBe(steps);
  const starts = { full: develop(term) };
  for (const strategy of STRATEGIES) {
    const { result } = run(starts[strategy] ?? term, { strategy });
    expect(equal(run(result, { strategy: 'full' }).result, normal.result)).toBe(true);
  }

  const next = oneStep(nextRedex(term, 'full') as Redex);
  const quoter = Quoter.of(term, definitions, next.path);
  expect(explainStep(quoter, next, {}).letters.join().length).toBeLessThan(200);
  expect(why({ quoter, strategy: 'full', whatIf: {}, next }, next.path).kind).toBe('next');
  expect(explainOutcome(Quoter.of(normal.result, definitions), {}).unentered).toBeNull();
  expect(graphOf(term, { maxTerms: 1 }).complete).toBe(false);
  expect(finish(join([term, contract(term, next).result], {})).status).toBe('joined');
});

test.each([
  ['brackets', nest(DEEP, '(', '1', ')'), '1'],
  ['annotations', nest(LESS, '(', '1', ':N)'), '1'],
  ['definitions', `${each(DEEP, (n) => `${name(n)}=${name(n + 1)}\n`)}${name(DEEP)}=2\npred v0`, '1'],
  [
    'definitions that throw',
    `v0=throw a 1\n${each(30_000, (n) => `${name(n + 1)}=S ${name(n)}\n`)}catch a.${name(30_000)}`,
    '1',
  ],
  [
    'signatures',
    `v0 x=x\n${each(LESS, (n) => `${name(n + 1)}:'a->'a\n${name(n + 1)} x=${name(n)} x\n`)}${name(LESS)} 1`,
    '1',
  ],
  ['parameters with commas', `(\\${'x,'.repeat(DEEP)}x.1)${' 0'.repeat(DEEP + 1)}`, '1'],
  ['successors', 'pred 100000', '99999'],
])('nested %s are read, typed and run', (_, source, result) =>
  expect([typed(source), evaluated(source)]).toEqual(['ℕ', result]),
);

test('a deep type is read and printed', () =>
  expect(typed(`(x : ${nest(DEEP, '[', 'N', ']')})`)).toHaveLength(2 * DEEP + 1));

test.each([
  [nest(DEEP, '\\x.', 'x x'), 'contain itself'],
  [nest(DEEP, 'S(', '\\x.x', ')'), 'takes `ℕ`'],
])('a type error is found at the bottom (%#)', (source, words) => expect(typed(source)).toContain(words));

test('steps far below a waiting catch do not search it again', () => {
  const source = `catch a.\\y.${nest(DEEP / 2, 'y(', `${'(\\x.0)(\\z.throw a 0)::'.repeat(DEEP / 4)}y`, ')')}`;
  expect(run(readTerm(source), { strategy: 'normal' }).steps).toBe(DEEP / 4 + 1);
});
