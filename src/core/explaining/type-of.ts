// The type of a term in one call, for those who need no derivation.

import { formatCount, LIMITS } from '../limits.ts';
import { TYPE_LIMIT_MESSAGE, typePrinter } from '../printing/print-type.ts';
import type { Definitions } from '../reading/elaborate.ts';
import { PRELUDE } from '../reading/program.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import type { Term } from '../syntax/term.ts';
import type { Type } from '../syntax/type.ts';
import { finish } from '../task.ts';
import { infer, type TypeFailure } from '../typing/infer.ts';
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
