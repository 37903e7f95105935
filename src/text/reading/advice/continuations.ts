// A continuation that is used as a function, as after `call/cc`, and a variable that is used as a continuation.

import { type Recursion, recurse } from '../../../core/support/index.ts';
import { FREE, type Span, spanOf } from '../../../core/syntax/index.ts';
import { Binders } from '../binders.ts';
import type { Hint } from '../errors.ts';
import { type Expression, partsOfExpression } from '../surface.ts';

export function continuationAsValue(items: readonly Expression[], free: readonly Span[]): Hint | null {
  const [variables, continuations] = [new Binders(), new Binders()];
  let hint: Hint | null = null;
  function* visit(expression: Expression): Recursion<void> {
    const name = expression.kind === 'lambda' ? expression.parameter.name : 'name' in expression ? expression.name : '';
    const [isVariable, isContinuation] = [variables, continuations].map((scope) => scope.indexOf(name) !== FREE);
    const span = spanOf(expression);
    if (expression.kind === 'name' && isContinuation && !isVariable && free.some(({ from }) => from === span.from))
      hint ??= {
        span,
        message: `\`${name}\` is a continuation, and no function, so here it is a free variable. To jump, write \`throw ${name} t\`.`,
      };
    if (expression.kind === 'throw' && isVariable && !isContinuation)
      hint ??= {
        span,
        message: `\`${name}\` is a variable, and only a \`catch ${name}\` binds what a throw names. A continuation cannot be passed, but \`λx. throw ${name} x\` can.`,
      };
    const scope = expression.kind === 'catch' ? continuations : expression.kind === 'lambda' ? variables : null;
    scope?.enter(name);
    for (const part of partsOfExpression(expression)) yield visit(part);
    scope?.leave();
  }
  for (const item of items) recurse(visit(item));
  return hint;
}
