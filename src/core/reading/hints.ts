// Remarks on text that reads well but probably means something else. They never change the result.

import type { Span } from '../syntax/origin.ts';
import type { Term } from '../syntax/term.ts';
import type { Definitions, FreeName } from './elaborate.ts';
import { foreignWordAdvice } from './foreign-words.ts';
import type { TermItem } from './surface.ts';

export interface Hint {
  readonly span: Span;
  readonly message: string;
}

const DEFINING_WORDS = ['rec', 'letrec', 'def', 'define', 'val', 'fun'];
const MAX_HINTS = 20;
const MAX_NAMES_EXAMINED = 200;

/** One letter added, dropped or changed, or two neighbours swapped. */
function oneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || swapped;
}

function freeNameAdvice(
  { name, around }: FreeName,
  known: readonly string[],
  definitions: Definitions,
): string | undefined {
  const spaced = (word: string): string => [...word].join(' ');
  const joined = around.findLast((binder) => /^\p{L}{2,4}$/u.test(binder) && [...binder].includes(name));
  if (joined) {
    return `\`λ${joined}\` binds one name, \`${joined}\`, so \`${name}\` is free. For several parameters write \`λ${spaced(joined)}\`.`;
  }
  if (name.length > 1 && [...name].every((letter) => around.includes(letter))) {
    return `\`${name}\` is one name, and it is free. For an application write \`${spaced(name)}\`.`;
  }
  // Short names are all one letter apart, and nobody means `S` by `x`.
  const near = known.find((other) => Math.max(name.length, other.length) > 2 && oneSlipApart(name, other));
  // `let rec f = …` defines `rec`, and leaves `f` free.
  const keyword = DEFINING_WORDS.find((word) => around.includes(word) || definitions.has(word));
  return (
    foreignWordAdvice(name) ??
    (keyword && foreignWordAdvice(keyword)) ??
    (near && `\`${name}\` is not defined, so it is a free variable. Did you mean \`${near}\`?`)
  );
}

function looksLikeContinuation(source: string, item: TermItem, before: Term): boolean {
  const isOneOperand =
    item.body.kind !== 'apply' || /^[[(][^()]*[\])]$/.test(source.slice(item.body.from, item.body.to));
  return item.followsTerm && (isOneOperand || before.kind === 'lambda' || before.kind === 'variable');
}

export function findHints(
  source: string,
  freeNames: readonly FreeName[],
  definitions: Definitions,
  items: readonly TermItem[],
  terms: readonly Term[],
): Hint[] {
  const known = [...definitions.keys(), 'lrec', 'catch', 'throw'];
  const hints = new Map<string, Hint>();
  for (const free of freeNames.slice(0, MAX_NAMES_EXAMINED)) {
    const message = freeNameAdvice(free, known, definitions);
    if (message && !hints.has(message)) hints.set(message, { span: { from: free.from, to: free.to }, message });
  }
  const split = items.find((item, place) => place > 0 && looksLikeContinuation(source, item, terms[place - 1]));
  if (split) {
    const message = 'This line is not indented, so these are two terms. Indent it to continue the line above.';
    hints.set(message, { span: { from: split.body.from, to: split.body.to }, message });
  }
  return [...hints.values()].sort((a, b) => a.span.from - b.span.from).slice(0, MAX_HINTS);
}
