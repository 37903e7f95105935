// Building the terms of the extended language, and which of them are values.
//
//   v ::= … | C v … v | op | op v | raise | rec f x. t

import { label, node } from '../node.ts';
import type { Origin } from '../origin.ts';
import type { Arm, Arms, Data, Lambda, Match, Member, NumberTerm, Rec, Sugar, Term, Word, Written } from '../term.ts';
import type { Constructor } from '../type.ts';

export const data = (declared: Constructor, written: Sugar = null): Data =>
  node(label({ kind: 'data', name: declared.name, declared, written, staysValueFor: declared.fields.length }), null);

export const numberNode = (value: bigint, ownSize: number): NumberTerm =>
  node(label({ kind: 'number', value, ownSize, staysValueFor: 0 }), null);

export const word = (kind: Word['kind'], name: string): Word =>
  node(label({ kind, name, staysValueFor: kind === 'operator' ? 1 : 0 }), null);

export const raise = word('raise', 'raise');

export const rec = (name: string, body: Lambda, origin: Origin | null = null, written: Written = null): Rec =>
  node(label({ kind: 'rec', binds: 'variable', name, written, staysValueFor: 0 }), origin, body);

export const member = (name: string, declared: Member['declared'], origin: Origin | null): Member =>
  node(label({ kind: 'member', name, declared, staysValueFor: 0 }), origin);

export const arm = (pattern: Term, names: readonly string[], body: Term, origin: Origin | null = null): Arm =>
  node(label({ kind: 'arm', names }), origin, pattern, body);

export const arms = (first: Arm, rest: Arm | Arms, origin: Origin | null = null): Arms =>
  node(label({ kind: 'arms' }), origin, first, rest);

export const match = (
  kind: Match['kind'],
  subject: Term,
  choices: Arm | Arms,
  origin: Origin | null = null,
  written: Sugar = null,
): Match => node(label({ kind, written }), origin, subject, choices);
