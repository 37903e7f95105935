// A whole program as it was written: its items by kind.

import type { Span } from '../../core/syntax/index.ts';
import type { Above } from './asides.ts';
import type { SurfaceClaim } from './parse-claims.ts';
import type { OverName } from './settings.ts';
import type { Binding, Declaration, Expression, Signature } from './surface.ts';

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
  readonly declarations: (Declaration & { readonly span: Span; readonly above: Above })[];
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
