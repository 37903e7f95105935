// The sentence of a move speaks of what is on screen, or says in which name on screen it lies.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterMove } from '../../src/core/reduction/move.ts';
import { nextMove } from '../../src/core/reduction/walker.ts';
import { finish } from '../../src/core/support/task.ts';
import { readProgram } from '../../src/library.ts';
import { inFreshLetters } from '../../src/teaching/explaining/letters.ts';
import { explainMove, moveText } from '../../src/teaching/explaining/move.ts';
import { Quoter } from '../../src/teaching/explaining/quoting.ts';
import { forAll, untyped } from '../support/arbitraries.ts';
import { EXTENDED, extendedTyped } from '../support/extended-arbitraries.ts';
import { SLIDES } from '../unit/examples/opened.ts';

const namesIn = (text) => text.replaceAll('λ', ' ').match(/[\p{L}_][\p{L}\p{N}_']*/gu) ?? [];

function checkSentences(start, definitions, way) {
  for (let [term, left] = [start, 40]; left > 0 && term.size < 600; left--) {
    const move = finish(nextMove(term, way));
    if (move === null) return;
    const quoter = Quoter.of(term, definitions);
    const screen = new Set([...namesIn(quoter.print('', 100_000, { abridges: false })), 'try']);
    const { sentence, letters } = explainMove(quoter, move, way.whatIf);
    const quoted = [...sentence.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
    const isInName =
      /^`[^`]+` (is no value|holds|is called)|the body of `/.test(sentence) &&
      namesIn(quoted.at(/the body of `/.test(sentence) && !/^`/.test(sentence) ? 1 : 0)).every((name) =>
        screen.has(name),
      );
    // An operator's sentence gives its result too, and that of a textbook's line is about the definition under it.
    if (!isInName && move.rule !== 'delta' && !(move.callee && move.quiet.length > 0))
      expect(
        quoted.flatMap(namesIn).filter((name) => !screen.has(name)),
        `${quoter.print('', 300)}: ${sentence}`,
      ).toEqual([]);
    if (move.kind === 'step')
      for (const [letter] of inFreshLetters(moveText(move, way.whatIf, term), letters, quoter, false).letters)
        expect(screen).not.toContain(letter);
    term = afterMove(term, move, way.whatIf);
  }
}

test('in every example', () => {
  for (const { term, definitions, strategy, whatIf } of SLIDES) checkSentences(term, definitions, { strategy, whatIf });
});

test('in generated terms, also behind a name', () => {
  const programs = fc.oneof(
    untyped(4).map((it) => [it]),
    extendedTyped(3).map((it) => [it, EXTENDED]),
  );
  forAll(
    200,
    fc.tuple(programs, fc.constantFrom('#', 'N = #\n(\\q. q) N'), fc.constantFrom('value', 'blackboard', 'full')),
    ([[source, outer], shape, strategy]) => {
      const { terms, definitions } = readProgram(
        shape.replace('#', () => source.replaceAll('\n', ' ')),
        outer,
      );
      checkSentences(terms[0].term, definitions, { strategy, whatIf: {} });
    },
  );
});

test.each([
  ['Ω = (λx. x x) (λx. x x)\n(λx. 0) Ω', '`Ω` is no value, so it goes first: it is `(λx. x x) (λx. x x)`.'],
  ['(λx. λy. x (λx. x y) x) (λz. z)', 'The inner `x` is another variable, and stays.'],
  ['I = λx. x\nI 1', 'replaces `x` in the body of `I`.'],
])('%j', (source, words) => {
  const {
    terms: [{ term }],
    definitions,
  } = readProgram(source);
  expect(
    explainMove(Quoter.of(term, definitions), finish(nextMove(term, { strategy: 'value', whatIf: {} })), {}).sentence,
  ).toContain(words);
});
