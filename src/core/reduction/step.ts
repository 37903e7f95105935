// Reduction t → t': the compatible closure of the rules (Definition 2.6).

import { LIMITS, SizeLimitError, unlessTooLarge } from '../support/index.ts';
import { childAt, isDelayed, type Path, replaceAt, type Side, type Term } from '../syntax/index.ts';
import { hasRedex } from './contents.ts';
import { clauseOf, clausesAt, type RuleName } from './relation.ts';
import { PAPER, type WhatIf } from './what-if.ts';

export interface Redex {
  readonly rule: RuleName;
  readonly path: Path;
}

/** A contracted redex, with the whole term that results. */
export interface Step extends Redex {
  readonly result: Term;
}

export const sameRedex = (a: Redex | null, b: Redex | null): boolean =>
  a !== null && b !== null && a.rule === b.rule && a.path === b.path;

/** Every redex, outermost first and then left to right. Lazy: a term can have millions. */
export function* redexes(term: Term, whatIf: WhatIf = PAPER, underLambda = true): Generator<Redex, void, void> {
  const terms = hasRedex(term, whatIf) ? [term] : [];
  const paths = [''];
  const enter = (parent: Term, side: Side, path: Path): void => {
    const child = childAt(parent, side);
    if (!child || !hasRedex(child, whatIf) || (!underLambda && isDelayed(parent, side))) return;
    terms.push(child);
    paths.push(path + side);
  };
  for (let t = terms.pop(); t; t = terms.pop()) {
    const path = paths.pop() as Path;
    for (const { rule } of clausesAt(t, whatIf)) yield { rule, path };
    enter(t, '1', path);
    enter(t, '0', path);
  }
}

/** The first `limit` redexes. */
export function firstRedexes(term: Term, whatIf: WhatIf, limit: number): Redex[] {
  const found: Redex[] = [];
  for (const redex of redexes(term, whatIf)) if (found.push(redex) >= limit) break;
  return found;
}

export function withinSizeLimit(term: Term): Term {
  if (term.size > LIMITS.termNodes) throw new SizeLimitError();
  return term;
}

/** Contracts one redex. Throws a RangeError if the term has no such redex, or a SizeLimitError. */
export function contract(term: Term, { rule, path }: Redex, whatIf: WhatIf = PAPER): Step {
  const result = replaceAt(term, path, (redex) => {
    const clause = clauseOf(rule, redex, whatIf);
    if (!clause) throw new RangeError(`The term has no ${rule} redex at that position.`);
    return clause.contract(redex);
  });
  return { rule, path, result: withinSizeLimit(result) };
}

/** As `contract`, with null for a result beyond the size limit. */
export const contractIfSmall = (term: Term, redex: Redex, whatIf: WhatIf): Step | null =>
  unlessTooLarge(() => contract(term, redex, whatIf));
