import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterMove, stepsIn, stepsOfMove } from '../../src/core/reduction/move.ts';
import { nextMove } from '../../src/core/reduction/walker.ts';
import { finish } from '../../src/core/support/task.ts';
import { contract, equal, nextRedex, readTerm, run } from '../../src/library.ts';
import { forAll, fromChoices, wellTyped } from '../support/arbitraries.ts';
import { EXTENDED, extendedTyped } from '../support/extended-arbitraries.ts';

test('every move of textbook replays as single steps, and it ends where value ends', () => {
  let quiet = 0;
  forAll(
    300,
    fc.oneof(
      wellTyped(4).map((it) => [it]),
      extendedTyped(3).map((it) => [it, EXTENDED]),
    ),
    ([source, outer]) => {
      let term = readTerm(source, outer);
      const [byValue, lines] = [run(term, { maxSteps: 500 }), []];
      if (byValue.status !== 'done') return;
      const { result, steps } = run(term, { strategy: 'textbook', onLine: (line) => lines.push(line) });
      let counted = 0;
      for (const line of lines) {
        const move = finish(nextMove(term, { strategy: 'textbook', whatIf: {} }));
        const replayed = [...stepsOfMove(term, move, {})].reduce(
          (t, { rule, path }) => contract(t, { rule, path }).result,
          term,
        );
        expect([equal(replayed, line), equal(afterMove(term, move, {}), line)]).toEqual([true, true]);
        [term, counted, quiet] = [line, counted + stepsIn(move), quiet + move.quiet.length];
      }
      expect([equal(result, byValue.result), counted]).toEqual([true, steps]);
    },
  );
  expect(quiet).toBeGreaterThan(30);
});

const pure = (pick, depth) =>
  depth === 0
    ? pick(['x', 'y', 'z'])
    : pick([
        () => `(λ${pure(pick, 0)}. ${pure(pick, depth - 1)})`,
        () => `(${pure(pick, depth - 1)} ${pure(pick, depth - 1)})`,
        () => `((λ${pure(pick, 0)}. ${pure(pick, depth - 1)}) ${pure(pick, depth - 1)})`,
        () => pure(pick, 0),
      ])();

test('on pure terms, the orders that reach a normal form agree on it', () => {
  let compared = 0;
  forAll(
    400,
    fromChoices((pick) => pure(pick, 4)),
    (source) => {
      const ends = [['name'], ['applicative'], ['normal', { anyBeta: true }], ['value'], ['full']]
        .map(([strategy, whatIf]) => run(readTerm(source), { strategy, whatIf, maxSteps: 200 }).result)
        .filter((end) => nextRedex(end, 'normal', { anyBeta: true }) === null);
      compared += Math.max(0, ends.length - 1);
      expect(ends.filter((end) => !equal(end, ends[0]))).toEqual([]);
    },
  );
  expect(compared).toBeGreaterThan(400);
});
