// From a term that stands before `->` to the pattern that it is.

import { counted, type Recursion, recurse } from '../../../core/support/index.ts';
import {
  apply,
  cons,
  type Data,
  type Definitions,
  nil,
  type Origin,
  type Span,
  successor,
  type Term,
  withOrigin,
  word,
} from '../../../core/syntax/index.ts';
import { excerpt } from '../errors.ts';
import type { Expression } from '../surface.ts';

export interface PatternSource {
  readonly definitions: Definitions;
  numeral(expression: Expression & { kind: 'numeral' }): Term;
  origin(span: Span, of?: Origin | null): Origin;
  error(span: Span, message: string): Error;
}

/** Names from the prelude that stand for constructors. */
const ALIASES = new Map<string, Term>([
  ['S', successor],
  ['nil', nil],
  ['cons', cons],
]);

export const isConstructor = (term: Term | undefined): term is Data =>
  term?.kind === 'data' && !term.origin?.definition;

export function elaboratePattern(root: Expression, source: PatternSource): { pattern: Term; names: string[] } {
  const names: string[] = [];
  const seen = new Set<string>();

  function headOf(head: Expression, given: number): Term {
    if (head.kind === 'numeral') return source.numeral(head);
    if (head.kind === 'constant' && ['unit', 'nil', 'cons', 'data'].includes(head.constant.kind)) return head.constant;
    if (head.kind !== 'name')
      throw source.error(
        head,
        'This is no pattern. A pattern is made of variables, numerals, constructors, lists and tuples, and has no guard.',
      );
    const { name } = head;
    const defined = source.definitions.get(name);
    const alias = ALIASES.get(name);
    if (
      defined &&
      (isConstructor(defined) || (defined.origin?.definition?.isPrelude && alias?.staysValueFor === given))
    )
      return defined;
    if (alias && given > 0) return alias;
    if (given > 0)
      throw source.error(
        head,
        `\`${excerpt(name)}\` is no constructor, so it takes no arguments in a pattern. Declare it in a \`data\` line.`,
      );
    if (seen.has(name))
      throw source.error(
        head,
        `\`${excerpt(name)}\` stands twice in this pattern. Use another name, and compare the two with \`==\`.`,
      );
    if (name !== '_') seen.add(name);
    names.push(name);
    return word('slot', name);
  }

  function* visit(expression: Expression): Recursion<Term> {
    const calls: (Expression & { kind: 'apply' })[] = [];
    let head = expression;
    for (; head.kind === 'apply'; head = head.fn) calls.push(head);
    const found = headOf(head, calls.length);
    if (found.staysValueFor !== calls.length) {
      const what = head.kind === 'name' ? `\`${head.name}\`` : 'This';
      throw source.error(
        expression,
        `${what} has ${counted(found.staysValueFor, 'field')}, and the pattern gives it ${calls.length}.`,
      );
    }
    let pattern = withOrigin(found, source.origin(head, found.origin));
    for (const call of calls.reverse()) pattern = apply(pattern, yield visit(call.arg), source.origin(call));
    return pattern;
  }

  return { pattern: recurse(visit(root)), names };
}
