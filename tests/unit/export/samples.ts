// Programs turned into what the exports take.

import { finish } from '../../../src/core/support/task.ts';
import { infer, type Typing } from '../../../src/core/typing/infer.ts';
import type { DerivationOptions } from '../../../src/export/derivation-latex.ts';
import type { Trace, TraceEntry } from '../../../src/export/trace.ts';
import { contract, nextRedex, readProgram } from '../../../src/library.ts';
import type { Opened } from '../examples/opened.ts';

type Sample = Pick<Opened, 'term' | 'caption' | 'definitions' | 'strategy' | 'whatIf'>;

export function sample(source: string): Sample {
  const { terms, definitions } = readProgram(source);
  return { ...terms[0], definitions, strategy: 'value', whatIf: {} };
}

export function traceOf(given: Sample, maxSteps = 60): Trace {
  const entries: TraceEntry[] = [];
  for (let { term } = given; ; ) {
    const redex = entries.length < maxSteps ? nextRedex(term, given.strategy, given.whatIf) : null;
    entries.push({ term, redexes: redex ? [redex] : [] });
    if (!redex) return { ...given, entries };
    term = contract(term, redex, given.whatIf).result;
  }
}

export const typed = (given: Sample, isOpen?: DerivationOptions['isOpen']): [Typing, DerivationOptions] => [
  finish(infer(given.term, { whatIf: given.whatIf })) as Typing,
  { ...given, isOpen },
];
