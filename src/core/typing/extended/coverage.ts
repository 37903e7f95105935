// Which values a list of patterns misses, by Maranget's algorithm. The question is NP-hard, so the work is bounded.

import { type Recursion, recurse } from '../../support/index.ts';
import {
  apply,
  armsOf,
  cons,
  constructorOf,
  data,
  isNumeral,
  type Match,
  nil,
  number,
  spineOf,
  type Term,
  unit,
  unrolled,
  word,
  zero,
} from '../../syntax/index.ts';

/** One pattern for each column. `solid` counts those that are no variable. */
type Row = { readonly head: Term; readonly tail: Row; readonly solid: number } | null;

const ANY = word('slot', '_');

const prepend = (patterns: readonly Term[], rest: Row): Row =>
  patterns.reduceRight<Row>(
    (tail, head) => ({ head, tail, solid: (tail?.solid ?? 0) + +(head.kind !== 'slot') }),
    rest,
  );

function fieldsOf(pattern: Term): Term[] {
  const fields: Term[] = [];
  for (let t = unrolled(pattern); t.kind === 'apply'; t = t.fn) fields.push(t.arg);
  return fields.reverse();
}

const applied = (head: Term, fields: readonly Term[]): Term => fields.reduce((fn, arg) => apply(fn, arg), head);
const withAnyFields = (head: Term): Term => applied(head, Array(head.staysValueFor).fill(ANY));

/** A pattern for each constructor of the type that `pattern` has. */
function siblingsOf(pattern: Term): Term[] {
  const { head } = spineOf(pattern);
  if (head.kind === 'data') return head.declared.of.constructors.map((made) => withAnyFields(data(made)));
  return head.kind === 'unit' ? [unit] : [nil, withAnyFields(cons)];
}

const isNumeric = (pattern: Term): boolean =>
  isNumeral(pattern) || (pattern.kind === 'apply' && pattern.fn.origin?.definition?.name === 'S');

class OutOfWork extends Error {}

/** Rows looked at, in all: some tenths of a second, and more for each node of a large program. */
const [WORK, WORK_PER_NODE] = [2_000_000, 20];

export class Coverage {
  private workLeft: number;

  constructor(nodes: number) {
    this.workLeft = WORK + WORK_PER_NODE * nodes;
  }

  /** A pattern whose values no arm takes; null if there is none. */
  missedBy(t: Match): Term | null | 'unknown' {
    return this.missed(
      [...armsOf(t)].map(({ arm }) => arm.left),
      ANY,
    );
  }

  /** The patterns that only values match which an earlier arm takes, as far as that is known. */
  unreachableIn(t: Match): Term[] {
    const patterns = [...armsOf(t)].map(({ arm }) => arm.left);
    return patterns.filter((pattern, at) => this.workLeft > 0 && this.missed(patterns.slice(0, at), pattern) === null);
  }

  private missed(patterns: readonly Term[], wanted: Term): Term | null | 'unknown' {
    try {
      const rows = patterns.map((pattern) => prepend([pattern], null));
      const found = recurse(this.search(rows, prepend([wanted], null)));
      return found ? found.head : null;
    } catch (error) {
      if (error instanceof OutOfWork) return 'unknown';
      throw error;
    }
  }

  private spend(work: number): void {
    this.workLeft -= work;
    if (this.workLeft < 0) throw new OutOfWork();
  }

  /** Some of the values of `wanted` that no row matches, or false. */
  private *search(rows: readonly Row[], wanted: Row): Recursion<Row | false> {
    this.spend(rows.length + 4);
    if (rows.length === 0) return wanted;
    if (wanted === null || rows.some((row) => !row?.solid)) return false;
    const full = rows as readonly NonNullable<Row>[];
    const column = full.map((row) => row.head).filter(({ kind }) => kind !== 'slot');
    const { head, tail } = wanted;

    // One value stands for the column: a large number, or a constructor that no row has.
    let lone =
      head.kind === 'number' && column.every(({ kind }) => kind === 'number') ? head : (undefined as Term | undefined);
    const siblings = head.kind !== 'slot' ? [head] : column.length > 0 ? siblingsOf(column[0]) : [ANY];
    this.spend(siblings.length);
    if (head.kind === 'slot') {
      const present = new Set(column.map(constructorOf));
      lone = siblings.find((sibling) => !present.has(constructorOf(sibling)));
      if (lone && column.some(isNumeric)) lone = lone.kind === 'nil' ? zero : number(1n);
    }
    if (lone) {
      const takes = (pattern: Term): boolean =>
        pattern.kind === 'slot' ||
        (pattern.kind === 'number' && head.kind === 'number' && pattern.value === head.value);
      const rest = yield this.search(
        full.filter((row) => takes(row.head)).map((row) => row.tail),
        tail,
      );
      return rest !== false && prepend([lone], rest);
    }

    for (const sibling of siblings) {
      const [name, fields] = [constructorOf(sibling), fieldsOf(sibling)];
      const anyFields = fields.map(() => ANY);
      this.spend(rows.length * fields.length);
      const narrowed = full
        .filter((row) => row.head.kind === 'slot' || constructorOf(row.head) === name)
        .map((row) => prepend(row.head.kind === 'slot' ? anyFields : fieldsOf(row.head), row.tail));
      let rest = yield this.search(narrowed, prepend(fields, tail));
      if (rest === false) continue;
      let found = spineOf(unrolled(sibling)).head;
      for (let left = fields.length; left > 0 && rest; left--, rest = rest.tail) found = apply(found, rest.head);
      return prepend([found], rest);
    }
    return false;
  }
}
