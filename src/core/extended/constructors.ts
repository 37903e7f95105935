// Which constructor a value or a pattern is made with.

import type { Term } from '../syntax/term.ts';

/** The name of the constructor that t is an application of, with all its fields. Null for any other value. */
export function constructorOf(t: Term): string | null {
  if (t.room !== 0) return null;
  let head = t;
  while (head.kind === 'apply') head = head.fn;
  if (head.kind === 'data') return head.name;
  if (head.kind === 'cons' || head.kind === 'number') return '::';
  return head.kind === 'unit' ? '()' : head.kind === 'nil' ? '[]' : null;
}

export const NOT_FLAT = '';

/** Most patterns are flat: one constructor with a variable for each field, so that its name decides. */
export function flatConstructorOf(pattern: Term): string {
  let head = pattern;
  for (; head.kind === 'apply'; head = head.fn) if (head.arg.kind !== 'slot') return NOT_FLAT;
  return head.kind === 'number' ? NOT_FLAT : (constructorOf(pattern) ?? NOT_FLAT);
}
