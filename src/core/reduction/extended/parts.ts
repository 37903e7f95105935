// The letters of the extended rules: where each stands in the redex, and where it lands in the result.

import {
  type Arm,
  armsOf,
  boundOccurrences,
  functionOf,
  type Match,
  type Path,
  subtermAt,
  type Term,
} from '../../syntax/index.ts';
import { frameSide } from '../contexts.ts';
import type { Part } from '../part.ts';
import { armFor } from './patterns.ts';
import type { ExtendedRuleName } from './rules.ts';

/** For each variable of a pattern that the value matches: where its value is. Null inside a number, which has no places. */
export function placesOfSlots(pattern: Term, value: Term): (Path | null)[] {
  const places: (Path | null)[] = [];
  const pending: [Term, Term | null, Path][] = [[pattern, value, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [p, v, path] = next;
    if (p.kind === 'slot') places.push(v && path);
    const parts = v?.kind === 'apply' ? v : null;
    if (p.kind === 'apply')
      pending.push([p.arg, parts?.arg ?? null, `${path}1`], [p.fn, parts?.fn ?? null, `${path}0`]);
  }
  return places;
}

/** The arm that a redex of `match`, `if` or `try1` takes, and where the value is that it matches. */
export function armTaken(redex: Match): { arm: Arm; path: Path; number: number; valueAt: Path } {
  const valueAt = redex.kind === 'try' ? '01' : '0';
  const taken = armFor(redex.right, subtermAt(redex, valueAt));
  let number = 0;
  for (const { arm, path } of armsOf(redex)) {
    number++;
    if (arm === taken) return { arm, path, number, valueAt };
  }
  throw new RangeError('No arm is taken.');
}

function partsOfArm(redex: Match, maxCopies?: number): Part[] {
  const { arm, path, valueAt } = armTaken(redex);
  const values = placesOfSlots(arm.left, subtermAt(redex, valueAt)).map((place, at) => ({
    letter: arm.names[at],
    from: valueAt + (place ?? ''),
    to: boundOccurrences(arm.right, maxCopies, arm.names.length - 1 - at),
    isWorkedOut: place === null,
  }));
  return [{ letter: 't', from: `${path}1`, to: [''] }, ...values];
}

export function extendedPartsOf(rule: ExtendedRuleName, redex: Term, maxCopies?: number): Part[] {
  switch (rule) {
    case 'rec': {
      const fn = subtermAt(redex, '0');
      if (fn.kind === 'member')
        return [{ letter: 'v', from: '1', to: boundOccurrences(functionOf(fn).body, maxCopies) }];
      const body = subtermAt(redex, '000');
      return [
        { letter: 't', from: '000', to: [''] },
        { letter: 'v', from: '1', to: boundOccurrences(body, maxCopies) },
        { letter: 'f', from: '0', to: boundOccurrences(body, maxCopies, 1) },
      ];
    }
    case 'match':
    case 'if':
    case 'try1':
      return partsOfArm(redex as Match, maxCopies);
    case 'delta':
      return [];
    case 'raise':
      return [{ letter: 'raise v', from: frameSide(redex) as Path, to: [''] }];
    case 'try2':
    case 'try3':
      return [{ letter: 'v', from: '0', to: [''] }];
  }
}
