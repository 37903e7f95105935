// The single steps behind an arrow that stands for several.

import { developmentMarks } from '../../core/confluence/development.ts';
import { type Marks, singleSteps } from '../../core/confluence/parallel.ts';
import { MAX_MARKS } from '../../core/confluence/triangle.ts';
import { type Move, stepsOfMove } from '../../core/reduction/move.ts';
import type { Step } from '../../core/reduction/step.ts';
import type { WhatIf } from '../../core/reduction/what-if.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Task } from '../../core/task.ts';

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
