// A term split into a context and the strategy's next redex.
// After a step the search resumes near the last redex, so a step costs what it changes and not the depth.

import { LIMITS, SizeLimitError } from '../support/index.ts';
import {
  childAt,
  isDelayed,
  isFinished,
  isValue,
  isValueOrJump,
  type Path,
  type Side,
  type Term,
} from '../syntax/index.ts';
import type { Clause } from './clause.ts';
import { hasRedex, hasValueRedex } from './contents.ts';
import { evaluationSide } from './contexts.ts';
import { clauseAt, isCallRule, type RuleName } from './relation.ts';
import type { Redex } from './step.ts';
import { type Order, passesOver, searchSide } from './strategies.ts';
import type { WhatIf } from './what-if.ts';
import { type Level, pathTo, plug, type Surroundings, surroundings, wholeTerm } from './zipper.ts';

interface Context extends Level {
  readonly outer: Context | null;
  /** Whether this level or an outer one has a redex on its left, which `full` passed for the `value` redex. */
  readonly passedRedex: boolean;
  /** Whether this level or an outer one is a `catch α` that only a free α keeps from being a redex. */
  readonly inBlockedCatch: boolean;
  /** Whether the hole is the body of a λ or of an arm, where `value` never goes. */
  readonly isDelayed: boolean;
}

export class Machine {
  private clause: Clause<RuleName> | null = null;
  private context: Context | null = null;
  /** The last step that gave a function. Recursion tends to repeat one, as `map f` and `insert x` do. */
  private partialCall: { readonly redex: Term; readonly reduct: Term } | null = null;
  /** Of the whole term. */
  size: number;

  constructor(
    private focus: Term,
    private readonly strategy: Order,
    private readonly whatIf: WhatIf,
    /** Where the term is part of a larger one: the size of the whole, which is what the limit is about. */
    wholeSize = focus.size,
  ) {
    this.size = wholeSize;
    this.descend(focus, null);
  }

  /** The rule of the next step, or null where the strategy stops. */
  get rule(): RuleName | null {
    return this.clause === null ? null : this.clause.rule;
  }

  /** An independent machine in the same state. The context is shared, so this is cheap. */
  copy(): Machine {
    const copy = new Machine(this.focus, this.strategy, this.whatIf);
    copy.context = this.context;
    copy.size = this.size;
    return copy;
  }

  /** The whole term. Costs the depth of the context. */
  term(): Term {
    return wholeTerm(this.focus, this.context);
  }

  /** The redex with at most so many levels of its context. */
  near(levels: number): Surroundings {
    return surroundings(this.focus, this.context, levels);
  }

  /** The next redex. Costs the depth of the context. */
  redex(): Redex | null {
    return this.rule && { rule: this.rule, path: this.path() };
  }

  /** Where the search stands: at the redex, or where it gave up. */
  path(): Path {
    return pathTo(this.context);
  }

  /** The nodes that the next step may have to visit: a measure of its cost. */
  weight(): number {
    const { focus } = this;
    if (isCallRule(this.rule) && focus.kind === 'apply') return focus.fn.size;
    if (focus.kind === 'match' || focus.kind === 'try') return focus.right.size;
    return this.rule === 'delta' ? focus.size : 1;
  }

  /** Takes the next step, where `rule` is not null. After a SizeLimitError the machine is unchanged. */
  step(): void {
    const redex = this.focus;
    const reduct = this.contracted(redex);
    const size = this.size + reduct.size - redex.size;
    if (size > LIMITS.termNodes) throw new SizeLimitError();
    this.size = size;
    let focus = reduct;
    let { context } = this;

    // Under a λ, dropping the last throw to α can make a distant `catch α` a redex.
    for (
      let before = redex;
      context?.inBlockedCatch && focus.continuations !== before.continuations;
      context = context.outer
    ) {
      before = context.parent;
      focus = plug(context, focus);
    }
    // Otherwise only a value or a jump can make its parent a redex, and a λ or an arm stays one whatever its body is.
    // `applicative` has no use for that parent while a redex is left inside.
    if (this.strategy !== 'applicative')
      for (; context && isValueOrJump(focus) && !context.isDelayed; context = context.outer)
        focus = plug(context, focus);
    if (this.strategy !== 'value' && this.strategy !== 'name') {
      for (; context?.passedRedex && !hasValueRedex(focus, this.whatIf); context = context.outer)
        focus = plug(context, focus);
      for (; context && !hasRedex(focus, this.whatIf); context = context.outer) focus = plug(context, focus);
    }
    this.descend(focus, context);
  }

  private contracted(redex: Term): Term {
    const last = this.partialCall;
    if (last?.redex.first === redex.first && last.redex.second === redex.second && last.redex.label === redex.label)
      return last.reduct;
    const reduct = (this.clause as Clause).contract(redex);
    if (reduct.kind === 'lambda') this.partialCall = { redex, reduct };
    return reduct;
  }

  private descend(from: Term, around: Context | null): void {
    const { strategy, whatIf } = this;
    let focus = from;
    let context = around;
    let clause: Clause<RuleName> | null;
    for (;;) {
      const hole = isValue(focus) ? null : evaluationSide(focus);
      clause = mayBeRedex(focus, hole, whatIf) && !passesOver(strategy, focus, whatIf) ? clauseAt(focus, whatIf) : null;
      const side = clause === null ? searchSide(strategy, focus, hole, whatIf) : null;
      if (side === null) break;
      const passedRedex =
        strategy === 'full' &&
        (context?.passedRedex || (side === '1' && hasRedex(childAt(focus, '0') as Term, whatIf)));
      const inBlockedCatch = context?.inBlockedCatch || isBlockedCatch(focus);
      context = {
        parent: focus,
        side,
        outer: context,
        passedRedex,
        inBlockedCatch,
        isDelayed: strategy !== 'value' && isDelayed(focus, side),
      };
      focus = childAt(focus, side) as Term;
    }
    this.clause = clause;
    this.focus = focus;
    this.context = context;
  }
}

/** The rules need not be asked about a term that still waits for the part in its hole. */
const mayBeRedex = (t: Term, hole: Side | null, whatIf: WhatIf): boolean =>
  hole !== null && (whatIf.anyBeta || isValueOrJump(childAt(t, hole) as Term));

/** For a t that is no redex. */
export const isBlockedCatch = (t: Term): boolean => t.kind === 'catch' && isFinished(t.body);
