// The one class of object that terms are made of, and how the facts of a node follow from its label and children.
//
// It is a class, since V8 makes an object literal in old memory once most of its products have survived, as in reading
// a long program, and steps are then ten times slower.

import { type ContinuationSet, outsideCatch, singleton, union } from './continuation-set.ts';
import type { Origin } from './origin.ts';
import { isNumeral, isSuccessor } from './shapes.ts';
import { type Facts, FREE, type Label, type Term } from './term.ts';
import { applicationStaysValueFor, NO_VALUE } from './values.ts';

/** Far beyond every limit, and small enough that a sum of two stays a machine integer. */
const SIZE_CEILING = 500_000_000;

const NO_NAMES: readonly string[] = [];

export const label = (given: Pick<Label, 'kind'> & Partial<Label>): Label => ({
  kind: given.kind,
  binds: given.binds ?? null,
  names: given.names ?? NO_NAMES,
  boundInFirst: given.binds === 'variable' ? 1 : 0,
  boundInSecond: given.names?.length ?? 0,
  name: given.name ?? '',
  index: given.index ?? FREE,
  written: given.written ?? null,
  declared: given.declared ?? null,
  value: given.value ?? null,
  ownSize: given.ownSize ?? 1,
  staysValueFor: given.staysValueFor ?? NO_VALUE,
});

function continuationsOf({ binds, index }: Label, first: Term, second: Term | null): ContinuationSet {
  if (second !== null) return union(first.continuations, second.continuations);
  if (binds === 'continuation') return outsideCatch(first.continuations);
  return index === FREE ? first.continuations : union(first.continuations, singleton(index));
}

// A part with a name or a type written on it must stay visible, so it is never swallowed by a numeral.
const extendsNumeral = (fn: Term, arg: Term): boolean =>
  isSuccessor(fn) &&
  isNumeral(arg) &&
  !arg.origin?.definition &&
  [fn, fn.fn, fn.arg, arg].every((t) => !t.origin?.claim);

class Node implements Facts {
  readonly kind: Term['kind'];
  readonly size: number;
  readonly staysValueFor: number;
  readonly lambdaReach: number;
  readonly continuations: ContinuationSet;
  readonly isNumeral: boolean;
  hash = 0;
  contents = 0;

  constructor(
    readonly label: Label,
    readonly first: Term | null,
    readonly second: Term | null,
    readonly origin: Origin | null,
  ) {
    const isApplication = label.kind === 'apply' && first !== null && second !== null;
    const firstReach = first === null ? label.index + 1 : first.lambdaReach - label.boundInFirst;
    this.kind = label.kind;
    this.size = Math.min(
      label.ownSize + (first === null ? 0 : first.size) + (second === null ? 0 : second.size),
      SIZE_CEILING,
    );
    this.staysValueFor = isApplication ? applicationStaysValueFor(first, second) : label.staysValueFor;
    this.lambdaReach = Math.max(0, firstReach, second === null ? 0 : second.lambdaReach - label.boundInSecond);
    this.continuations = first === null ? null : continuationsOf(label, first, second);
    this.isNumeral = isApplication && this.staysValueFor === 0 && extendsNumeral(first, second);
  }

  get fn(): Term | null {
    return this.first;
  }
  get arg(): Term | null {
    return this.second;
  }
  get body(): Term | null {
    return this.first;
  }
  get left(): Term | null {
    return this.first;
  }
  get right(): Term | null {
    return this.second;
  }
  get name(): string {
    return this.label.name;
  }
  get names(): readonly string[] {
    return this.label.names;
  }
  get index(): number {
    return this.label.index;
  }
  get written(): Label['written'] {
    return this.label.written;
  }
  get declared(): Label['declared'] {
    return this.label.declared;
  }
  get value(): bigint | null {
    return this.label.value;
  }
}

export const node = <T extends Term>(
  own: Label,
  origin: Origin | null,
  first: Term | null = null,
  second: Term | null = null,
): T => new Node(own, first, second, origin) as Facts as T;
