// The `blackboard` strategy, which is ours: call by value at a lecturer's pace. It adds no rule.
// This takes the moves that `blackboard-search.ts` finds, and tries out the calls that may be stepped over.

import { LIMITS, SizeLimitError } from '../support/index.ts';
import { isFinished, type Path, type Term } from '../syntax/index.ts';
import { type Plan, Search, type SearchOptions } from './blackboard-search.ts';
import { Machine } from './machine.ts';
import { afterSteps, type Move } from './move.ts';
import { isCallRule, type RuleName } from './relation.ts';
import { calleeOf, isQuiet } from './textbook.ts';
import type { WhatIf } from './what-if.ts';
import { pathTo, type Surroundings, surroundings, wholeTerm } from './zipper.ts';

export interface BlackboardOptions extends SearchOptions {
  /** For all moves together. Without it, each call that is stepped over has the usual limit of a run. */
  readonly maxSteps?: number;
}

/** Calls that fail may cost this many times `maxSteps` in all. Recursion would otherwise make a run quadratic. */
const PATIENCE = 4;

export class Blackboard {
  /** Single steps taken, and those spent on calls that then could not be stepped over. */
  steps = 0;
  wasted = 0;
  private search: Search;
  /** The move that the search found, or in its place a call that could be stepped over. */
  private plan: Plan | null;
  /** The calls still to try before `plan` stands, outermost first. */
  private calls: Plan[];
  private trial: Machine | null = null;
  private trialSteps = 0;

  constructor(
    term: Term,
    private readonly whatIf: WhatIf,
    private readonly options: BlackboardOptions,
    private size = term.size,
  ) {
    this.search = new Search(term, null, whatIf, options);
    this.plan = this.search.plan;
    this.calls = this.search.calls;
  }

  /** An independent walker in the same state. */
  copy(): Blackboard {
    const copy: Blackboard = Object.assign(Object.create(Blackboard.prototype), this);
    copy.calls = [...this.calls];
    copy.trial = this.trial?.copy() ?? null;
    return copy;
  }

  /** Until this is true, `tryCall` has work to do and the next move is not known. */
  get isDecided(): boolean {
    return this.calls.length === 0;
  }

  /** The rule at the heart of the next move, or null where the strategy stops. */
  get rule(): RuleName | null {
    return this.plan?.rule ?? null;
  }

  /** Whether `textbook` takes the next move without writing a line before it. */
  get isQuiet(): boolean {
    const { plan } = this;
    return (
      this.options.strategy === 'textbook' &&
      plan !== null &&
      isQuiet(plan.kind, plan.rule, plan.focus, plan.context?.isNeeded === true)
    );
  }

  /** The function that the next move calls, if it has a name. */
  get callee(): string | null {
    return this.plan && this.plan.kind !== 'over' && isCallRule(this.plan.rule) ? calleeOf(this.plan.focus) : null;
  }

  term(): Term {
    return wholeTerm(this.search.focus, this.search.context);
  }

  /** The next move with at most so many levels of its context. */
  near(levels: number): Surroundings {
    const { focus, context } = this.plan ?? this.search;
    return surroundings(focus, context, levels);
  }

  /** Where the search stands: at the next move, or where it gave up. */
  path(): Path {
    return pathTo((this.plan ?? this.search).context);
  }

  /** The next move, in a term where it stands at `path`. */
  moveAt(path: Path): Move | null {
    if (this.plan === null) return null;
    const { kind, rule, steps, name, levels, innermost } = this.plan;
    const subject = kind === 'jump' ? pathTo(innermost, levels) : '0'.repeat(kind === 'over' ? levels : 0);
    return { kind, rule, steps, name, subject, path };
  }

  /** Runs the outermost call that might be stepped over for about `most` nodes of work. Returns the work done. */
  tryCall(most: number): number {
    const [call] = this.calls;
    this.trial ??= new Machine(call.focus, 'value', this.whatIf, this.size);
    const { trial } = this;
    const allowance = this.allowance();
    let work = 1;
    try {
      for (; trial.rule !== null && this.trialSteps < allowance; this.trialSteps++) {
        if (work >= most) return work;
        work += trial.weight();
        trial.step();
      }
    } catch (error) {
      if (!(error instanceof SizeLimitError)) throw error;
    }
    const result = trial.rule === null && this.trialSteps > 0 ? trial.term() : null;
    if (result && isFinished(result)) {
      this.plan = { ...call, rule: this.rule ?? call.rule, steps: this.trialSteps, result };
      this.calls = [];
    } else {
      // It is stuck or has met a limit, so the next call further in, or else an ordinary move, is taken.
      this.wasted += this.trialSteps;
      this.calls.shift();
    }
    this.trial = null;
    this.trialSteps = 0;
    return work;
  }

  /** Takes the next move, once it is decided. Returns its cost in nodes. After a SizeLimitError nothing has changed. */
  take(onStep?: (rule: RuleName) => void): number {
    const plan = this.plan as Plan;
    // So that a run ends exactly at its limit, a move that would pass it gives way to its first step.
    const steps = this.steps + plan.steps > (this.options.maxSteps ?? Number.POSITIVE_INFINITY) ? 1 : plan.steps;
    const known = onStep || steps < plan.steps ? null : plan.result;
    const result = known ?? afterSteps(plan.focus, steps, this.whatIf, this.size, onStep);
    const size = this.size + result.size - plan.focus.size;
    if (size > LIMITS.termNodes) throw new SizeLimitError();
    this.size = size;
    this.steps += steps;
    this.search = new Search(result, plan.context, this.whatIf, this.options);
    this.plan = this.search.plan;
    this.calls = this.search.calls;
    return isCallRule(plan.rule) || plan.rule === 'delta' ? plan.focus.size : plan.steps;
  }

  private allowance(): number {
    const { maxSteps } = this.options;
    return maxSteps === undefined ? LIMITS.steps : Math.min(maxSteps - this.steps, PATIENCE * maxSteps - this.wasted);
  }
}
