// Remarks on a program in the extended language.

import { armsOf, type Definitions, type Match, type Span } from '../../../core/syntax/index.ts';
import { Coverage } from '../../../core/typing/index.ts';
import { excerpt, type Hint, replacing } from '../errors.ts';
import { isConstructor } from '../extended/elaborate-pattern.ts';
import { type Binding, type Expression, partsOfExpression } from '../surface.ts';
import type { SurfaceProgram } from '../surface-program.ts';
import type { Reading } from './foreign.ts';

/** One for each match: its first arm that can never be taken, or the misspelt constructor that is the cause. */
export function armsNeverTaken({ source }: Reading, matches: readonly Match[]): Hint[] {
  const coverage = new Coverage(source.length);
  return matches.flatMap((match): Hint[] => {
    if (match.written !== null) return [];
    for (const { arm } of armsOf(match)) {
      const { left: pattern } = arm;
      if (pattern.kind !== 'slot' || !/^\p{Lu}./u.test(pattern.name) || !pattern.origin?.span) continue;
      const message = `\`${excerpt(pattern.name)}\` is no constructor, so it is a variable and matches every value. Check its spelling, or declare it in a \`data\` line.`;
      return [{ span: pattern.origin.span, message }];
    }
    const span = coverage.unreachableIn(match)[0]?.origin?.span;
    if (!span) return [];
    const start = match.origin?.span?.from ?? 0;
    const isNested = /\b(match|case|try)\b/.test(source.slice(Math.max(0, start - 200), start));
    const message = 'This arm is never taken: the arms before it match all that it does.';
    return [{ span, message: isNested ? `${message} A \`match\` inside an arm needs brackets.` : message }];
  });
}

/** `fact 0 = 1` is a clause in other languages, and here a comparison. */
export function clauseThatCompares(
  { source }: Reading,
  { terms, bindings }: SurfaceProgram,
  definitions: Definitions,
): Hint | null {
  const definedAt = new Map(bindings.map(({ name, nameSpan }) => [name, nameSpan.from]));
  for (const { body } of terms) {
    if (body.kind !== 'apply' || body.fn.kind !== 'apply' || source.slice(body.fn.fn.from, body.fn.fn.to) !== '=')
      continue;
    let head = body.fn.arg;
    while (head.kind === 'apply') head = head.fn;
    if (head.kind !== 'name' || head === body.fn.arg) continue;
    if (definitions.has(head.name) && (definedAt.get(head.name) ?? -1) < head.from) continue;
    const message = `This line compares, and defines nothing. Define \`${head.name}\` once, with names for parameters, and tell its cases apart with \`match\`.`;
    return { span: body.fn.fn, message };
  }
  return null;
}

/** The first of a definition's parameters that has the name of a constructor. */
function constructorAmongParameters({ body, arity }: Binding, { constructors }: Reading): string | null {
  for (let [inner, left] = [body, arity]; left > 0 && inner.kind === 'lambda'; inner = inner.body, left--)
    if (constructors.has(inner.parameter.name)) return inner.parameter.name;
  return null;
}

/** `not true = false` has the shape of a definition. Where its function exists already, a comparison is meant. */
export function comparisonThatDefines(reading: Reading, bindings: readonly Binding[], outer: Definitions): Hint | null {
  const defined = new Set(outer.keys());
  for (const binding of bindings) {
    const { name, nameSpan } = binding;
    const hidden = constructorAmongParameters(binding, reading);
    if (hidden === null) defined.add(name);
    else if (defined.has(name)) {
      const sign = reading.tokens.find(({ kind, from }) => kind === '=' && from >= nameSpan.to) as Span;
      const message = `This \`=\` defines \`${excerpt(name)}\` anew, with a parameter named \`${excerpt(hidden)}\`. To compare, write \`==\`.`;
      return { span: sign, message, mend: replacing('Write `==`', [sign], '==') };
    }
  }
  return null;
}

/** `isLeaf Leaf = true` takes any argument, and calls it `Leaf`. */
export function hiddenConstructor(items: readonly Expression[], definitions: Definitions): Hint | null {
  const pending = [...items];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'lambda' && isConstructor(definitions.get(next.parameter.name))) {
      const { name, from, to } = next.parameter;
      return {
        span: { from, to },
        message: `Here \`${name}\` is a variable that hides the constructor. To test for it, use \`match\`.`,
      };
    }
    for (const part of partsOfExpression(next)) pending.push(part);
  }
  return null;
}
