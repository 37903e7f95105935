// The blackboard strategy, read straight from its table and searching from the root. It knows no names to step over.

import { allSteps } from './naive-stepper.ts';
import { app, free, isValue, type Named, substitute, under } from './naive-terms.ts';

function spine(t: Named): [Named, ...Named[]] {
  return t.kind === 'app' ? [...spine(t.fn), t.arg] : [t];
}

const lambdas = (t: Named): number => (t.kind === 'lam' ? 1 + lambdas(t.body) : 0);

/** t as a frame of either kind: what is in its hole, and how to fill it again. */
function frame(t: Named): [Named, (s: Named) => Named] | null {
  if (t.kind === 'throw') return [t.body, (s) => under('throw', t.name, s)];
  if (t.kind !== 'app') return null;
  const [head, ...args] = spine(t);
  const at = args.findIndex((arg) => !isValue(arg));
  if (args.length <= lambdas(head)) return at < 0 ? null : [args[at], (s) => app(head, ...args.with(at, s))];
  return isValue(t.fn) ? [t.arg, (s) => app(t.fn, s)] : [t.fn, (s) => app(s, t.arg)];
}

export function naiveMove(t: Named): { kind: string; result: Named } | null {
  for (let inner = frame(t)?.[0]; inner; inner = frame(inner)?.[0]) {
    if (inner.kind === 'throw') return { kind: 'jump', result: inner };
  }
  if (t.kind === 'catch' && t.body.kind === 'throw' && t.body.name === t.name) {
    const { body } = t.body;
    if (isValue(body) && !free(body, 'catch').has(t.name)) return { kind: 'catch', result: body };
  }
  const [head, ...args] = spine(t);
  if (args.length > 0 && args.length <= lambdas(head) && args.every(isValue)) {
    return { kind: 'call', result: args.reduce((fn, arg) => substitute(fn.body, fn.name, arg), head) };
  }
  const [step] = allSteps(t);
  if (step?.path === '') return { kind: 'step', result: step.result };
  const around = t.kind === 'catch' ? [t.body, (s) => under('catch', t.name, s)] : frame(t);
  const move = around && naiveMove(around[0]);
  return move && { ...move, result: around[1](move.result) };
}
