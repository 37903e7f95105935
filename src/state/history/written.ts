// A line of a written reduction as a move of a history. It leads to the term as it was written, right or wrong.

import { afterMove, type Move, nextMove, oneStep } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { equal, hashOf, isValue, type Path, sameNode, subterms, type Term } from '../../core/syntax/index.ts';
import { type Calculus, type Checked, checkLine } from '../../teaching/index.ts';
import type { Arrow, WrittenLine } from '../../text/index.ts';

export interface Followed extends Checked {
  readonly arrow: Arrow;
  /** The step or blackboard move that it is, if it is one. */
  readonly move: Move | null;
  /** The smallest subterm outside which nothing changes. */
  readonly within: Path;
}

function placeOfChange(from: Term, to: Term): Path {
  const sides: number[] = [];
  for (let [a, b] = [from, to]; sameNode(a, b); ) {
    const [parts, others] = [subterms(a), subterms(b)];
    const changed = [...parts.keys()].filter((side) => others[side] && hashOf(parts[side]) !== hashOf(others[side]));
    // A function that has become another value has been called.
    if (
      changed.length !== 1 ||
      (a.kind === 'apply' &&
        changed[0] === 0 &&
        (isValue(a.fn) || (a.fn.kind !== 'apply' && isValue(others[0]) && others[0].kind !== 'lambda')))
    )
      break;
    sides.push(changed[0]);
    [a, b] = [parts[changed[0]], others[changed[0]]];
  }
  return sides.join('');
}

export function* followLine(from: Term, line: WrittenLine, calculus: Calculus): Task<Followed> {
  const { whatIf } = calculus;
  const checked = yield* checkLine(from, line, calculus);
  const { arrow, term } = line;
  let move: Move | null = null;
  if (checked.verdict === 'holds' && arrow === '→') move = oneStep(checked.redexes[0]);
  if (checked.verdict === 'holds' && arrow === '↠') {
    for (const strategy of ['blackboard', 'textbook'] as const) {
      const next: Move | null = move
        ? null
        : yield* nextMove(from, { strategy, whatIf, maxSteps: checked.steps + 1000 });
      if (next && equal(afterMove(from, next, whatIf), term)) move = next;
    }
  }
  return { ...checked, arrow, move, within: placeOfChange(from, term) };
}
