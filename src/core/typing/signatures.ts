// Checking each definition against its signature, whether or not a term uses it.

import type { WhatIf } from '../reduction/index.ts';
import { LIMITS, type Task } from '../support/index.ts';
import type { Definitions, Term } from '../syntax/index.ts';
import { infer, type TypeFailure } from './infer.ts';

interface BrokenSignature {
  readonly term: Term;
  readonly failure: TypeFailure;
}

/** Each definition is unfolded anew, so a long chain of them would take quadratic time without a cap. */
const MAX_NODES_CHECKED = 3 * LIMITS.writtenNodes;

export function* brokenSignatures(definitions: Definitions, whatIf: WhatIf): Task<BrokenSignature[]> {
  const broken: BrokenSignature[] = [];
  let checked = 0;
  for (const [name, term] of definitions) {
    const { span, claim } = term.origin ?? {};
    if (!span || claim?.kind !== 'signature' || claim.owner !== name || term.size > LIMITS.writtenNodes) continue;
    checked += term.size;
    if (checked > MAX_NODES_CHECKED) break;
    const failure = (yield* infer(term, { whatIf }))?.failure;
    if (failure) broken.push({ term, failure });
    yield checked;
  }
  return broken;
}
