import { expect, test } from 'vitest';
import { nextMove } from '../../../src/core/reduction/walker.ts';
import { finish } from '../../../src/core/support/task.ts';
import { contract, type Redex, readTerm, type Strategy } from '../../../src/library.ts';
import { readingOf } from '../../../src/teaching/explaining/inference.ts';
import { looksLikeRedex } from '../../../src/teaching/explaining/obstacles.ts';
import { explainOutcome } from '../../../src/teaching/explaining/outcome.ts';
import { Quoter } from '../../../src/teaching/explaining/quoting.ts';
import { explainRenaming, explainStep } from '../../../src/teaching/explaining/step.ts';
import { why, whyPassedOver } from '../../../src/teaching/explaining/why.ts';
import { PRELUDE, readProgram } from '../../../src/text/reading/program.ts';
import { rows } from '../../support/concrete.ts';

function situation(source: string, strategy = 'value', whatIf = {}) {
  const term = readTerm(source);
  return {
    quoter: Quoter.of(term, PRELUDE),
    strategy: strategy as Strategy,
    whatIf,
    next: finish(nextMove(term, { strategy: strategy as Strategy, whatIf })),
  };
}

const unquoted = (text: string): string => text.replaceAll('`', '');

test.each(rows`
  (λx. x) (f y)                    | .   | argument-not-value      | f y is not a value
  f x y                            | .   | function-not-value      | f x is not a value
  f x (throw α y)                  | .1  | throw-behind-function   | f x is not one yet
  [f x]                            | .   | element-not-value       | once f x is
  f x                              | .   | unknown-function        | f is a variable
  1 2                              | .   | not-a-function          | 1 is no function
  lrec r s                         | .   | lrec-lacks-argument     | has two
  lrec r (f s) []                  | .   | lrec-argument-not-value | f s is not one
  lrec r s [f x]                   | .   | lrec-list-not-value     | [f x] is not evaluated
  lrec r s l                       | .   | lrec-not-a-list         | l is neither
  catch α. λx. throw α x           | .   | continuation-in-value   | α is still free
  catch α. throw β (λx. throw α x) | .0  | continuation-in-value   | α is still free
  catch α. throw β (f x)           | .   | throw-waits-for-value   | f x is not one
  catch α. f x                     | .   | catch-waits             | f x is neither
  λx. throw α x                    | .0  | throw-under-lambda      | cannot leave a λ
  throw α x                        | .   | throw-needs-frame       | there is none
  [1, 2]                           | .   | value                   | is a value
  f (throw α x)                    | .1  | part-of-redex           | f (throw α x)
  pred 1                           | .   | next                    | is next
  λx. pred x                       | .0  | under-lambda            | does not look inside
  f x (pred 1)                     | .1  | behind-stuck            | is stuck
  (λx. pred x) 1                   | .00 | under-lambda            | under a λ
  (throw α 1) (pred 1)             | .1  | outer-first             | outermost goes first
  [pred 1, pred 2]                 | .101 | left-first             | pred 1 lies further left
  (λx. pred x) (pred 1)            | .00 | under-lambda            | does not look inside
`)('why not in %s at %s: %s', (source, path, kind, words) => {
  const answer = why(situation(source), path.slice(1));
  expect([answer.kind, unquoted(answer.text)]).toEqual([kind, expect.stringContaining(words)]);
});

test('full leaves a λ for later', () =>
  expect(why(situation('(λx. pred x) (pred 1)', 'full'), '00').text).toContain('without entering that λ'));

test.each([
  '(catch k. λx. throw k (λy. y)) ()',
  '(λf. f ()) (catch k. λx. throw k (λy. y))',
  '(catch k. λx. throw k (λy. y)) (λz. (λu. u) (z z))',
])('%s is stuck for one reason', (source) => {
  const { text, blockedBeta } = explainOutcome(situation(source).quoter, { anyCatch: true });
  expect([text.includes('still free'), text.includes('no bug'), blockedBeta]).toEqual([true, false, null]);
});

test('under any-beta, β goes before throw', () =>
  expect(
    whyPassedOver(situation('(λx. 0) (throw α 1)', 'value', { anyBeta: true }), { rule: 'throw', path: '' }).kind,
  ).toBe('beta-first'));

test('only what is shaped like a redex looks like one', () =>
  expect(['(λx. x) (f y)', 'catch α. f x', 'f x', '[1]'].map((source) => looksLikeRedex(readTerm(source)))).toEqual([
    true,
    true,
    false,
    false,
  ]));

test.each(rows`
  2                                | value          | normal form too
  λx. pred x                       | value          | pred x is left under a λ
  λf x. (λx. f (f x)) (f (f x))    | value          | call by value, and no bug
  throw α 1                        | uncaught-throw | No catch α
  S (1 2)                          | stuck          | 1 is no function
  throw α (1 2)                    | stuck          | 1 is no function
  f x (pred 1)                     | stuck          | pred 1 is left outside
  catch α. λx. throw α (λy. y)     | stuck          | α is still free
  catch α. throw β (λx. throw α x) | stuck          | α is still free
`)('the outcome %s is %s', (source, kind, words) => {
  const outcome = explainOutcome(situation(source).quoter, {});
  expect([outcome.kind, unquoted(outcome.text)]).toEqual([kind, expect.stringContaining(words)]);
});

test.each(rows`
  (λx. f x x) 1            | x = x, t = f x x, v = 1            | replaces each x
  (λx. y) 1                | x = x, t = y, v = 1                | is dropped
  S (throw α 1)            | E = S □, α = α, t = 1              | the successor is never taken
  1 :: throw α []          | E = 1 :: □, α = α, t = []          | the list is never built
  (throw α 1) y            | E = □ y, α = α, t = 1              | argument is never used
  throw β (throw α 1)      | E = throw β □, α = α, t = 1        | outer throw never happens
  catch α. throw α 1       | α = α, t = 1                       | its own catch
  catch α. throw β 1       | α = α, β = β, v = 1                | passes this catch
  catch α. 1               | α = α, v = 1                       | no longer needed
  lrec r s []              | vᵣ = r, vₛ = s                     | is empty
  lrec r s [1, 2]          | vᵣ = r, vₛ = s, vₕ = 1, vₜ = [2]   | is not empty
`)('the step of %s', (source, letters, words) => {
  const { quoter, next } = situation(source);
  const explanation = explainStep(quoter, next as Redex, {});
  expect(explanation.letters.map((pair) => pair.join(' = ')).join(', ')).toBe(letters);
  expect(unquoted(explanation.sentence)).toContain(words);
});

test.each(rows`
  (λx y. x) y                          | λy is renamed to y'
  (λf. catch α. f ()) (λy. throw α y)  | catch α is renamed to α'
  (λx y. y) y                          | none
`)('renaming in %s', (source, words) => {
  const { quoter, next } = situation(source);
  expect(unquoted(explainRenaming(quoter, contract(quoter.root, next as Redex))[0] ?? 'none')).toContain(words);
});

test.each([
  ['f ((λy. y) 1) 2', '`f` is a variable', 'in an argument of a variable'],
  ['catch a. f ((λy. y) 1)', '`f` is a variable', 'in an argument of a variable'],
  ['[f y, (λx. 0) 1]', '`f` is a variable', 'outside every evaluation context'],
  ['[1 2, (λx. 0) 1]', '`1` is no function', 'outside every evaluation context'],
])('call by name says where %s is stuck', (source, obstacle, left) => {
  const { text } = explainOutcome(situation(source).quoter, { anyBeta: true }, 'name');
  expect([text.slice(0, obstacle.length), text]).toEqual([obstacle, expect.stringContaining(left)]);
});

test('call by name blames a variable only where one is called', () => {
  const reason = (source, path) => why(situation(source, 'name', { anyBeta: true }), path).text;
  expect(reason('f ((λy. y) 1)', '1')).toContain('argument of a variable');
  expect(reason('[1 2, (λx. 0) 1]', '101')).toContain('a part to its left is stuck, and call by name');
});

test('under any-beta the argument of `rec` has the letter that its rule has', () => {
  const { terms, definitions } = readProgram('@language extended\n(rec f x. x) (1 + 1)');
  const { letters } = explainStep(Quoter.of(terms[0].term, definitions), { rule: 'rec', path: '' }, { anyBeta: true });
  expect(letters.at(-1)).toEqual(['s', '1 + 1']);
});

test('a pattern of 20,000 fields is read as a proof', () => {
  const [fields, slots] = [' N', ' _'].map((word) => word.repeat(20_000));
  const { terms, definitions } = readProgram(`@language extended\ndata t = C${fields}\nmatch x with C${slots} -> 0`);
  const judgement = { term: terms[0].term, path: '', rule: 'match', premises: () => [] };
  expect(readingOf(judgement, Quoter.of(terms[0].term, definitions), true).rule).toBe('match');
});
