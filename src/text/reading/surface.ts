// Terms and definitions as they were written, with positions. Lists, operators and `let` are already spelled out.

import type { Recursion } from '../../core/support/index.ts';
import type { DataType, Span, Sugar, Term, Type, Written } from '../../core/syntax/index.ts';

export interface Parameter extends Span {
  readonly name: string;
  readonly type: Type | null;
  readonly written?: Written;
  /** In `λ(x, y). t`. */
  readonly pattern?: Expression;
}

export type Expression = Span &
  (
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'constant'; readonly constant: Term }
    | { readonly kind: 'numeral'; readonly value: number; readonly digits: string }
    | { readonly kind: 'lambda'; readonly parameter: Parameter; readonly body: Expression }
    | { readonly kind: 'apply'; readonly fn: Expression; readonly arg: Expression }
    | { readonly kind: 'catch' | 'throw'; readonly name: string; readonly body: Expression }
    | { readonly kind: 'annotated'; readonly body: Expression; readonly type: Type }
    | { readonly kind: 'rec'; readonly name: string; readonly body: Expression; readonly written: Written }
    | {
        readonly kind: 'match' | 'try';
        readonly subject: Expression;
        readonly arms: readonly SurfaceArm[];
        readonly written: Sugar;
      }
  );

/** A pattern is read as a term, and checked to be a pattern when its names are known. */
export interface SurfaceArm {
  readonly pattern: Expression;
  readonly body: Expression;
}

export interface Declaration {
  readonly type: DataType;
  /** One for each constructor. */
  readonly spans: readonly Span[];
}

export interface Binding {
  readonly name: string;
  readonly nameSpan: Span;
  readonly body: Expression;
  /** How many of the body's λs were written as parameters, before the `=`. */
  readonly arity: number;
  /** After `let rec`. */
  readonly isRecursive?: boolean;
  /** In `let (x, y) = s`, which has no name. */
  readonly pattern?: Expression;
}

export interface Signature {
  readonly name: string;
  readonly nameSpan: Span;
  readonly type: Type;
}

/** The parser, as the readers of single forms call it back. */
export interface TermReader {
  term(): Recursion<Expression>;
  operand(): Recursion<Expression>;
}

/** Patterns aside. */
export function partsOfExpression(expression: Expression): Expression[] {
  if (expression.kind === 'apply') return [expression.fn, expression.arg];
  if ('arms' in expression) return [expression.subject, ...expression.arms.map(({ body }) => body)];
  return 'body' in expression ? [expression.body] : [];
}

export const constant = (value: Term, { from, to }: Span): Expression => ({
  kind: 'constant',
  constant: value,
  from,
  to,
});

export const matching = (
  subject: Expression,
  arms: readonly SurfaceArm[],
  written: Sugar,
  from: number,
): Expression => ({
  kind: 'match',
  subject,
  arms,
  written,
  from,
  to: Math.max(subject.to, ...arms.slice(-2).map(({ body }) => body.to)),
});

/** The name of the parameter in `λ(x, y). t`, which no text can mention. */
export const WHOLE_PARAMETER = '(…)';

const matchedAgainst = ({ pattern, name, from, to }: Parameter, body: Expression): Expression =>
  pattern ? matching({ kind: 'name', name, from, to }, [{ pattern, body }], null, from) : body;

export const applied = (fn: Expression, arg: Expression): Expression => ({
  kind: 'apply',
  fn,
  arg,
  from: Math.min(fn.from, arg.from),
  to: Math.max(fn.to, arg.to),
});

/** λx y. body, from its parameters. The outermost λ starts at `from`. */
export const abstracted = (parameters: readonly Parameter[], body: Expression, from?: number): Expression =>
  parameters.reduceRight<Expression>(
    (inner, parameter, place) => ({
      kind: 'lambda',
      parameter,
      body: matchedAgainst(parameter, inner),
      from: (place === 0 ? from : undefined) ?? parameter.from,
      to: Math.max(body.to, parameter.to),
    }),
    body,
  );
