// Substitution t[x := v]. With indices nothing can be captured, as long as v is renumbered under each binder.

import { LIMITS, SizeLimitError } from '../support/index.ts';
import { isSelfContained, type Rewriter, reach, rewrite, type Term, type Throw, variable } from '../syntax/index.ts';

class Shift implements Rewriter {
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

  keepsOrigin(): boolean {
    return true;
  }
}

/** The same term, moved under that many more λs and catches. */
const shift = (t: Term, lambdas: number, catches: number): Term =>
  isSelfContained(t) ? t : rewrite(t, new Shift(lambdas, catches));

/** The same term, moved out of a catch that it does not throw to. */
export const leaveCatch = (t: Term): Term => shift(t, 0, -1);

/** One value for each of the innermost variables, outermost first. */
export class Substitution implements Rewriter {
  private copies: { nodes: number; readonly made: Map<string, Term> } | null = null;

  constructor(private readonly values: readonly Term[]) {}

  replace(t: Term, lambdas: number, catches: number): Term | null {
    if (t.lambdaReach <= lambdas) return t;
    if (t.kind !== 'variable') return null;
    const { values } = this;
    const place = values.length - 1 - (t.index - lambdas);
    if (place < 0) return variable(t.name, t.index - values.length);
    return isSelfContained(values[place]) || lambdas + catches === 0
      ? values[place]
      : this.valueUnder(place, lambdas, catches);
  }

  target(t: Throw): number {
    return t.index;
  }

  keepsOrigin(_: Term): boolean {
    return false;
  }

  private valueUnder(place: number, lambdas: number, catches: number): Term {
    const key = `${place} ${lambdas} ${catches}`;
    this.copies ??= { nodes: 0, made: new Map() };
    let copy = this.copies.made.get(key);
    if (copy === undefined) {
      const value = this.values[place];
      // Renumbered copies share nothing, so waiting for the size of the result could use up the memory.
      this.copies.nodes += value.size;
      if (this.copies.nodes > LIMITS.termNodes) throw new SizeLimitError();
      copy = shift(value, lambdas, catches);
      this.copies.made.set(key, copy);
    }
    return copy;
  }
}

/** body[x := value], where `body` is the body of λx. */
export const substitute = (body: Term, value: Term): Term => rewrite(body, new Substitution([value]));

/** The same for several variables, outermost first. */
export const substituteAll = (body: Term, values: readonly Term[]): Term =>
  values.length === 0 ? body : rewrite(body, new Substitution(values));
