// A program as it was written, with positions. Lists, operators and `let` are already spelled out.

import type { DataType } from '../extended/data.ts';
import type { Sugar } from '../extended/term.ts';
import type { Span } from '../syntax/origin.ts';
import type { Term, Written } from '../syntax/term.ts';
import type { Type } from '../syntax/type.ts';
import type { Above } from './asides.ts';
import type { SurfaceClaim } from './parse-claims.ts';
import type { OverName } from './settings.ts';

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

export interface TermItem {
  readonly body: Expression;
  readonly claims: readonly SurfaceClaim[];
  readonly above: Above;
  /** Where its first token is. */
  readonly start: number;
  readonly key: string;
  /** Whether it starts on the line right after another term. */
  readonly followsTerm: boolean;
}

export interface SurfaceProgram {
  readonly bindings: Binding[];
  readonly signatures: Signature[];
  readonly terms: TermItem[];
  readonly declarations: (Declaration & { readonly span: Span })[];
  /** For the first definition or signature in each item. */
  readonly items: {
    readonly name: string;
    readonly isSignature: boolean;
    readonly span: Span;
    readonly above: Above;
  }[];
  /** The names in `@over` lines. */
  readonly over: readonly OverName[];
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

const behind = ({ pattern, name, from, to }: Parameter, body: Expression): Expression =>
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
      body: behind(parameter, inner),
      from: (place === 0 ? from : undefined) ?? parameter.from,
      to: Math.max(body.to, parameter.to),
    }),
    body,
  );
