// The properties check that each listed part lands where it is said to. These check that none is left off the list.

import { expect, test } from 'vitest';
import { partsOfMove } from '../../../src/core/reduction/parts.ts';
import { nextMove } from '../../../src/core/reduction/walker.ts';
import { finish } from '../../../src/core/support/task.ts';
import { subtermAt } from '../../../src/core/syntax/path.ts';
import { read } from '../../support/concrete.ts';

/** Each part of the next move as `letter: from → to`, with a dot before each path. */
function partsIn(source: string, strategy: 'value' | 'blackboard'): string {
  const { term } = read(source);
  const move = finish(nextMove(term, { strategy, whatIf: {} }));
  return partsOfMove(move, subtermAt(term, move.path))
    .map(({ letter, from, to }) => [`${letter}: .${from} →`, ...to.map((path) => `.${path}`)].join(' '))
    .join(', ');
}

test.each([
  ['(λx. x x) y', 't: .00 → ., v: .1 → .0 .1'],
  ['f (throw a x)', 'throw α t: .1 → .'],
  ['catch a. throw a x', 't: .00 → .0'],
  ['catch a. throw b x', 'throw β v: .0 → .'],
  ['catch a. x', 'v: .0 → .'],
  ['lrec r s []', 'vᵣ: .001 → ., vₛ: .01 →'],
  ['lrec r s (h :: t)', 'vᵣ: .001 → .1001, vₛ: .01 → .000 .101, vₕ: .101 → .001, vₜ: .11 → .01 .11'],
])('the parts of the step of %s', (source, parts) => expect(partsIn(source, 'value')).toBe(parts));

test.each([
  ['(λx y. y x) a b', 't: .0000 → ., v: .01 → .1, v: .1 → .0'],
  ['f (g (throw a x))', 'throw α t: .11 → .'],
  ['catch a. throw a x', 'v: .00 → .'],
])('the parts of the move of %s', (source, parts) => expect(partsIn(source, 'blackboard')).toBe(parts));
