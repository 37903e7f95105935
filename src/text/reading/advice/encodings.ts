// Programs from the pure λ-calculus, where numerals are functions and `S` is a combinator.

import { boundOccurrences, type Definitions, subtermAt, type Term } from '../../../core/syntax/index.ts';
import type { Hint } from '../errors.ts';
import { type Expression, partsOfExpression } from '../surface.ts';

const MAX_USES_EXAMINED = 8;
const LARGEST_SPELLED_OUT = 12;
const COMBINATORS = { S: 'λx y z. x z (y z)', K: 'λx y. x', I: 'λx. x' };

/** Each application with all its arguments, and each subterm that is none. */
function* calls(items: readonly Expression[]): Iterable<[head: Expression, ...args: Expression[]]> {
  const pending = [...items];
  for (let head = pending.pop(); head; head = pending.pop()) {
    const args: Expression[] = [];
    for (; head.kind === 'apply'; head = head.fn) args.push(head.arg);
    yield [head, ...args.reverse()];
    for (const part of [...args, ...partsOfExpression(head)]) pending.push(part);
  }
}

/** Whether a function calls its parameter number `place`. */
function callsParameter(fn: Term | undefined, place: number): boolean {
  let binder = fn;
  for (let left = place; left > 0 && binder?.kind === 'lambda'; left--) binder = binder.body;
  if (binder?.kind !== 'lambda' || binder.size > 1000) return false;
  const { body } = binder;
  return boundOccurrences(body, MAX_USES_EXAMINED).some(
    (path) => path.endsWith('0') && subtermAt(body, path.slice(0, -1)).kind === 'apply',
  );
}

const church = (n: number): string =>
  `(λf x. ${'f ('.repeat(Math.max(0, n - 1))}${n > 0 ? 'f ' : ''}x${')'.repeat(Math.max(0, n - 1))})`;

export function churchNumerals(items: readonly Expression[], definitions: Definitions): Hint | null {
  const found: (Expression & { kind: 'numeral' })[] = [];
  for (const [head, ...args] of calls(items)) {
    const fn = head.kind === 'name' ? definitions.get(head.name) : undefined;
    const numerals = args.slice(0, MAX_USES_EXAMINED).filter((arg) => arg.kind === 'numeral');
    if (head.kind === 'numeral' && args.length > 0) found.push(head);
    if (numerals.some((arg) => callsParameter(fn, args.indexOf(arg)))) found.push(...numerals);
  }
  if (found.length === 0) return null;
  found.sort((a, b) => a.from - b.from);
  const [{ from, to, value }] = found;
  const edits = found.map((it) => ({
    from: it.from,
    to: it.to,
    insert: church(Math.min(it.value, LARGEST_SPELLED_OUT)),
  }));
  return {
    span: { from, to },
    message: `\`${value}\` is used as a function, but numerals here are lists of \`()\` and not Church numerals.`,
    mend: found.every((it) => it.value <= LARGEST_SPELLED_OUT) ? { label: 'Write Church numerals', edits } : undefined,
  };
}

/** `free` are the names that nothing defines. */
export function combinatorS(
  items: readonly Expression[],
  definitions: Definitions,
  free: ReadonlySet<string>,
): Hint | null {
  if (!definitions.get('S')?.origin?.definition?.isPrelude) return null;
  const isFunction = (it: Expression): boolean =>
    it.kind === 'lambda' ||
    (it.kind === 'name' && (it.name === 'K' || it.name === 'I' || definitions.get(it.name)?.kind === 'lambda'));
  for (const [head, ...args] of calls(items)) {
    if (head.kind !== 'name' || head.name !== 'S' || args.length === 0 || !isFunction(args[0])) continue;
    const missing = Object.entries(COMBINATORS).filter(([name]) => name === 'S' || free.has(name));
    const insert = `${missing.map(([name, body]) => `${name} = ${body}\n`).join('')}\n`;
    return {
      span: { from: head.from, to: head.to },
      message: '`S` is the successor here, and not the combinator. A definition of your own takes its place.',
      mend: { label: `Define ${missing.map(([name]) => name).join(', ')}`, edits: [{ from: 0, to: 0, insert }] },
    };
  }
  return null;
}
