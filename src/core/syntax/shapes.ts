// Small questions about the shape of a term.

import type { DefinedName } from './origin.ts';
import type { Application, PaperTerm, Term } from './term.ts';
import { STAYS_VALUE_FOR } from './values.ts';

/** Whether t is Sⁿ 0 with its end written `0`. Printing and typing take it in one piece. */
export const isNumeral = (t: Term): boolean =>
  t.kind === 'apply' ? t.isNumeral : (t.kind === 'nil' && t.name === '0') || t.kind === 'number';

/** Whether t is S, which is `(::) ()`. */
export const isSuccessor = (t: Term): t is Application =>
  t.kind === 'apply' && t.fn.kind === 'cons' && t.arg.kind === 'unit';

/** α ∈ FCV t, where α is bound by the nearest catch around t. */
export const throwsToNearestCatch = (t: Term): boolean => t.continuations?.least === 0;

/** Whether t uses no binder around it. It may still have free names. */
export const isSelfContained = (t: Term): boolean => t.lambdaReach === 0 && t.continuations === null;

/** t read as `h :: rest`. */
export const asCons = (t: Term): { head: Term; tail: Term } | null =>
  t.kind === 'apply' && t.fn.kind === 'apply' && t.fn.fn.kind === 'cons' ? { head: t.fn.arg, tail: t.arg } : null;

/** t read as `head t₁ … tₙ`, where the head is no application. */
export function spineOf(t: Term): { head: Term; given: number } {
  let [head, given] = [t, 0];
  for (; head.kind === 'apply'; head = head.fn) given++;
  return { head, given };
}

/** The definition that t is, for a t that is known to be one. */
export const definitionOf = (t: Term): DefinedName => t.origin?.definition as DefinedName;

const PAPER_KINDS: ReadonlySet<string> = new Set(['apply', 'catch', 'throw', ...Object.keys(STAYS_VALUE_FOR)]);

export const isPaperTerm = (t: Term): t is PaperTerm => PAPER_KINDS.has(t.kind);
