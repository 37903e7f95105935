// Terms up to the names of bound variables.

import { subterms } from './children.ts';
import { numberIn } from './extended/numbers.ts';
import { nil } from './nodes.ts';
import { successor } from './numeral.ts';
import type { Path } from './path.ts';
import { FREE, type Member, type Term } from './term.ts';
import { fillUpwards } from './traversal.ts';

/** What tells a node from others of its kind, its children aside. */
function identityOf(t: Term): string | number {
  switch (t.kind) {
    case 'variable':
    case 'throw':
      return t.index === FREE ? t.name : t.index;
    case 'data':
    case 'member':
    case 'operator':
      return t.name;
    case 'number':
    case 'raise':
    case 'slot':
    case 'rec':
    case 'match':
    case 'try':
    case 'arms':
    case 'arm':
    case 'unit':
    case 'nil':
    case 'cons':
    case 'lrec':
    case 'lambda':
    case 'apply':
    case 'catch':
      return 0;
  }
}

/** A number equals the list that it stands for, so it is compared as a whole. */
const hasNumber = (a: Term, b: Term): boolean => a.kind === 'number' || b.kind === 'number';

type Group = Member['declared'];
const groupsCompared = new WeakMap<Group, WeakMap<Group, boolean>>();

/** Functions that call each other are the same if their bodies are, taking that for granted at each call. */
function sameGroup(a: Group, b: Group): boolean {
  if (a === b) return true;
  const known = groupsCompared.get(a) ?? new WeakMap<Group, boolean>();
  if (!known.has(b)) {
    groupsCompared.set(a, known.set(b, true));
    known.set(b, a.size === b.size && [...a].every(([name, body]) => b.has(name) && equal(body, b.get(name) as Term)));
  }
  return known.get(b) as boolean;
}

export function sameNode(a: Term, b: Term): boolean {
  if (hasNumber(a, b)) return numberIn(a) === numberIn(b);
  return (
    a.kind === b.kind &&
    identityOf(a) === identityOf(b) &&
    (a.kind !== 'member' || sameGroup(a.declared, (b as Member).declared))
  );
}

/** Hashes have 30 bits, so that they stay small integers in every engine. */
const MASK = 0x3fffffff;

/** One to one in each argument, so that a long chain of like nodes does not run into a cycle of hashes. */
function mix(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x2c1b3c6d) + b + 0x3779b1, 0x297a2d39) & MASK;
  return mixed ^ (mixed >>> 15);
}

function mixText(seed: number, text: string): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

const isHashed = (t: Term): boolean => t.hash !== 0;

let hashedCount = 0;

/** A running count, by which a search can tell how much memory its new terms take. */
export const nodesHashed = (): number => hashedCount;

/** Each `S` adds the same amount, so that a number hashes as its list does. */
const afterSuccessors = (hash: number, times: number): number => (~hash + Math.imul(times, 0x1e3779b1)) & MASK;

/** For a t whose children are hashed. */
function mixNode(t: Term): number {
  if (t.kind === 'number') return afterSuccessors(hashOf(nil), Number(t.value & BigInt(MASK)));
  const first = t.first?.hash ?? 0;
  const second = t.second?.hash ?? 0;
  if (t.kind === 'apply') return first === successor.hash ? afterSuccessors(second, 1) : mix(first, mix(1, second));
  const identity = identityOf(t);
  // These two tell the kinds apart.
  const seed = (t.kind.charCodeAt(0) << 4) + t.kind.length;
  return mix(mix(typeof identity === 'string' ? mixText(~seed, identity) : mix(seed, identity), first), second);
}

function fillHash(t: Term): void {
  hashedCount++;
  // A complement, since 0 means "not known yet".
  t.hash = ~mixNode(t);
}

/** Equal for terms that differ only in bound names. Costs only the nodes that were not hashed before. */
export function hashOf(t: Term): number {
  if (!isHashed(t)) fillUpwards(t, isHashed, fillHash);
  return t.hash;
}

// `mixNode` knows `S` by its hash.
hashOf(successor);

/** Whether two terms are the same up to the names of bound variables. */
export function equal(one: Term, other: Term): boolean {
  // The second children that are still to be compared.
  let pending: Term[] | undefined;
  for (let a: Term | undefined = one, b = other; a; ) {
    if (a !== b) {
      if (!sameNode(a, b) || (a.hash !== b.hash && isHashed(a) && isHashed(b))) return false;
      const first: Term | null = hasNumber(a, b) ? null : a.first;
      if (first) {
        const second = a.second;
        if (second !== b.second) {
          pending ??= [];
          pending.push(second as Term, b.second as Term);
        }
        a = first;
        b = b.first as Term;
        continue;
      }
    }
    b = pending?.pop() as Term;
    a = pending?.pop();
  }
  return true;
}

/** The first position, in reading order, at which two terms have different nodes. Null if they are equal. */
export function firstDifference(first: Term, second: Term): Path | null {
  const pending: [Term, Term, Path][] = [[first, second, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b, path] = next;
    if (a === b) continue;
    if (!sameNode(a, b)) return path;
    if (hasNumber(a, b)) continue;
    const others = subterms(b);
    pending.push(
      ...subterms(a)
        .map((t, side): [Term, Term, Path] => [t, others[side], path + side])
        .reverse(),
    );
  }
  return null;
}

/** A map whose keys are terms up to renaming. */
export class TermMap<V> {
  private readonly buckets = new Map<number, { term: Term; value: V }[]>();

  get(term: Term): V | undefined {
    return this.buckets.get(hashOf(term))?.find((entry) => equal(entry.term, term))?.value;
  }

  /** Adds a term that is not in the map yet. */
  add(term: Term, value: V): void {
    const bucket = this.buckets.get(hashOf(term));
    if (bucket) bucket.push({ term, value });
    else this.buckets.set(term.hash, [{ term, value }]);
  }
}
