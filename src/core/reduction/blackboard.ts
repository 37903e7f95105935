// The `blackboard` strategy, which is ours: call by value at a lecturer's pace. It adds no rule.
//
// Besides the frames E there are the frames `f v … □ t …` of a function that waits for as many arguments as it has
// leading λs, of which `rec` is one. On the way down through both kinds, `catch` and `try`, the first of these applies:
//
//   jump   frames around  throw α t          ↠  throw α t          and the same for `raise v`
//   catch  catch α. throw α v                ↠  v                  if α ∉ FCV v
//   over   name v … v, with all arguments    ↠  where `value` ends on it, if the name is stepped over
//   call   f v … v                           ↠  one β for each argument
//   step   any other redex                   →  its one step

import { LIMITS, SizeLimitError } from '../support/index.ts';
import {
  carriesValue,
  childAt,
  type DefinedName,
  isHandler,
  isJump,
  isJumpRule,
  isValue,
  nameOfJump,
  type Path,
  type Side,
  spineOf,
  type Term,
  throwsToNearestCatch,
} from '../syntax/index.ts';
import { bodyOf, missingArguments } from './calls.ts';
import { evaluationSide } from './contexts.ts';
import { Machine } from './machine.ts';
import type { Move, MoveKind } from './move.ts';
import { isCallRule, type RuleName, ruleAt } from './relation.ts';
import type { Strategy } from './strategies.ts';
import { calleeOf, isQuiet, needsValue } from './textbook.ts';
import type { WhatIf } from './what-if.ts';
import { type Level, pathTo, plug, type Surroundings, surroundings, wholeTerm } from './zipper.ts';

export interface BlackboardOptions {
  /** By default the prelude's names, and those in an `@over` line. */
  readonly stepsOver?: (name: DefinedName) => boolean;
  /** For all moves together. Without it, each call that is stepped over has the usual limit of a run. */
  readonly maxSteps?: number;
  readonly strategy?: Strategy;
}

interface Context extends Level {
  readonly outer: Context | null;
  /** Under `textbook`: whether this level or an outer one needs the value. */
  readonly isNeeded: boolean;
}

/** A move that has been found, on the subterm `focus`. */
interface Plan {
  readonly kind: MoveKind;
  readonly rule: RuleName;
  readonly focus: Term;
  readonly context: Context | null;
  readonly steps: number;
  /** How many levels below `focus` its subject lies, and the innermost of those. */
  readonly levels: number;
  readonly innermost: Level | null;
  readonly name: DefinedName | null;
  /** Known for a call that has been tried. */
  readonly result: Term | null;
}

/** Calls that fail may cost this many times `maxSteps` in all. Recursion would otherwise make a run quadratic. */
const PATIENCE = 4;

const isFinished = (t: Term): boolean => isValue(t) || carriesValue(t);
const isFunctionPart = (level: Context | null): level is Context & { parent: { kind: 'apply' } } =>
  level !== null && level.side === '0' && level.parent.kind === 'apply';

export class Blackboard {
  /** Single steps taken, and those spent on calls that then could not be stepped over. */
  steps = 0;
  wasted = 0;
  private context: Context | null = null;
  private plan: Plan | null = null;
  /** The calls to try before `plan` stands, outermost first. */
  private calls: Plan[] = [];
  private trial: Machine | null = null;
  private trialSteps = 0;

  constructor(
    private focus: Term,
    private readonly whatIf: WhatIf,
    private readonly options: BlackboardOptions = {},
    private size = focus.size,
  ) {
    this.search();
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
    return wholeTerm(this.focus, this.context);
  }

  /** The next move with at most so many levels of its context. */
  near(levels: number): Surroundings {
    return surroundings(this.plan?.focus ?? this.focus, this.plan ? this.plan.context : this.context, levels);
  }

  /** Where the search stands: at the next move, or where it gave up. */
  path(): Path {
    return pathTo(this.plan ? this.plan.context : this.context);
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
    const result = onStep || steps < plan.steps || !plan.result ? this.replay(plan.focus, steps, onStep) : plan.result;
    const size = this.size + result.size - plan.focus.size;
    if (size > LIMITS.termNodes) throw new SizeLimitError();
    this.size = size;
    this.steps += steps;
    this.focus = result;
    this.context = plan.context;
    while (this.context && (isValue(this.focus) || isJump(this.focus))) this.ascend(this.context);
    this.search();
    return isCallRule(plan.rule) || plan.rule === 'delta' ? plan.focus.size : plan.steps;
  }

  private replay(subterm: Term, steps: number, onStep?: (rule: RuleName) => void): Term {
    const machine = new Machine(subterm, 'value', this.whatIf, this.size);
    const rules: RuleName[] = [];
    for (let left = steps; left > 0; left--) {
      if (onStep) rules.push(machine.rule as RuleName);
      machine.step();
    }
    for (const rule of rules) onStep?.(rule);
    return machine.term();
  }

  private allowance(): number {
    const { maxSteps } = this.options;
    return maxSteps === undefined ? LIMITS.steps : Math.min(maxSteps - this.steps, PATIENCE * maxSteps - this.wasted);
  }

  private ascend(level: Context): void {
    this.focus = plug(level, this.focus);
    this.context = level.outer;
  }

  private descend(side: Side): void {
    const { focus: parent, context: outer } = this;
    const isNeeded = this.options.strategy === 'textbook' && (outer?.isNeeded || needsValue(parent, side));
    this.context = { parent, side, outer, isNeeded };
    this.focus = childAt(this.focus, side) as Term;
  }

  /** A plan for the subterm that lies `levels` above the focus. */
  private planAbove(levels: number, kind: MoveKind, rule: RuleName, steps: number, name: Plan['name'] = null): Plan {
    let { focus, context } = this;
    for (let left = levels; left > 0 && context; left--, context = context.outer) focus = plug(context, focus);
    const isSingle = steps === 1 && name === null;
    return {
      kind: isSingle ? 'step' : kind,
      rule,
      focus,
      context,
      steps,
      levels,
      innermost: this.context,
      name,
      result: null,
    };
  }

  private search(): void {
    this.plan = null;
    // The calls that have been passed since the last catch. A jump from further in discards them.
    let sinceCatch = 0;
    while (!isValue(this.focus)) {
      const { focus, context } = this;
      if (isJump(focus) && context && !isHandler(context.parent)) {
        this.calls.length = sinceCatch;
        this.plan = this.jump();
        return;
      }
      this.noteCalls();
      const rule = ruleAt(focus, this.whatIf);
      if (rule !== null && isCallRule(rule)) this.plan = this.callOrWait(rule);
      else if (rule === 'catch1' && isCaughtValue(focus)) this.plan = this.planAbove(0, 'catch', rule, 2);
      else if (rule !== null && !isJumpRule(rule)) this.plan = this.planAbove(0, 'step', rule, 1);
      else {
        if (isHandler(focus)) sinceCatch = this.calls.length;
        this.descend(evaluationSide(focus) as Side);
      }
      if (this.plan) return;
    }
  }

  /** The focus is a jump. A waiting function takes its earlier arguments before the jump can discard it. */
  private jump(): Plan {
    let levels = 0;
    let steps = 0;
    for (let level = this.context; level && !isHandler(level.parent); level = level.outer) {
      const { parent, side } = level;
      levels++;
      steps += 1 + (parent.kind === 'apply' && side === '1' && !isValue(parent.fn) ? spineOf(parent.fn).given : 0);
    }
    return this.planAbove(levels, 'jump', nameOfJump(this.focus), steps);
  }

  /** The focus is a call. If its function still waits for an argument, the focus moves there and there is no plan. */
  private callOrWait(rule: RuleName): Plan | null {
    let taken = 1;
    let { context } = this;
    let inner = bodyOf(bodyOf(childAt(this.focus, '0') as Term) as Term);
    for (; inner && isFunctionPart(context); inner = bodyOf(inner), context = context.outer) {
      if (!isValue(context.parent.arg) && !this.whatIf.anyBeta) {
        for (; taken > 0; taken--) this.ascend(this.context as Context);
        this.descend('1');
        return null;
      }
      taken++;
    }
    return this.planAbove(taken - 1, 'call', rule, taken);
  }

  /** Notes the calls of names that are stepped over, where the name is the focus or a value at its head. */
  private noteCalls(): void {
    for (let head = this.focus, given = 0; ; given++) {
      const name = head.origin?.definition;
      if (name && (this.options.stepsOver?.(name) ?? name.isSteppedOver)) this.noteCall(name, head, given);
      if (head.kind !== 'apply' || !isValue(head.fn) || !isValue(head.arg)) return;
      head = head.fn;
    }
  }

  private noteCall(name: DefinedName, named: Term, given: number): void {
    const above = missingArguments(named) - given;
    let { context } = this;
    for (let left = above; left > 0; left--, context = context.outer) {
      if (!isFunctionPart(context) || !isValue(context.parent.arg)) return;
    }
    if (above >= 0) this.calls.push({ ...this.planAbove(above, 'over', 'beta', 0, name), levels: above + given });
  }
}

/** For t = catch α. throw α s: whether s is a value that can leave the catch too. */
function isCaughtValue(t: Term): boolean {
  const thrown = childAt(childAt(t, '0') as Term, '0') as Term;
  return isValue(thrown) && !throwsToNearestCatch(thrown);
}
