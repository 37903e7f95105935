// Why a subterm of the extended language is no redex.

import { armFor, isOperand } from '../../../core/reduction/index.ts';
import {
  isOperation,
  isRaised,
  isRecursive,
  isValue,
  type Match,
  operatorOf,
  type Path,
  spineOf,
  subtermAt,
  type Term,
} from '../../../core/syntax/index.ts';
import type { Quoter } from '../quoting.ts';

/** Each reason, given the part at fault as it is quoted. */
const REASONS = {
  'operand-not-value': (part) => `An operator needs values on both sides, and ${part} is not one yet.`,
  'operand-not-number': (part) => `This operator works on numbers, and ${part} is none.`,
  'operand-not-data': (part) => `Only values that are made of constructors can be compared, and ${part} is not.`,
  'field-not-value': (part) => `A constructor only builds data and has no rule. This is a value once ${part} is.`,
  'rec-argument-not-value': (part) =>
    `The argument ${part} is not a value yet, and a function is called only on a value.`,
  'subject-not-value': (part) => `Which way this goes is not known until ${part} is a value.`,
  'match-waits': (part) =>
    `${part} has a variable or a function where a pattern has a constructor, so it neither matches nor differs.`,
  'no-arm': (part) => `No pattern matches ${part}. A well-typed term never does this.`,
  'try-waits': (part) =>
    `A \`try\` waits until its body is a value, or a raise or throw of a value, and ${part} is none of these yet.`,
  'raise-waits': (part) => `Only a value is raised, and ${part} is not one yet.`,
  'raise-needs-frame': () =>
    'A raise is no redex by itself. It moves by discarding the frame around it, and here there is none.',
  'raise-behind-function': (part) =>
    `A raise in an argument can discard only a function that is a value, and ${part} is not one yet.`,
  arm: () => 'An arm is no term by itself. It waits until a value matches its pattern.',
  pattern: () => 'This is part of a pattern. It is matched against a value, and never evaluated.',
} satisfies Record<string, (part: string) => string>;

export type ExtendedObstacleKind = keyof typeof REASONS;

export const EXTENDED_LOOK_ALIKES: readonly ExtendedObstacleKind[] = [
  'operand-not-value',
  'rec-argument-not-value',
  'subject-not-value',
  'match-waits',
  'try-waits',
  'raise-behind-function',
];

export const isExtendedObstacle = (kind: string): kind is ExtendedObstacleKind => Object.hasOwn(REASONS, kind);

export const wordExtendedObstacle = (quoter: Quoter, kind: ExtendedObstacleKind, culprit: Path): string =>
  REASONS[kind](quoter.quote(culprit));

type Found = readonly [kind: ExtendedObstacleKind, culprit: Path];

function inMatch(t: Match): Found {
  const valueAt = t.kind === 'match' ? '0' : isRaised(t.left) ? '01' : null;
  if (valueAt === null) return ['try-waits', '0'];
  const value = subtermAt(t, valueAt);
  return [
    !isValue(value) ? 'subject-not-value' : armFor(t.right, value) === 'waits' ? 'match-waits' : 'no-arm',
    valueAt,
  ];
}

/** Null where the paper's reasons serve. */
export function extendedObstacleAt(t: Term): Found | null {
  if (t.kind === 'match' || t.kind === 'try') return inMatch(t);
  if (t.kind === 'arm' || t.kind === 'arms') return ['arm', ''];
  if (t.kind === 'slot') return ['pattern', ''];
  if (t.kind !== 'apply' || isValue(t)) return null;
  if (isRaised(t)) return ['raise-needs-frame', ''];
  if (t.fn.kind === 'raise') return ['raise-waits', '1'];
  if (isRecursive(t.fn)) return ['rec-argument-not-value', '1'];
  if (t.fn.kind === 'operator') return ['operand-not-value', '1'];
  if (isOperation(t)) {
    const operator = operatorOf(t);
    if (!isValue(t.fn) || !isValue(t.arg)) return ['operand-not-value', isValue(t.fn) ? '1' : '01'];
    return [
      operator.kind === 'equality' ? 'operand-not-data' : 'operand-not-number',
      isOperand(operator, t.fn.arg) ? '1' : '01',
    ];
  }
  const { head, given } = spineOf(t);
  if (head.kind !== 'data' || given > head.staysValueFor)
    return isRaised(t.arg) ? ['raise-behind-function', '0'] : null;
  let [path, call] = ['', t];
  for (; call.fn.kind === 'apply' && !isValue(call.fn); call = call.fn) path += '0';
  return ['field-not-value', `${path}1`];
}
