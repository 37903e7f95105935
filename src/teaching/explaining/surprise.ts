// The first operation of a run whose result other languages would not give: `1 - 3` or `1 / 0`.

import { compute, Machine, orderOf, type Strategy, type WhatIf } from '../../core/reduction/index.ts';
import { type Task, unlessTooLarge } from '../../core/support/index.ts';
import { numberIn, OPERATORS, type Operation, operatorOf, type Term } from '../../core/syntax/index.ts';
import { printBrief } from '../../text/index.ts';

/** Later steps are not searched, so that saying this never takes long. */
const MAX_STEPS = 50_000;

export function* firstSurprise(start: Term, strategy: Strategy, whatIf: WhatIf, steps: number): Task<string | null> {
  const machine = new Machine(start, orderOf(strategy), whatIf);
  for (let taken = 0; taken < Math.min(steps, MAX_STEPS) && machine.rule !== null; taken++) {
    if (machine.rule === 'delta') {
      const redex = machine.near(0).term as Operation;
      const operator = operatorOf(redex);
      const [n, m] = [numberIn(redex.fn.arg), numberIn(redex.arg)] as bigint[];
      // Every language rounds a division of whole numbers.
      const remark = operator.kind === 'arithmetic' && operator.remark?.(n, m);
      if (remark && (m === 0n || operator !== OPERATORS.get('/')))
        return `On the way, \`${printBrief(redex, {}, 40)}\` gave \`${printBrief(compute(redex), {}, 20)}\`. ${remark}`;
    }
    if (unlessTooLarge(() => machine.step()) === null) break;
    if (taken % 256 === 0) yield taken;
  }
  return null;
}
