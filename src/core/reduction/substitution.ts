// Substitution t[x := v]. With indices nothing can be captured, as long as v is renumbered under each binder.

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

class Substitution implements Rewriter {
  readonly keepsOrigin = false;
  private copiedNodes = 0;
  private copies: Map<string, Term> | null = null;
  /** One value for each of the innermost binders, outermost first. */
  constructor(
    private readonly values: readonly Term[],
    readonly keepsRec: boolean,
  ) {}

  replace(t: Term, lambdas: number, catches: number): Term | null {
    if (t.lambdaReach <= lambdas) return t;
    if (t.kind !== 'variable') return null;
    const place = this.values.length - 1 - (t.index - lambdas);
    if (place < 0) return variable(t.name, t.index - this.values.length);
    const value = this.values[place];
    return isSelfContained(value) || lambdas + catches === 0 ? value : this.valueUnder(place, lambdas, catches);
  }

  target(t: Throw): number {
    return t.index;
  }

  private valueUnder(place: number, lambdas: number, catches: number): Term {
    const key = `${place} ${lambdas} ${catches}`;
    this.copies ??= new Map();
    let copy = this.copies.get(key);
    if (copy === undefined) {
      const value = this.values[place];
      // Renumbered copies share nothing, so waiting for the size of the result could use up the memory.
      this.copiedNodes += value.size;
      if (this.copiedNodes > LIMITS.termNodes) throw new SizeLimitError();
      copy = shift(value, lambdas, catches);
      this.copies.set(key, copy);
    }
    return copy;
  }
}

/** body[x := value], where `body` is the body of λx. */
export const substitute = (body: Term, value: Term): Term => rewrite(body, new Substitution([value], false));

/** The same for several variables at once. */
export const substituteAll = (body: Term, values: readonly Term[], keepsRec = false): Term =>
  rewrite(body, new Substitution(values, keepsRec));
