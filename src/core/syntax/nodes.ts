// Building the paper's terms. Each builder says which children its kind has, and what it binds over them.

import { label, node } from './node.ts';
import type { Origin } from './origin.ts';
import type { Application, Catch, Constant, Lambda, Term, Throw, Variable, Written } from './term.ts';
import { STAYS_VALUE_FOR } from './values.ts';

export const variable = (name: string, index: number, origin: Origin | null = null): Variable =>
  node(label({ kind: 'variable', name, index, staysValueFor: STAYS_VALUE_FOR.variable }), origin);

const constant = (kind: Constant['kind'], name: string): Constant =>
  node(label({ kind, name, staysValueFor: STAYS_VALUE_FOR[kind] }), null);

export const unit = constant('unit', '()');
export const nil = constant('nil', '[]');
export const zero = constant('nil', '0');
export const cons = constant('cons', '(::)');
export const lrec = constant('lrec', 'lrec');

export const lambda = (name: string, body: Term, origin: Origin | null = null, written: Written = null): Lambda =>
  node(
    label({ kind: 'lambda', binds: 'variable', name, written, staysValueFor: STAYS_VALUE_FOR.lambda }),
    origin,
    body,
  );

const APPLY = label({ kind: 'apply' });

export const apply = (fn: Term, arg: Term, origin: Origin | null = null): Application => node(APPLY, origin, fn, arg);

export const catchIn = (name: string, body: Term, origin: Origin | null = null): Catch =>
  node(label({ kind: 'catch', binds: 'continuation', name }), origin, body);

export const throwTo = (name: string, index: number, body: Term, origin: Origin | null = null): Throw =>
  node(label({ kind: 'throw', name, index }), origin, body);
