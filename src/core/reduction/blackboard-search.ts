// Finding the next move of `blackboard`.
//
// Besides the frames E there are the frames `f v … □ t …` of a function that waits for as many arguments as it has
// leading λs, of which `rec` is one. On the way down through both kinds, `catch` and `try`, the first of these applies:
//
//   jump   frames around  throw α t          ↠  throw α t          and the same for `raise v`
//   catch  catch α. throw α v                ↠  v                  if α ∉ FCV v
//   over   name v … v, with all arguments    ↠  where `value` ends on it, if the name is stepped over
//   call   f v … v                           ↠  one β for each argument
//   step   any other redex                   →  its one step

import {
  childAt,
  type DefinedName,
  isHandler,
  isJump,
  isJumpRule,
  isValue,
  isValueOrJump,
  nameOfJump,
  type Side,
  spineOf,
  type Term,
  throwsToNearestCatch,
} from '../syntax/index.ts';
import { bodyOf, missingArguments } from './calls.ts';
import { evaluationSide } from './contexts.ts';
import type { MoveKind } from './move.ts';
import { isCallRule, type RuleName, ruleAt } from './relation.ts';
import type { Strategy } from './strategies.ts';
import { needsValue } from './textbook.ts';
import type { WhatIf } from './what-if.ts';
import { type Level, plug } from './zipper.ts';

export interface SearchOptions {
  /** By default the prelude's names, and those in an `@over` line. */
  readonly stepsOver?: (name: DefinedName) => boolean;
  readonly strategy?: Strategy;
}

interface Context extends Level {
  readonly outer: Context | null;
  /** Under `textbook`: whether this level or an outer one needs the value. */
  readonly isNeeded: boolean;
}

/** A move that has been found, on the subterm `focus`. */
export interface Plan {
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

const isFunctionPart = (level: Context | null): level is Context & { parent: { kind: 'apply' } } =>
  level !== null && level.side === '0' && level.parent.kind === 'apply';

/** One search, which starts where the last move ended. Afterwards `focus` and `context` say where it stopped. */
export class Search {
  /** The calls on the way that may be stepped over, outermost first. Only running one tells whether it can be. */
  readonly calls: Plan[] = [];
  /** The move to make if none can. Null where the strategy stops. */
  readonly plan: Plan | null;

  constructor(
    public focus: Term,
    public context: Context | null,
    private readonly whatIf: WhatIf,
    private readonly options: SearchOptions,
  ) {
    while (this.context && isValueOrJump(this.focus)) this.ascend(this.context);
    this.plan = this.find();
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

  private find(): Plan | null {
    // The calls that have been passed since the last catch. A jump from further in discards them.
    let sinceCatch = 0;
    while (!isValue(this.focus)) {
      const { focus, context } = this;
      if (isJump(focus) && context && !isHandler(context.parent)) {
        this.calls.length = sinceCatch;
        return this.jump();
      }
      this.noteCalls();
      const rule = ruleAt(focus, this.whatIf);
      if (rule === null || isJumpRule(rule)) {
        if (isHandler(focus)) sinceCatch = this.calls.length;
        this.descend(evaluationSide(focus) as Side);
      } else if (isCallRule(rule)) {
        const call = this.callOrWait(rule);
        if (call) return call;
      } else if (rule === 'catch1' && isCaughtValue(focus)) return this.planAbove(0, 'catch', rule, 2);
      else return this.planAbove(0, 'step', rule, 1);
    }
    return null;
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
