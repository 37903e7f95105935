import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stepsOfMove } from '../../src/core/reduction/move.ts';
import { partsOfMove } from '../../src/core/reduction/parts.ts';
import { nextMove, walkerOn } from '../../src/core/reduction/walker.ts';
import { finish } from '../../src/core/support/task.ts';
import { subtermAt } from '../../src/core/syntax/path.ts';
import { contract, equal, nextRedex, readProgram, readTerm, run } from '../../src/library.ts';
import { closedUntyped, forAll, fromChoices, tangled, untyped, wellTyped } from '../support/arbitraries.ts';
import { naiveMove } from '../support/naive-blackboard.ts';
import { key } from '../support/naive-terms.ts';
import { keyOf, toNamed } from '../support/terms.ts';

const DEFINED = `@over twice sum leave pick
twice f x = f (f x); sum = lrec 0 (λh _ r. h + r); leave n = throw a n; pick x y z = y; plain x y = y + x;`;

/** Closed terms of type ℕ, full of calls that wait and of names that are stepped over. */
const arithmetic = fromChoices((pick) => {
  const FORMS = ['□ + □', '□ * 2', 'pred □', 'S □', 'twice S □', 'sum [□, □]', 'leave □', 'pick □ □ □', 'plain □ □'];
  const CONTROL = ['catch a. □', 'catch b. □ + throw b □', 'throw a □', '(λx y. x + □) □ □', '(λf. f □) (plain □)'];
  const term = (fuel) =>
    fuel <= 0
      ? pick(['0', '1', '2'])
      : `(${pick([...FORMS, ...CONTROL]).replaceAll('□', () => term(fuel - pick([1, 1, 2])))})`;
  return `${DEFINED} catch a. ${term(3)}`;
});

const curried = fromChoices((pick) => {
  const FORMS = [
    '(λx y. □) □ □',
    '(λx y z. □) □ □',
    '(λx y. □) □ □ □',
    '(λx y z. □) □ □ □',
    'throw a □',
    'catch a. □',
    'λx. □',
  ];
  const term = (fuel) =>
    fuel <= 0 ? pick(['x', 'y', '()']) : `(${pick(FORMS).replaceAll('□', () => term(fuel - pick([1, 2, 3])))})`;
  return term(4);
});

const nameless = fc.oneof(untyped(5), closedUntyped(6), wellTyped(5), tangled(5), curried, curried);
const termOf = (source) => readProgram(source).terms[0].term;

/** Each move of a run, with the terms before and after it. */
function* movesOf(start, whatIf = {}) {
  const walker = walkerOn(start, { strategy: 'blackboard', whatIf, maxSteps: 5000 });
  finish(walker.walk(0));
  for (let count = 0; count < 40 && walker.rule && walker.term().size < 1500; count++) {
    const [before, move] = [walker.term(), walker.moveAt(walker.path())];
    if (finish(walker.walk(1)).steps !== move.steps) return;
    yield { before, move, after: walker.term() };
  }
}

test('every move is the one that the table gives', () => {
  const kinds = new Set();
  forAll(1500, nameless, (source) => {
    let last = readTerm(source);
    let count = 0;
    for (const { before, move, after } of movesOf(last)) {
      const expected = naiveMove(toNamed(before));
      expect(keyOf(after)).toBe(key(expected.result));
      if (move.steps > 1) expect(move.kind).toBe(expected.kind);
      kinds.add(move.kind);
      [last, count] = [after, count + 1];
    }
    if (count < 40 && last.size < 1500) expect(naiveMove(toNamed(last))).toBe(null);
  });
  expect(kinds).toEqual(new Set(['jump', 'catch', 'call', 'step']));
});

describe.each([false, true])('with any-beta %s', (anyBeta) => {
  const whatIf = { anyBeta };

  test('every move replays as single steps, and a fresh search finds it too', () => {
    const kinds = new Set();
    forAll(600, fc.oneof(nameless, arithmetic), (source) => {
      for (const { before, move, after } of movesOf(termOf(source), whatIf)) {
        const steps = [...stepsOfMove(before, move, whatIf)];
        expect(
          equal(
            steps.reduce((term, step) => contract(term, step, whatIf).result, before),
            after,
          ),
        ).toBe(true);
        expect(finish(nextMove(before, { strategy: 'blackboard', whatIf }))).toEqual(move);
        expect(nextRedex(before, 'blackboard', whatIf)).toEqual({ rule: steps[0].rule, path: steps[0].path });
        kinds.add(move.kind);
      }
    });
    expect(kinds.size).toBe(5);
  });

  test('a closed, well-typed term ends where call by value ends', () =>
    forAll(700, fc.oneof(wellTyped(5), wellTyped(7), arithmetic), (source) => {
      const [value, board] = ['value', 'blackboard'].map((strategy) => run(termOf(source), { strategy, whatIf }));
      expect([value.status, board.status]).toEqual(['done', 'done']);
      expect(keyOf(board.result)).toBe(keyOf(value.result));
    }));
});

test('a run takes exactly the steps that it is allowed, and reports each', () =>
  forAll(300, fc.tuple(arithmetic, fc.nat(60)), ([source, maxSteps]) => {
    const [rules, lines] = [[], []];
    const options = { strategy: 'blackboard', maxSteps };
    const told = run(termOf(source), { ...options, onStep: (it) => rules.push(it), onLine: (it) => lines.push(it) });
    expect([rules.length, lines.length]).toEqual([told.steps, told.moves]);
    if (told.status === 'step-limit') expect(told.steps).toBe(maxSteps);
    expect(keyOf(run(termOf(source), options).result)).toBe(keyOf(told.result));
  }));

test('the parts of a move land where partsOfMove says', () =>
  forAll(300, curried, (source) => {
    for (const { before, move, after } of movesOf(readTerm(source))) {
      const [redex, result] = [before, after].map((term) => subtermAt(term, move.path));
      for (const { letter, from, to } of partsOfMove(move, redex)) {
        if (letter !== 't')
          for (const place of to) expect(subtermAt(result, place).size).toBe(subtermAt(redex, from).size);
      }
    }
  }));
