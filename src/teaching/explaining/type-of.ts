// The type of a term in one call, for those who need no derivation.

import type { WhatIf } from '../../core/reduction/index.ts';
import { finish, formatCount, LIMITS } from '../../core/support/index.ts';
import type { Definitions, Term, Type } from '../../core/syntax/index.ts';
import { infer, type TypeFailure } from '../../core/typing/index.ts';
import { PRELUDE, TYPE_LIMIT_MESSAGE, typePrinter } from '../../text/index.ts';
import { Quoter } from './quoting.ts';
import { explainTypeError } from './type-error.ts';

export type TypeResult =
  { readonly type: Type; readonly error: null } | { readonly type: null; readonly error: string };

export const TOO_LARGE_TO_TYPE = `The term is larger than the limit for typing, ${formatCount(LIMITS.writtenNodes)} nodes.`;

/** A failure as one paragraph. */
export function typeErrorText(term: Term, failure: TypeFailure, definitions: Definitions): string {
  const { message, detail } = explainTypeError(
    Quoter.of(term, definitions, failure.place.path),
    failure,
    typePrinter(),
  );
  return `${message} ${detail}`;
}

/** The principal type of a term as written, or why it has none that can be shown. */
export function typeOf(
  term: Term,
  options: { readonly whatIf?: WhatIf; readonly definitions?: Definitions } = {},
): TypeResult {
  const typing = finish(infer(term, { whatIf: options.whatIf }));
  if (typing === null) return { type: null, error: TOO_LARGE_TO_TYPE };
  if (typing.failure) return { type: null, error: typeErrorText(term, typing.failure, options.definitions ?? PRELUDE) };
  const { type } = typing.derivation;
  return type.size > LIMITS.typeNodes ? { type: null, error: TYPE_LIMIT_MESSAGE } : { type, error: null };
}
