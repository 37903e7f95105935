import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../src/core/reduction/run.ts';
import { redexes } from '../../src/core/reduction/step.ts';
import { STRATEGIES } from '../../src/core/reduction/strategies.ts';
import { nextMove } from '../../src/core/reduction/walker.ts';
import { PAPER } from '../../src/core/reduction/what-if.ts';
import { finish } from '../../src/core/support/task.ts';
import { equal } from '../../src/core/syntax/equality.ts';
import { subtermAt, termsAlong } from '../../src/core/syntax/path.ts';
import type { ObstacleKind } from '../../src/teaching/explaining/obstacles.ts';
import { explainOutcome } from '../../src/teaching/explaining/outcome.ts';
import { Quoter } from '../../src/teaching/explaining/quoting.ts';
import { why } from '../../src/teaching/explaining/why.ts';
import { PRELUDE, readProgram, readTerm } from '../../src/text/reading/program.ts';
import { closedUntyped, forAll, tangled, untyped, withChoices } from '../support/arbitraries.ts';
import { asRecursor } from '../support/naive-stepper.ts';
import { free, isValue, type Named } from '../support/naive-terms.ts';
import { toNamed } from '../support/terms.ts';
import { pathsIn, walk } from '../support/walks.ts';

const SENTENCE = /^(?!.*(undefined|null|``)).*\.$/;

/** What each reason for being stuck claims of its subterm. */
const CLAIMS: Partial<Record<ObstacleKind, (t: Named) => boolean>> = {
  'continuation-in-value': (t) =>
    t.kind === 'catch' && isValue(t.body.kind === 'throw' ? t.body.body : t.body) && free(t.body, 'catch').has(t.name),
  'lrec-not-a-list': (t) => t.kind === 'app' && asRecursor(t) !== null && isValue(t.arg) && t.arg.kind !== 'nil',
  'not-a-function': (t) =>
    t.kind === 'app' && isValue(t.fn) && !['lam', 'var'].includes(t.fn.kind) && !asRecursor(t) && !isValue(t),
};

test('a closed normal form that is no value gets a true explanation', () => {
  const seen = new Set<string>();
  forAll(2000, closedUntyped(4), (source) => {
    const { status, result } = run(readTerm(source), { strategy: 'full', maxSteps: 50 });
    if (status !== 'done' || isValue(toNamed(result))) return;
    const { kind, obstacle, text, unentered } = explainOutcome(Quoter.of(result, PRELUDE), PAPER);
    expect([kind, unentered]).toEqual(['stuck', null]);
    expect(text).toMatch(SENTENCE);
    expect(obstacle && CLAIMS[obstacle.kind]?.(toNamed(subtermAt(result, obstacle.path))), text).toBe(true);
    seen.add(obstacle?.kind as string);
  });
  expect(seen).toEqual(new Set(Object.keys(CLAIMS)));
});

test('"why?" has an answer for every subterm, true to the strategy', () =>
  forAll(500, fc.tuple(untyped(4), fc.constantFrom(...STRATEGIES)), ([source, strategy]) => {
    const term = readTerm(source);
    const next = finish(nextMove(term, { strategy, whatIf: PAPER }));
    const situation = { quoter: Quoter.of(term, PRELUDE), strategy, whatIf: PAPER, next };
    const redexPaths = [...redexes(term)].map(({ path }) => path);
    for (const path of pathsIn(term).slice(0, 30)) {
      const { kind, text, redex } = why(situation, path);
      expect(text).toMatch(SENTENCE);
      expect([redex !== null, kind === 'next']).toEqual([redexPaths.includes(path), path === next?.path]);
      if (kind === 'under-lambda') expect(termsAlong(term, path).map((t) => t.kind)).toContain('lambda');
      if (kind === 'left-first') expect((next?.path as string) < path).toBe(true);
    }
  }));

test('a quoted redex, put back into its quoted context, reads as the term on screen', () => {
  const NAMES = 'open = (λx. x) y; leave = λx. (λy. throw a y) x; ';
  const sources = fc.oneof(untyped(4), tangled(4), tangled(4, ['x', 'y', 'open', 'leave']));
  forAll(400, withChoices(sources, 3), ([source, choices]) => {
    const { terms, definitions } = readProgram(NAMES + source);
    for (const term of walk(terms[0].term, choices).filter(({ size }) => size < 200)) {
      const quoter = Quoter.of(term, definitions);
      for (const { path } of [...redexes(term)].slice(0, 6)) {
        const text = quoter.context('', path, 9999).replace('□', () => `(${quoter.print(path, 9999)})`);
        expect(equal(readTerm(text, definitions), term), text).toBe(true);
      }
    }
  });
});

test('a context has the names on screen, though nothing in it forces them', () => {
  const { result } = run(readTerm('(λf. catch α. f ()) (λy. throw α y)'), { maxSteps: 1 });
  expect(Quoter.of(result, PRELUDE).context('', '0')).toBe("catch α'. □");
});
