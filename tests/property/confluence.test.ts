import fc from 'fast-check';
import { expect, test } from 'vitest';
import { develop, developmentMarks } from '../../src/core/confluence/develop.ts';
import { graphOf } from '../../src/core/confluence/graph-measures.ts';
import { type Join, join, type Route } from '../../src/core/confluence/join.ts';
import { parallelReduct, singleSteps, wholeJump } from '../../src/core/confluence/parallel.ts';
import { triangle } from '../../src/core/confluence/triangle.ts';
import { run } from '../../src/core/reduction/run.ts';
import { contract, type Redex, redexes } from '../../src/core/reduction/step.ts';
import { PAPER, type WhatIf } from '../../src/core/reduction/what-if.ts';
import { finish } from '../../src/core/support/task.ts';
import type { Term } from '../../src/core/syntax/term.ts';
import { readTerm } from '../../src/text/reading/program.ts';
import { forAll, tangled, untyped, wellTyped, withChoices } from '../support/arbitraries.ts';
import { parallelReducts } from '../support/naive-parallel.ts';
import { allSteps, naiveGraph } from '../support/naive-stepper.ts';
import { key } from '../support/naive-terms.ts';
import { keyOf, REPAIRED_F, toNamed } from '../support/terms.ts';
import { walk } from '../support/walks.ts';

const ANY_BETA = { anyBeta: true };
const controlHeavy = tangled(4);
/** The paper's relation is enumerated whole, which takes time exponential in the number of redexes. */
const small = fc.oneof(untyped(3), untyped(4), controlHeavy).filter((source) => {
  const term = readTerm(source);
  return term.size < 40 && [...redexes(term)].length < 6;
});

const someMarks = (term: Term, choices: number[], whatIf = PAPER): Redex[] =>
  [...redexes(term, whatIf)].flatMap((redex, place) => {
    const choice = choices[place % choices.length];
    if (choice % 3 === 0) return [];
    return redex.rule === 'throw' ? wholeJump(term, redex).slice(0, 1 + (choice % 4)) : [redex];
  });

test('a step is a parallel step', () =>
  forAll(500, small, (source) => {
    const term = readTerm(source);
    const parallel = parallelReducts(toNamed(term));
    expect([...redexes(term)].filter((redex) => !parallel.has(keyOf(contract(term, redex).result)))).toEqual([]);
  }));

test('contracting marks is a parallel step, and a sequence of steps', () =>
  forAll(1000, withChoices(small, 6), ([source, choices]) => {
    const term = readTerm(source);
    const marks = someMarks(term, choices);
    expect(parallelReducts(toNamed(term)).has(keyOf(parallelReduct(term, marks, PAPER)))).toBe(true);
    let before = term;
    for (const { result } of singleSteps(term, marks, PAPER)) {
      expect(allSteps(toNamed(before)).map((step) => key(step.result))).toContain(keyOf(result));
      before = result;
    }
  }));

test('t ⇒ s gives s ⇒ t◇, for every s of the paper’s relation', () =>
  forAll(500, small, (source) => {
    const term = readTerm(source);
    const development = keyOf(develop(term));
    const reducts = [...parallelReducts(toNamed(term))];
    expect(reducts.filter(([, s]) => !parallelReducts(s).has(development))).toEqual([]);
  }));

test('the marks of the development lead to it, and the triangle closes on it', () =>
  forAll(2000, withChoices(fc.oneof(untyped(4), controlHeavy), 8), ([source, choices]) => {
    const term = readTerm(source);
    const development = keyOf(develop(term));
    expect(keyOf(parallelReduct(term, developmentMarks(term, PAPER, 1000) as Redex[], PAPER))).toBe(development);
    const found = finish(triangle(term, someMarks(term, choices), PAPER));
    expect(found?.closing && keyOf(parallelReduct(found.middle, found.closing, PAPER))).toBe(development);
  }));

test('under any-beta a triangle is closed only where it closes', () => {
  let closed = 0;
  forAll(1000, withChoices(fc.oneof(untyped(4), controlHeavy), 8), ([source, choices]) => {
    const term = readTerm(source);
    const development = keyOf(develop(term, ANY_BETA));
    expect(keyOf(parallelReduct(term, developmentMarks(term, ANY_BETA, 1000) as Redex[], ANY_BETA))).toBe(development);
    const found = finish(triangle(term, someMarks(term, choices, ANY_BETA), ANY_BETA));
    if (found?.closing) expect(keyOf(parallelReduct(found.middle, found.closing, ANY_BETA))).toBe(development);
    if (found?.closing?.length) closed++;
  });
  expect(closed).toBeGreaterThan(0);
});

test.each([false, true])('the graph agrees with a naive search, with any-beta %s', (anyBeta) =>
  forAll(300, small, (source) => {
    const term = readTerm(source);
    const expected = naiveGraph(toNamed(term), anyBeta, 60);
    const { complete, terms, edges, normalForms } = graphOf(term, { whatIf: { anyBeta }, maxTerms: 60 });
    expect(complete).toBe(expected !== null);
    if (!expected) return;
    expect([terms, edges]).toEqual([expected.size, [...expected.values()].reduce((sum, to) => sum + to.size, 0)]);
    expect(normalForms.map(keyOf)).toEqual([...expected.keys()].filter((from) => expected.get(from)?.size === 0));
  }),
);

function follow(term: Term, route: Route, whatIf: WhatIf): Term {
  if (!('strategy' in route)) return route.reduce((t, redex) => contract(t, redex, whatIf).result, term);
  const { steps, result } = run(term, { strategy: route.strategy, maxSteps: route.count, whatIf });
  expect(steps).toBe(route.count);
  return result;
}

/** Forks a term, joins the two ends, and checks that the join replays. */
function joinFork(source: string, choices: number[], whatIf = PAPER): { ends: Term[]; found: Join } {
  const half = choices.length / 2;
  const ends = [choices.slice(0, half), choices.slice(half)].map(
    (way) => walk(readTerm(source), way, whatIf).at(-1) as Term,
  );
  const found = finish(join([ends[0], ends[1]], whatIf));
  if (found.status === 'joined') {
    for (const side of [0, 1]) expect(keyOf(follow(ends[side], found.routes[side], whatIf))).toBe(keyOf(found.meeting));
  }
  return { ends, found };
}

test('every fork joins, and the join replays to one term', () =>
  forAll(400, withChoices(fc.oneof(small, wellTyped(4)), 6), ([source, choices]) =>
    expect(joinFork(source, choices).found.status).toBe('joined'),
  ));

test.each(['2 * 2', `${REPAIRED_F} F [2, 3]`])('long forks of %s join', (term) =>
  forAll(6, withChoices(fc.constant(term), 40), ([source, choices]) =>
    expect(joinFork(source, choices).found.status).toBe('joined'),
  ),
);

test('under any-beta, terms called apart have no common reduct', () => {
  let apart = 0;
  forAll(600, withChoices(fc.oneof(small, controlHeavy), 4), ([source, choices]) => {
    const { ends, found } = joinFork(source, choices, ANY_BETA);
    if (found.status !== 'apart') return;
    apart++;
    const [left, right] = ends.map((end) => naiveGraph(toNamed(end), true) as Map<string, unknown>);
    expect([...left.keys()].filter((term) => right.has(term))).toEqual([]);
  });
  expect(apart).toBeGreaterThan(0);
});
