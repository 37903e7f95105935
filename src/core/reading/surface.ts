// A program as it was written, with positions. Lists, operators and `let` are already spelled out.

import type { Span } from '../syntax/origin.ts';
import type { Constant, Written } from '../syntax/term.ts';
import type { Type } from '../syntax/type.ts';
import type { Settings, Word } from './settings.ts';

export interface Parameter extends Span {
  readonly name: string;
  readonly type: Type | null;
  readonly written?: Written;
}

export type Expression = Span &
  (
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'constant'; readonly constant: Constant }
    | { readonly kind: 'numeral'; readonly value: number }
    | { readonly kind: 'lambda'; readonly parameter: Parameter; readonly body: Expression }
    | { readonly kind: 'apply'; readonly fn: Expression; readonly arg: Expression }
    | { readonly kind: 'catch' | 'throw'; readonly name: string; readonly body: Expression }
    | { readonly kind: 'annotated'; readonly body: Expression; readonly type: Type }
  );

export interface Binding {
  readonly name: string;
  readonly nameSpan: Span;
  readonly body: Expression;
  /** How many of the body's λs were written as parameters, before the `=`. */
  readonly arity: number;
}

export interface Signature {
  readonly name: string;
  readonly nameSpan: Span;
  readonly type: Type;
}

export interface TermItem {
  readonly body: Expression;
  readonly caption: string;
  readonly settings: Settings;
  /** Whether it starts on the line right after another term. */
  readonly followsTerm: boolean;
}

export interface SurfaceProgram {
  readonly bindings: Binding[];
  readonly signatures: Signature[];
  readonly terms: TermItem[];
  /** The names in `@over` lines. */
  readonly over: readonly Word[];
}

export const partsOfExpression = (expression: Expression): Expression[] =>
  expression.kind === 'apply' ? [expression.fn, expression.arg] : 'body' in expression ? [expression.body] : [];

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
      body: inner,
      from: (place === 0 ? from : undefined) ?? parameter.from,
      to: Math.max(body.to, parameter.to),
    }),
    body,
  );
