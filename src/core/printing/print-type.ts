// Types as text.

import { formatCount, LIMITS } from '../limits.ts';
import type { Type, TypeVariable } from '../syntax/type.ts';
import type { Style } from './shown.ts';

export const TYPE_LIMIT_MESSAGE = `The type is larger than the limit of ${formatCount(LIMITS.typeNodes)} nodes, so it is not shown.`;

const SPELLING = {
  unicode: { unit: '⊤', nat: 'ℕ', arrow: ' → ' },
  ascii: { unit: 'unit', nat: 'N', arrow: ' -> ' },
  plain: { unit: 'unit', nat: '[unit]', arrow: ' -> ' },
};

/** Prints a type, cut off with `…` after about `length` characters. */
export type TypePrinter = (type: Type, length?: number) => string;

/** Variables are named 'a, 'b, … as they turn up, and keep their names from one call to the next. */
export function typePrinter(style: Style = 'unicode'): TypePrinter {
  const { unit, nat, arrow } = SPELLING[style];
  const names = new Map<string, string>();
  const nameOf = ({ id, arrowFree }: TypeVariable): string => {
    const name = names.get(id) ?? String.fromCharCode(97 + (names.size % 26)) + (Math.floor(names.size / 26) || '');
    names.set(id, name);
    return (arrowFree ? "''" : "'") + name;
  };
  return (type, length = Number.POSITIVE_INFINITY) => {
    let text = '';
    const pending: (Type | string)[] = [type];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (text.length > length) return `${text}…`;
      if (typeof next === 'string') text += next;
      else if (next.kind === 'unit') text += unit;
      else if (next.kind === 'variable') text += nameOf(next);
      else if (next.kind === 'list' && next.element.kind === 'unit') text += nat;
      else if (next.kind === 'list') pending.push(']', next.element, '[');
      else if (next.from.kind === 'arrow') pending.push(next.to, arrow, ')', next.from, '(');
      else pending.push(next.to, arrow, next.from);
    }
    return text;
  };
}

/** Throws a RangeError for a type beyond the limit. */
export function printType(type: Type, { style }: { readonly style?: Style } = {}): string {
  if (type.size > LIMITS.typeNodes) throw new RangeError(TYPE_LIMIT_MESSAGE);
  return typePrinter(style)(type);
}
