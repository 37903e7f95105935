// Following a strategy for many steps.

import { LIMITS, SizeLimitError } from '../limits.ts';
import type { Term } from '../syntax/term.ts';
import { finish, type Task } from '../task.ts';
import { Machine } from './machine.ts';
import type { RuleName } from './rules.ts';
import type { Strategy } from './strategies.ts';
import { PAPER, type WhatIf } from './what-if.ts';

export type RunStatus = 'done' | 'step-limit' | 'size-limit';

export interface RunOptions {
  readonly strategy?: Strategy;
  readonly whatIf?: WhatIf;
  readonly maxSteps?: number;
  /** Told the rule of each step taken. */
  readonly onStep?: (rule: RuleName) => void;
}

export interface Run {
  readonly status: RunStatus;
  readonly steps: number;
  /** The last term reached; at the size limit, the last one that fitted. */
  readonly result: Term;
}

/** Work between two yields, in nodes visited: well under a millisecond. */
const BURST = 4096;

/**
 * Steps the machine until it stops, has taken `maxSteps`, or `after` returns true for the rule just used.
 * Yields the steps taken so far.
 */
export function* advance(
  machine: Machine,
  maxSteps: number,
  after?: (rule: RuleName) => unknown,
): Task<{ status: RunStatus; steps: number }> {
  let steps = 0;
  let interrupted = false;
  // A plain function, since engines optimise its loop far better than one inside a generator.
  const burst = (): void => {
    for (let work = 0; work < BURST && machine.rule !== null && steps < maxSteps && !interrupted; ) {
      const { rule } = machine;
      work += machine.weight();
      machine.step();
      steps++;
      interrupted = after?.(rule) === true;
    }
  };
  try {
    for (burst(); machine.rule !== null && steps < maxSteps && !interrupted; burst()) yield steps;
  } catch (error) {
    if (error instanceof SizeLimitError) return { status: 'size-limit', steps };
    throw error;
  }
  return { status: machine.rule === null || interrupted ? 'done' : 'step-limit', steps };
}

/** Follows a strategy until it stops or meets a limit. */
export function run(term: Term, options: RunOptions = {}): Run {
  const { strategy = 'value', whatIf = PAPER, maxSteps = LIMITS.steps, onStep } = options;
  const machine = new Machine(term, strategy, whatIf);
  const outcome = finish(advance(machine, maxSteps, onStep && ((rule) => void onStep(rule))));
  return { ...outcome, result: machine.term() };
}
