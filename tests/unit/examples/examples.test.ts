import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { contractTogether } from '../../../src/core/confluence/parallel.ts';
import { graphOf, readProgram } from '../../../src/core/index.ts';
import { finish } from '../../../src/core/task.ts';
import { EXAMPLES, FIRST_EXAMPLE } from '../../../src/examples/index.ts';
import { Timeline } from '../../../src/state/history/timeline.ts';
import { endOf, START } from '../../../src/state/history/tree.ts';
import { type Claim, factsOf } from './facts.ts';
import { open, SLIDES } from './opened.ts';

/** For each term: words of its caption, and what makes them true. */
const CLAIMS: Record<string, [string, Claim][]> = {
  'Values and β': [
    ['in place', { rules: 'beta', result: '[(), ()]' }],
    ['a value first', { redexes: 'beta', first: '(λx. [x, x]) ()' }],
    ['is a value', { steps: 0, outcome: 'value', redexes: 'beta' }],
    ['under the λ', { result: 'λx. x' }],
    ['stuck', { redexes: '', outcome: 'stuck' }],
  ],
  Renaming: [
    ['binder is renamed', { first: "λy'. y y'" }],
    ['`catch` is renamed', { first: "catch α'. (λy. throw α y) ()", outcome: 'uncaught-throw' }],
    ['cannot capture', { first: 'catch a. throw a a', result: 'a' }],
  ],
  'The control rules': [
    ['Rule throw', { rules: 'throw', result: 'throw α 1' }],
    ['waiting function', { rules: 'throw', result: 'throw α 1' }],
    ['another throw', { rules: 'throw', result: 'throw α 1' }],
    ['Rule catch1', { rules: 'catch1 beta catch3' }],
    ['Rule catch2', { rules: 'catch2' }],
    ['Rule catch3', { rules: 'catch3' }],
    ['All four', { rules: 'throw catch2 catch1 catch3' }],
  ],
  'Nested handlers': [
    ['goes on: 2', { result: '2' }],
    ['discarded: 1', { result: '1' }],
    ['nearer takes it: 2', { result: '2' }],
    ['its call: 1', { result: '1' }],
  ],
  'Lists and lrec': [
    ['Rule nil', { rules: 'nil', result: 'r' }],
    ['Rule cons', { rules: 'cons', result: 's h t (lrec r s t)' }],
    ['length is 3', { result: '3' }],
    ['only the first', { result: '[1, 2, 3]', rules: 'beta beta cons beta beta cons beta beta nil beta beta' }],
    ['adds one', { result: '[1, 2, 3]' }],
  ],
  Numerals: [
    ['this is 3', { type: 'ℕ', result: '[(), (), ()]' }],
    ['doubles 2', { result: '4' }],
    ['13 steps to 5', { steps: 13, result: '5' }],
    ['47 steps to 6', { steps: 47, result: '6' }],
  ],
  'Predecessor in constant time': [
    ['9 steps to 2', { steps: 9, result: '2' }],
    ['9 steps', { steps: 9, result: '49' }],
    ['16 steps', { steps: 16, result: '2' }],
    ['44 steps', { steps: 44, result: '9' }],
  ],
  'List product, as printed and repaired': [
    ["paper's product gives 0", { result: '0', steps: 10 }],
    ['11 moves to 6', { moves: 11, result: '6' }],
    ['7 moves', { moves: 7, result: '0' }],
    ['35 steps', { steps: 35, result: '0' }],
  ],
  'Early exit from a search': [
    ['first number above 0', { result: '[2]', steps: 20 }],
    ['as many steps', { result: '[2]', steps: 20 }],
    ['no throw', { result: '[]', rules: expect.not.stringContaining('throw') }],
  ],
  'Typing derivations': [
    ['adds to `Γ`', { type: "('a → 'a) → 'a → 'a" }],
    ['at any type', { type: 'ℕ' }],
    ["`''a`", { type: "''a → ''a" }],
    ['keeps the type `ℕ`', { type: 'ℕ', result: '[]', resultType: "['a]" }],
  ],
  'Type errors': [
    ['no function', { typeError: 'mismatch', outcome: 'stuck' }],
    ['contain itself', { typeError: 'infinite' }],
    ['one type', { typeError: 'mismatch' }],
    ['would run', { typeError: 'arrow', outcome: 'value' }],
    ['list of functions', { typeError: 'arrow' }],
  ],
  'Loops have no type': [
    ['steps to itself', { terms: 1, loops: true, type: null }],
    ['2 steps lead into the loop', { second: 'ω ω', terms: 3, loops: true, normalForms: [], type: null }],
    ['a loop and a normal form', { loops: true, normalForms: ['()'], type: null }],
  ],
  Diamonds: [
    ['4 terms', { terms: 4, redexes: 'beta beta' }],
    ['2 steps to catch up', { join: 'joined', joinSteps: [2, 1] }],
    ['still meet', { join: 'joined', branches: ['catch α. throw α 1', 'catch α. (throw α 1) 2'] }],
    ['87 terms ends in 2', { terms: 87, normalForms: ['2'], loops: false }],
  ],
  'Complete developments': [
    ['one parallel step is left', { development: '[(λy. y) 1, 2]', closingRules: 'beta beta' }],
    ['left for the next', { development: 'I ()' }],
    ['deepest', { development: 'throw β x' }],
  ],
  'The tower of throws': [
    ['16 terms, one end', { terms: 16, normalForms: ['throw e ()'] }],
    ['meet again', { join: 'joined', branches: ['throw b (throw d (throw e ()))', 'throw a (throw c (throw e ()))'] }],
    ['several frames', { development: 'throw e ()', closingRules: 'throw throw' }],
  ],
  'β at any argument': [
    ['always 1', { redexes: 'throw', normalForms: ['1'] }],
    ['both 0 and 1', { normalForms: ['0', '1'] }],
    ['never meet', { join: 'apart' }],
  ],
  'catch at any type': [
    ['no type', { typeError: 'arrow' }],
    ['typed, no value, and stuck', { type: "'a → 'a", outcome: 'stuck', redexes: '' }],
  ],
  'Church numerals': [
    ['stops short', { result: 'λf x. (λx. f (f x)) (f (f x))', reaches: null }],
    ['reaches `four`', { reaches: 'four' }],
  ],
};

describe.each(EXAMPLES)('$title', (example) => {
  const slides = open(example);

  test('has settings and a claim for each term, and reads without hints', () => {
    expect(example.session.slides).toHaveLength(slides.length);
    expect(CLAIMS[example.title]).toHaveLength(slides.length);
    expect(readProgram(example.session.source).hints).toEqual([]);
  });

  test('fits a narrow editor', () => {
    expect(example.session.source.split('\n').filter((line) => line.length > 34)).toEqual([]);
  });

  test.each(slides.map((slide, index) => [slide.caption, index] as const))('%s', (caption, index) => {
    const [words, claim] = CLAIMS[example.title][index];
    const facts = factsOf(slides[index]);
    expect(caption).toContain(words);
    expect(Object.fromEntries(Object.keys(claim).map((name) => [name, facts[name as keyof Claim]()]))).toEqual(claim);
  });
});

test.each(SLIDES)('the moves, marks and graph of "$caption" can be shown', (slide) => {
  const { term, whatIf, history, marks, view, graphTerms } = slide;
  const timeline = new Timeline(term, whatIf);
  const ends = [...history.segments.values()].map((branch) => finish(timeline.termAt(history, endOf(branch))));
  expect(ends).toHaveLength(view === 'join' ? 2 : 0);
  expect(contractTogether(term, marks, whatIf) !== term).toBe(view === 'parallel');
  expect(graphTerms > 0 && graphOf(term, { whatIf, maxTerms: graphTerms }).complete).toBe(view === 'graph');
});

test('a first visit opens on the tree of `pred 3`, before its first step', () => {
  const [{ span, view, history }] = open(FIRST_EXAMPLE);
  expect([FIRST_EXAMPLE.session.source.slice(span.from, span.to), view, history.cursor]).toEqual([
    'pred 3',
    null,
    START,
  ]);
});

test('every program in the folder is listed', () => {
  const files = readdirSync(new URL('../../../src/examples', import.meta.url)).filter((name) => name.endsWith('.lc'));
  expect(new Set(EXAMPLES.map(({ session }) => session.source)).size).toBe(files.length);
});
