// Substitution t[x := v]. With indices nothing can be captured, as long as v is renumbered under each binder.

import { postpone } from '../extended/postponed.ts';
import { type Match, type Rec, withSubject } from '../extended/term.ts';
import { LIMITS, SizeLimitError } from '../limits.ts';
import { reach } from '../syntax/continuation-set.ts';
import { isSelfContained, type Term, type Throw, variable } from '../syntax/term.ts';
import { type Rewriter, rewrite } from '../syntax/traversal.ts';

class Shift implements Rewriter {
  readonly keepsOrigin = true;
  constructor(
    private readonly byLambdas: number,
    private readonly byCatches: number,
  ) {}

  replace(t: Term, lambdas: number, catches: number): Term | null {
    const variablesStay = this.byLambdas === 0 || t.lambdaReach <= lambdas;
    if (variablesStay && (this.byCatches === 0 || reach(t.continuations) <= catches)) return t;
    return t.kind === 'variable' ? variable(t.name, t.index + this.byLambdas, t.origin) : null;
  }

  target(t: Throw, catches: number): number {
    return t.index >= catches ? t.index + this.byCatches : t.index;
  }
}

/** The same term, moved under that many more λs and catches. */
const shift = (t: Term, lambdas: number, catches: number): Term =>
  isSelfContained(t) ? t : rewrite(t, new Shift(lambdas, catches));

/** The same term, moved out of a catch that it does not throw to. */
export const leaveCatch = (t: Term): Term => shift(t, 0, -1);

/** Following the links would be quadratic for a pattern with thousands of variables, so those are put in a list. */
const FEW = 32;
const listed = new WeakMap<Substitution, Term[]>();

/** [x := value] for the innermost variable, together with an `outer` substitution for those around it. */
export class Substitution implements Rewriter {
  readonly keepsOrigin = false;
  private copies: { nodes: number; readonly made: Map<string, Term> } | null = null;

  constructor(
    readonly value: Term,
    readonly outer: Substitution | null,
    /** How many variables it replaces. */
    readonly count: number,
    readonly call: Rewriter['call'],
  ) {}

  /** The same, and this value for one more variable further in. */
  and(value: Term): Substitution {
    return new Substitution(value, this, this.count + 1, this.call);
  }

  /** For the same call, but of this one value. */
  restartedWith(value: Term): Substitution {
    return only(value, this.call);
  }

  replace(t: Term, lambdas: number, catches: number): Term | null {
    if (t.lambdaReach <= lambdas) return t;
    if (t.kind !== 'variable') return null;
    const place = t.index - lambdas;
    if (place >= this.count) return variable(t.name, t.index - this.count);
    const value = this.valueAt(place);
    return isSelfContained(value) || lambdas + catches === 0 ? value : this.valueUnder(place, lambdas, catches);
  }

  target(t: Throw): number {
    return t.index;
  }

  postpone(t: Match, subject: Term, lambdas: number): Match | null {
    const armsReach = t.postponed === null ? t.held.lambdaReach : t.postponed.lambdaReach;
    if (armsReach <= lambdas) return withSubject(t, subject);
    const postponed = postpone(t, this, lambdas);
    return postponed === null ? null : withSubject(t, subject, postponed);
  }

  /** Counted from the innermost variable. */
  valueAt(place: number): Term {
    if (place > FEW) return this.inOrder()[place];
    let link: Substitution = this;
    for (let left = place; left > 0; left--) link = link.outer as Substitution;
    return link.value;
  }

  private inOrder(): Term[] {
    let values = listed.get(this);
    if (values) return values;
    values = [];
    for (let link: Substitution | null = this; link; link = link.outer) values.push(link.value);
    listed.set(this, values);
    return values;
  }

  private valueUnder(place: number, lambdas: number, catches: number): Term {
    const key = `${place} ${lambdas} ${catches}`;
    this.copies ??= { nodes: 0, made: new Map() };
    let copy = this.copies.made.get(key);
    if (copy === undefined) {
      const value = this.valueAt(place);
      // Renumbered copies share nothing, so waiting for the size of the result could use up the memory.
      this.copies.nodes += value.size;
      if (this.copies.nodes > LIMITS.termNodes) throw new SizeLimitError();
      copy = shift(value, lambdas, catches);
      this.copies.made.set(key, copy);
    }
    return copy;
  }
}

const only = (value: Term, call: Rewriter['call']): Substitution => new Substitution(value, null, 1, call);

/** body[x := value], where `body` is the body of λx. */
export const substitute = (body: Term, value: Term): Term => rewrite(body, only(value, null));

/** The last call that gave a function. Recursion tends to repeat one, as `map f` and `insert x` do. */
let partial: { readonly fn: Rec; readonly value: Term; readonly result: Term } | null = null;

/** t[f := fn, x := value], where fn is `rec f x. t`. */
export function substituteInRec(fn: Rec, value: Term): Term {
  if (partial !== null && partial.value === value && partial.fn === fn) return partial.result;
  const result = rewrite(fn.body.body, only(fn, fn.origin?.definition ? 'named' : 'unnamed').and(value));
  if (result.kind === 'lambda') partial = { fn, value, result };
  return result;
}

/** One value for each of the innermost variables, outermost first, and `outer` for those around them. */
export function substituteAll(body: Term, values: readonly Term[], outer: Substitution | null = null): Term {
  let all = outer;
  for (let at = 0; at < values.length; at++) all = all === null ? only(values[at], null) : all.and(values[at]);
  return all === null ? body : rewrite(body, all);
}
