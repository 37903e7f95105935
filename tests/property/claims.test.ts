import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parallelReduct } from '../../src/core/confluence/parallel.ts';
import { finish } from '../../src/core/support/task.ts';
import { writtenReduction } from '../../src/export/written-reduction.ts';
import { check, contract, equal, printTerm, readProgram, readTerm, redexes } from '../../src/library.ts';
import { inStandardOrder } from '../../src/teaching/checking/many-steps.ts';
import { PRELUDE } from '../../src/text/reading/program.ts';
import { forAll, tangled, untyped, withChoices } from '../support/arbitraries.ts';
import { EXTENDED, extendedUntyped } from '../support/extended-arbitraries.ts';
import { parallelReducts } from '../support/naive-parallel.ts';
import { allSteps, naiveGraph } from '../support/naive-stepper.ts';
import { key, source as sourceOf } from '../support/naive-terms.ts';
import { keyOf, toNamed } from '../support/terms.ts';

const paper = (depth) => fc.oneof(untyped(depth), tangled(depth));
const LANGUAGES = [
  ['the paper', paper(4), PRELUDE],
  ['the extended language', extendedUntyped(3), EXTENDED],
];

/** A reduction by chosen redexes, as the entries of a trace. */
function reduction(start, choices) {
  const entries = [{ term: start, redexes: [] }];
  for (const choice of choices) {
    const { term } = entries.at(-1);
    const all = [...redexes(term)];
    if (all.length === 0 || term.size > 300) break;
    entries.at(-1).redexes = [all[choice % all.length]];
    entries.push({ term: contract(term, all[choice % all.length]).result, redexes: [] });
  }
  return entries;
}

const verdictsOf = (text, definitions) => check(readProgram(text, definitions))[0].verdicts;

test.each(LANGUAGES)(
  'in %s, a reduction that is copied out holds line by line, and from end to end',
  (_, terms, definitions) =>
    forAll(300, withChoices(terms, 7), ([source, choices]) => {
      const start = readTerm(source, definitions);
      const entries = reduction(start, choices);
      const marks = [...redexes(start)].filter((_, at) => choices[at] % 2 === 0);
      const [first, last, parallel] = [start, entries.at(-1).term, parallelReduct(start, marks, {})].map((term) =>
        printTerm(term, { definitions }),
      );
      expect(verdictsOf(writtenReduction({ entries, definitions }), definitions)).toEqual(
        entries.slice(1).map(() => 'holds'),
      );
      expect(
        [`${first} ↠ ${last}`, `${first} => ${parallel}`].flatMap((text) => verdictsOf(text, definitions)),
      ).toEqual(['holds', 'holds']);
    }),
);

test.each(LANGUAGES)('in %s, the standard order never rules out a reduct', (_, terms, definitions) =>
  forAll(2500, withChoices(terms, 9), ([source, choices]) => {
    const [{ term: start }, ...reducts] = reduction(readTerm(source, definitions), choices);
    for (const { term } of reducts) expect(finish(inStandardOrder(start, term, {}, 30))).not.toBe('none');
  }),
);

test('a near miss holds exactly if the naive model has a path', () =>
  forAll(250, withChoices(paper(3), 5), ([source, choices]) => {
    const entries = reduction(readTerm(source), choices);
    const [from, to] = [0, 1].map((at) => entries[choices[at] % entries.length].term);
    const graph = naiveGraph(toNamed(from), false, 150);
    if (graph === null) return;
    const text = sourceOf(toNamed(to)).replaceAll('·', '');
    const slips = [text, text.replace('()', '[]'), text.replace(/\(throw \w+ /, '('), text.replace(/\bx\b/, 'y')];
    for (const slip of slips) {
      const wanted = keyOf(readTerm(slip));
      const paths = [
        allSteps(toNamed(from)).some(({ result }) => key(result) === wanted),
        graph.has(wanted),
        parallelReducts(toNamed(from)).has(wanted),
      ];
      const verdicts = ['→', '↠', '⇒'].flatMap((arrow) => verdictsOf(`${printTerm(from)} ${arrow} ${slip}`));
      expect(verdicts, slip).toEqual(paths.map((isThere) => (isThere ? 'holds' : 'fails')));
    }
    expect(equal(readTerm(text), to)).toBe(true);
  }));

test.each([
  ['[(λx. x) 1, (λx. x) 2]', '[(λx. x) 1, 2]', 1],
  ['(λx. x) (λy. (λz. z) y)', 'λy. y', 2],
  ['(λx. x) 1', '2', 'none'],
])('the standard order from %s to %s gives %s', (from, to, outcome) =>
  expect(finish(inStandardOrder(readTerm(from), readTerm(to), {}, 30))).toBe(outcome),
);
