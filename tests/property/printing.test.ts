import fc from 'fast-check';
import { expect, test } from 'vitest';
import { redexes } from '../../src/core/reduction/step.ts';
import type { Term } from '../../src/core/syntax/term.ts';
import { layOut } from '../../src/text/printing/layout.ts';
import { printTerm } from '../../src/text/printing/print.ts';
import { show } from '../../src/text/printing/show.ts';
import { shownAt } from '../../src/text/printing/shown.ts';
import { readProgram, readTerm } from '../../src/text/reading/program.ts';
import { buildUntyped, forAll, fromChoices, tangled, untyped, withChoices } from '../support/arbitraries.ts';
import { key, source } from '../support/naive-terms.ts';
import { keyOf } from '../support/terms.ts';
import { pathsIn, walk } from '../support/walks.ts';

const SUGAR = ['0', '2', 'S', 'nil', 'cons', 'pred', '(+)', '(*)', '(x + 1)', '(x * y)', '[x, 1]', '(x :: y)'];
const AWKWARD = [
  'lambda',
  'lambda1',
  'fn',
  'fun',
  'alpha',
  'to',
  'top',
  'left',
  'mathsf',
  'nil',
  'S',
  'N',
  '_',
  "x'",
  'x3',
  'α',
  'x₁',
  '日本',
];

function expectReadsBack([program, choices]: [string, number[]]): void {
  const { terms, definitions } = readProgram(program);
  for (const term of walk(terms[0].term, choices)) {
    const expected = keyOf(term);
    for (const style of ['unicode', 'ascii', 'plain'] as const) {
      for (const width of [undefined, 1 + (choices[0] % 50)]) {
        const text = printTerm(term, { style, width, definitions });
        expect(keyOf(readTerm(text, definitions)), text).toBe(expected);
      }
    }
  }
}

test('reading gives the term that was written', () =>
  forAll(
    500,
    fromChoices((pick) => buildUntyped(pick, 5)),
    (named) => expect(keyOf(readTerm(source(named)))).toBe(key(named)),
  ));

test('what is printed reads back, before and after steps', () =>
  forAll(300, withChoices(fc.oneof(untyped(4), tangled(5)), 4), expectReadsBack));

test('what is printed reads back, with numerals, lists and operators', () =>
  forAll(
    200,
    withChoices(untyped(3, { variables: ['x', 'y', 'S', 'nil', 'n'], continuations: ['α', 'a'], atoms: SUGAR }), 4),
    expectReadsBack,
  ));

test('what is printed reads back, with names that look like other syntax', () =>
  forAll(500, withChoices(untyped(3, { variables: AWKWARD, continuations: AWKWARD }), 1), expectReadsBack));

test('what is printed reads back, with definitions that are open, throw out or hide the prelude', () => {
  const programs = fromChoices((pick) => {
    const names = [pick(['d', 'S', 'nil']), pick(['e', '(+)', 'cons']), pick(['f', "x'", 'pred'])];
    const term = (depth: number, atoms: string[], binders: string[]) =>
      source(
        buildUntyped(pick, depth, {
          variables: ['x', 'y', ...binders],
          continuations: ['a', 'b', "a'"],
          atoms: [...atoms, ...atoms],
        }),
      );
    const definitions = names.map((name, place) => `${name} = ${term(pick([0, 1, 2]), names.slice(0, place), [])}`);
    return [...definitions, term(4, [...names, '(x + y)', '[x]'], [names[0], names[2]])].join('\n');
  }, 250);
  forAll(300, withChoices(programs, 4), expectReadsBack);
});

test('what is printed reads back, where steps carry definitions and primed names under binders', () => {
  const definitions = "t = λz. throw a z; u = λz. throw b (throw a' y);";
  const terms = tangled(4, ['x', 'x', 'y', "y'", 't', 'u', '((λx. catch a. λy. x) t)', "((λx y. x y') y)"]);
  forAll(
    200,
    withChoices(
      terms.map((term) => definitions + term),
      4,
    ),
    expectReadsBack,
  );
});

const sugared = untyped(4, { variables: ['x', 'y'], continuations: ['a'], atoms: SUGAR });
const FRAMES = [
  'f (□)',
  '(□) x',
  'λx. □',
  'catch a. □',
  '[x, y, □]',
  '[□, y]',
  'x :: (□)',
  `[${'x, '.repeat(60)}□]`,
  '1 + (□)',
  '(□) * 2',
];
const deep = fc
  .tuple(sugared, fc.array(fc.constantFrom(...FRAMES), { maxLength: 50, size: 'max' }))
  .map(([term, frames]) => frames.reduce((inner, frame) => frame.replace('□', inner), term));

test('no budget hides the focus', () =>
  forAll(400, withChoices(deep, 3), ([text, [place, budget, redexPlace]]) => {
    const term = readTerm(text);
    const [paths, all] = [pathsIn(term), [...redexes(term)]];
    const options = { budget: 1 + (budget % 40), focus: paths[place % paths.length] };
    const hole = shownAt(show(term, { ...options, reveal: 'hole' })[0], options.focus);
    expect([hole.form, hole.path]).toEqual(['hole', options.focus]);
    if (all.length === 0) return;
    const focus = all[redexPlace % all.length].path;
    const redex = shownAt(show(term, { ...options, focus, reveal: 'subterm' })[0], focus);
    expect(redex.path).toBe(focus);
    expect(['elided', 'gap']).not.toContain(redex.form);
  }));

test('a layout holds the words of the line, within its width', () =>
  forAll(300, withChoices(deep, 1), ([text, [choice]]) => {
    const [term, width]: [Term, number] = [readTerm(text), 40 + (choice % 60)];
    const { lines } = layOut(show(term, {}), width);
    expect(
      lines
        .flat()
        .map((word) => word.text)
        .join('')
        .replaceAll(' ', ''),
    ).toBe(printTerm(term).replaceAll(' ', ''));
    expect(Math.max(...lines.flat().map((word) => word.column + word.width))).toBeLessThanOrEqual(width);
  }));
