// What `fatesIn` says becomes of each node is what the rules do to it.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fatesIn } from '../../src/core/reduction/fates.ts';
import { forecastOf, isDiscardedBy } from '../../src/core/reduction/forecast.ts';
import { afterMove, oneStep } from '../../src/core/reduction/move.ts';
import { nextMove } from '../../src/core/reduction/walker.ts';
import { finish } from '../../src/core/support/task.ts';
import { subterms, withChildren } from '../../src/core/syntax/children.ts';
import { subtermAt } from '../../src/core/syntax/path.ts';
import { readTerm, redexes } from '../../src/library.ts';
import { forAll, untyped } from '../support/arbitraries.ts';
import { EXTENDED, extendedTyped, extendedUntyped } from '../support/extended-arbitraries.ts';
import { pathsIn } from '../support/walks.ts';

const terms = fc.oneof(
  untyped(4).map((source) => [source]),
  fc.oneof(extendedUntyped(3), extendedTyped(3)).map((source) => [source, true]),
);

/** Each node gets a label of its own, which the rules hand on wherever they keep or copy that node. */
function tagged(t, path = '') {
  const [first, second] = subterms(t).map((child, side) => tagged(child, path + side));
  return withChildren({ label: { ...t.label, path } }, first, second);
}

function* movesIn(term, whatIf) {
  for (const redex of [...redexes(term, whatIf)].slice(0, 6)) yield oneStep(redex);
  const move = finish(nextMove(term, { strategy: 'blackboard', whatIf }));
  if (move && move.kind !== 'over') yield move;
}

test.each([false, true])(
  'each node of the result is the node that it is said to have been (any-beta: %s)',
  (anyBeta) => {
    const rules = new Set();
    forAll(400, terms, ([source, isExtended]) => {
      const [term, whatIf] = [tagged(readTerm(source, isExtended && EXTENDED)), { anyBeta }];
      for (const move of term.size < 150 ? movesIn(term, whatIf) : []) {
        rules.add(move.kind === 'step' ? move.rule : move.kind);
        const [result, { before, after }] = [afterMove(term, move, whatIf), fatesIn(term, move, whatIf)];
        const copies = new Map(pathsIn(term).map((path) => [path, []]));
        for (const path of pathsIn(result)) {
          const { kind, label } = subtermAt(result, path);
          const origin = before(path);
          // Renumbering and the rules `catch1` and `cons` make like nodes anew, and those have no tag.
          if (label.path !== undefined) expect(origin).toBe(label.path);
          if (origin === null) continue;
          expect(subtermAt(term, origin).kind).toBe(kind);
          copies.get(origin).push(path);
        }
        const forecast = forecastOf(term, move, 1000);
        for (const [path, places] of copies) {
          expect(after(path).toSorted()).toEqual(places.toSorted());
          if (isDiscardedBy(forecast, path)) expect(places).toEqual([]);
        }
      }
    });
    expect([...rules]).toEqual(
      expect.arrayContaining(
        'beta throw catch1 catch2 catch3 nil cons rec match if delta raise try1 try2 try3 jump call'.split(' '),
      ),
    );
  },
);

test.each([
  ['(λx. f x x) 1', { passings: [{ name: 'x', from: '1', to: ['0001', '001'] }], discarded: [] }],
  ['(λx. 0) 1', { discarded: [{ path: '1', except: null }] }],
  ['catch α. f (throw α 1)', { discarded: [{ path: '0', except: '01' }], jump: { from: '01', lands: '' } }],
  ['f (throw α 1)', { jump: { from: '1', lands: null } }],
  ['lrec 0 f []', { chosen: '001', discarded: [{ path: '01', except: null }] }],
  ['if false then 1 else 2', { chosen: '11', discarded: [{ path: '1', except: '11' }] }],
  ['1 + 2', { isWorkedOut: true }],
])('the forecast for %s', (source, expected) => {
  const term = readTerm(source, EXTENDED);
  expect(forecastOf(term, oneStep([...redexes(term)][0]), 10)).toMatchObject(expected);
});
