// Types as text.

import { formatCount, LIMITS } from '../../core/support/index.ts';
import type { Type, TypeVariable } from '../../core/syntax/index.ts';
import type { Style } from './shown.ts';

export const TYPE_LIMIT_MESSAGE = `The type is larger than the limit of ${formatCount(LIMITS.typeNodes)} nodes, so it is not shown.`;

const SPELLING = {
  unicode: { unit: '⊤', nat: 'ℕ', arrow: ' → ' },
  ascii: { unit: 'unit', nat: 'N', arrow: ' -> ' },
  plain: { unit: 'unit', nat: '[unit]', arrow: ' -> ' },
};

const CONNECTIVES: Readonly<Record<string, string>> = { '*': '∧', '+': '∨' };

const [ARROW, SUM, PRODUCT, APPLIED, ATOM] = [0, 1, 2, 3, 4];

function levelOf(type: Type): number {
  if (type.kind !== 'data') return type.kind === 'arrow' ? ARROW : ATOM;
  return type.name === '+' ? SUM : type.name === '*' ? PRODUCT : type.args.length > 0 ? APPLIED : ATOM;
}

/** Prints a type, cut off with `…` after about `length` characters. */
export type TypePrinter = (type: Type, length?: number) => string;

/** Variables are named 'a, 'b, … as they turn up, and keep their names from one call to the next. A type that was read may keep its own. */
export function typePrinter(style: Style | 'logic' = 'unicode', isAsWritten = false): TypePrinter {
  const isLogic = style === 'logic';
  const { unit, nat, arrow } = SPELLING[isLogic ? 'unicode' : style];
  const names = new Map<string, string>();
  const nameOf = ({ id, arrowFree }: TypeVariable): string => {
    if (isAsWritten) return id.startsWith("'") ? id : `'${id}`;
    const name = names.get(id) ?? String.fromCharCode(97 + (names.size % 26)) + (Math.floor(names.size / 26) || '');
    names.set(id, name);
    return isLogic ? name.toUpperCase() : (arrowFree ? "''" : "'") + name;
  };
  return (type, length = Number.POSITIVE_INFINITY) => {
    let text = '';
    const pending: (Type | string)[] = [type];
    const push = (part: Type, level: number): number =>
      levelOf(part) < level ? pending.push(')', part, '(') : pending.push(part);
    const pushInfix = (left: Type, sign: string, right: Type, level: number): void => {
      push(right, level);
      pending.push(sign);
      push(left, level + 1);
    };
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (text.length > length) return `${text}…`;
      if (typeof next === 'string') text += next;
      else if (next.kind === 'unit') text += unit;
      else if (next.kind === 'variable') text += nameOf(next);
      else if (next.kind === 'list' && next.element.kind === 'unit') text += nat;
      else if (next.kind === 'list') pending.push(']', next.element, '[');
      else if (next.kind === 'arrow') pushInfix(next.from, arrow, next.to, ARROW);
      else if (levelOf(next) < APPLIED)
        pushInfix(next.args[0], ` ${isLogic ? CONNECTIVES[next.name] : next.name} `, next.args[1], levelOf(next));
      else {
        text += isLogic && /^[A-Z]\d*$/.test(next.name) ? `⟨${next.name}⟩` : next.name;
        for (const argument of next.args.toReversed()) {
          push(argument, ATOM);
          pending.push(' ');
        }
      }
    }
    return text;
  };
}

/** Throws a RangeError for a type beyond the limit. */
export function printType(type: Type, { style }: { readonly style?: Style } = {}): string {
  if (type.size > LIMITS.typeNodes) throw new RangeError(TYPE_LIMIT_MESSAGE);
  return typePrinter(style)(type);
}
