// The single steps behind an arrow that stands for several.

import { developmentMarks, MAX_MARKS, type Marks, singleSteps } from '../../core/confluence/index.ts';
import { afterMove, type Move, movesIn, type Step, stepsOfMove, type WhatIf } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import type { Term } from '../../core/syntax/index.ts';

/** The first `most` single steps of a move, or of a parallel step. Null for a development of too many redexes. */
export function* openUp(from: Term, what: Move | Marks | 'all', whatIf: WhatIf, most = MAX_MARKS): Task<Step[] | null> {
  const opened = what === 'all' ? developmentMarks(from, whatIf, MAX_MARKS) : what;
  if (opened === null) return null;
  const steps: Step[] = [];
  for (const step of 'kind' in opened ? stepsOfMove(from, opened, whatIf) : singleSteps(from, opened, whatIf)) {
    if (steps.push(step) >= most) break;
    yield steps.length;
  }
  return steps;
}

/** The first `most` moves of `blackboard` in a line of `textbook`, each with the term that it gives. */
export function* openLine(from: Term, line: Move, whatIf: WhatIf, most: number): Task<{ move: Move; result: Term }[]> {
  const parts: { move: Move; result: Term }[] = [];
  for (const move of movesIn(line).slice(0, most))
    yield parts.push({
      move: { ...move, callee: null },
      result: afterMove(parts.at(-1)?.result ?? from, move, whatIf),
    });
  return parts;
}
