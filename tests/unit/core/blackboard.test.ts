import { describe, expect, test } from 'vitest';
import { flightOf, framesAround, throwOf } from '../../../src/core/reduction/stack.ts';
import { nextMove } from '../../../src/core/reduction/walker.ts';
import { finish } from '../../../src/core/support/task.ts';
import { subtermAt } from '../../../src/core/syntax/path.ts';
import { equal, printTerm, readProgram, readTerm, run } from '../../../src/library.ts';
import { explainMove } from '../../../src/teaching/explaining/move.ts';
import { explainOutcome } from '../../../src/teaching/explaining/outcome.ts';
import { Quoter } from '../../../src/teaching/explaining/quoting.ts';
import { why } from '../../../src/teaching/explaining/why.ts';
import { read, refusal, rows } from '../../support/concrete.ts';
import { caseFile, caseRows } from '../../support/terms.ts';

const BOARD = { strategy: 'blackboard', whatIf: {} };

function linesOf(source, options = {}) {
  const { term, definitions } = read(source);
  const lines = [];
  run(term, { ...BOARD, ...options, onLine: (line) => lines.push(printTerm(line, { definitions })) });
  return lines;
}

function situation(source) {
  const { term, definitions } = read(source);
  return { ...BOARD, term, quoter: Quoter.of(term, definitions), next: finish(nextMove(term, BOARD)) };
}

describe('paper.lc', () => {
  const { terms, definitions } = readProgram(caseFile('course/paper.lc'));
  test.each(caseRows('course/expected.jsonl').filter(({ file }) => file === 'paper.lc'))('term $term', (expected) => {
    const lines = [];
    const { moves } = run(terms[expected.term].term, { ...BOARD, onLine: (line) => lines.push(line) });
    expect(moves).toBe(expected.moves);
    expect(lines.map((line, at) => equal(line, readTerm(expected.lines[at], definitions)))).not.toContain(false);
  });
});

test.each(rows`
  @over len⏎len = lrec 0 (λ_ _ n. S n)⏎len [a, b]            | 2
  len = lrec 0 (λ_ _ n. S n)⏎len [a]                         | (λ_ _ n. S n) a [] (len []) ; (λ_ _ n. S n) a [] 0 ; 1
  add = (+)⏎add 1 2                                          | 3
  pred n = n⏎pred (1 + 1)                                    | pred 2 ; 2
  @over double⏎double = (*) 2⏎double (1 + 2)                 | double 3 ; 6
  @over six⏎six = (λx. x * 3) 2⏎S six                        | 7
  @over f⏎f x y = x⏎(λg. g 2) (f 1)                          | (λg. g 2) (λy. 1) ; (λy. 1) 2 ; 1
  @over (+)⏎(+) a b = (λx. x) b⏎1 + 2                        | 2
  @over bail⏎bail = S (throw a 1)⏎catch a. [bail]            | catch a. throw a 1 ; 1
  x + 1                                                      | nrec 1 (λ_ y. S y) x ; lrec 1 (λ_ _ y. S y) x
  S (throw a (throw b 1))                                    | throw a (throw b 1) ; throw b 1
  catch a. throw a (λx. throw a x)                           | catch a. λx. throw a x
`)('%s', (source, lines) => expect(linesOf(source).join(' ; ')).toBe(lines));

test('a call that meets the step limit is entered, and the run ends at the limit', () => {
  expect(linesOf('2 + 3', { maxSteps: 3 })).toEqual(['nrec 3 (λ_ y. S y) 2', '(λs. lrec 3 (λ_. s)) (λ_ y. S y) 2']);
});

test('a loop that is stepped over does not make the run quadratic', () => {
  const { term } = read('@over w\nw = λx. x x\nw w');
  expect(run(term, BOARD)).toMatchObject({ status: 'step-limit', steps: 1_000_000, moves: 1_000_000 });
});

test.each([
  ['calls', `${'(λx y. y) () ('.repeat(40_000)}()${')'.repeat(40_000)}`, 40_000],
  ['a jump', `catch a. ${'S ('.repeat(80_000)}throw a 0${')'.repeat(80_000)}`, 2],
  ['a growing spine', '(λx. x x x) (λx. x x x)', 200_000],
])('depth is no obstacle: %s', (_, source, moves) =>
  expect(run(readTerm(source), { ...BOARD, maxSteps: 200_000 }).moves).toBe(moves),
);

test.each([
  ['catch a. 1 + (2 + throw a 0)', 'the 2 frames between it and `catch a`.'],
  ['catch a. catch b. 1 + throw a 0', 'the frame between it and `catch b`, which is not its own'],
  ['(λx y. x) 1 2', 'Both arguments are values'],
])('the move on %s is explained', (source, words) => {
  const { quoter, next } = situation(source);
  expect(explainMove(quoter, next, {}).sentence).toContain(words);
});

test.each([
  ['1 + pred 2', '', 'waits for all its arguments'],
  ['1 + pred 2', '0', 'waits for all its arguments'],
  ['1 + 2', '0', 'takes as a whole'],
  ['1 + 2', '', 'over move is next'],
])('why, in %s at "%s"', (source, path, words) => expect(why(situation(source), path).text).toContain(words));

test('an argument that is stuck is named, though a β is left before it', () => {
  const { quoter, next } = situation('(λx y. x) 1 (f ())');
  expect(next).toBe(null);
  expect(explainOutcome(quoter, {}, 'blackboard').obstacle).toEqual({ path: '1', kind: 'unknown-function' });
});

test('a throw leaves the frames and catches up to its own', () => {
  const { term, quoter, next } = situation('1 + catch a. 2 + catch b. (λx y z. x) 3 (throw a 0) 4');
  const hole = throwOf(term, next);
  const frames = framesAround(term, hole, true);
  expect(frames.map(({ from, to }) => quoter.context(hole.slice(0, from), hole.slice(from, to)))).toEqual([
    '(λx y z. x) 3 □ 4',
    'catch b. □',
    '2 + □',
    'catch a. □',
    '1 + □',
  ]);
  expect(flightOf(subtermAt(term, hole), frames, hole)).toEqual({ leaves: 3, lands: true });
});

describe('settings', () => {
  test('hold for the term directly below, and otherwise for all below', () => {
    const source = '@view graph\n\na\n-- One\n@strategy full\n-- two\nb\n@what-if any-beta\nI = c\nc\n@view none\nd';
    const anyBeta = { anyBeta: true, anyCatch: false };
    expect(readProgram(source).terms.map(({ caption, settings }) => [caption, settings])).toEqual([
      ['', { view: 'graph' }],
      ['One two', { view: 'graph', strategy: 'full' }],
      ['', { view: 'graph', whatIf: anyBeta }],
      ['', { view: null, whatIf: anyBeta }],
    ]);
  });

  test.each([
    ['@speed 3\na', '1:1 There is no setting `@speed`. The settings are `@language`, `@over`, `@strategy`'],
    ['@strategy lazy\na', '1:11 `@strategy` has no value `lazy`. Its values are `value`, `blackboard`'],
    ['@view\na', '1:1 `@view` needs a value'],
    ['@view tree stack\na', '1:12 `@view tree` takes nothing more'],
    ['a\n@over G -- a note', '2:7 `G` is not defined'],
    ['(a\n@view tree\nb)', '2:1 A setting cannot stand inside a term'],
    ['a @over b', '1:3 `@` has no meaning in this language. A setting'],
  ])('%j is refused', (source, message) => expect(refusal(source)).toContain(message));
});
