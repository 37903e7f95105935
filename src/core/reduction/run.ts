// Following a strategy to its end in one call.

import { finish, LIMITS } from '../support/index.ts';
import type { Term } from '../syntax/index.ts';
import type { BlackboardOptions } from './blackboard.ts';
import type { RuleName } from './relation.ts';
import { type Strategy, takesMoves } from './strategies.ts';
import { type RunStatus, walkerOn } from './walker.ts';
import { PAPER, type WhatIf } from './what-if.ts';

export interface RunOptions {
  readonly strategy?: Strategy;
  readonly whatIf?: WhatIf;
  /** Counts single steps, whatever the strategy. */
  readonly maxSteps?: number;
  /** Told the rule of each single step taken. */
  readonly onStep?: (rule: RuleName) => void;
  /** Told the whole term after each move of `blackboard` or `textbook`, or each step of another strategy. */
  readonly onLine?: (term: Term) => void;
}

export interface Run {
  readonly status: RunStatus;
  readonly steps: number;
  /** Only under `blackboard` and `textbook`. */
  readonly moves?: number;
  /** The last term reached; at the size limit, the last one that fitted. */
  readonly result: Term;
}

/** Follows a strategy until it stops or meets a limit. */
export const run: (term: Term, options?: RunOptions) => Run = runAtPace;

/** The same, with a choice of the names to step over, which the library does not promise. */
export function runAtPace(term: Term, options: RunOptions & BlackboardOptions = {}): Run {
  const { strategy = 'value', whatIf = PAPER, maxSteps = LIMITS.steps, stepsOver, onStep, onLine } = options;
  const walker = walkerOn(term, { strategy, whatIf, maxSteps, stepsOver });
  const onMove = onLine && (() => void onLine(walker.term()));
  const { status, steps, moves } = finish(walker.walk(maxSteps, { onStep, onMove }));
  return { status, steps, ...(takesMoves(strategy) && { moves }), result: walker.term() };
}
