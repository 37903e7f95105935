// The occurrences of subterms that an inference has visited, and what it has found out about each.

import { Table } from '../support/index.ts';
import type { Side, Term } from '../syntax/index.ts';

/** One occurrence of a subterm, or `NONE`. */
export type Site = number;
/** A node of the `TypeGraph`, or `NONE`. */
export type Unknown = number;

const [PARENT, FIRST, SECOND, OWNER, TYPE, BOUND, END, COLUMNS] = [0, 1, 2, 3, 4, 5, 6, 7];

export class Sites {
  private readonly table = new Table(COLUMNS);
  private readonly terms: Term[] = [];

  /** Without a `side`, the parent does not count it as a child. */
  add(term: Term, parent: Site, side: Side | null): Site {
    const { table } = this;
    const site = table.add();
    this.terms.push(term);
    table.set(site, PARENT, parent);
    if (side) table.set(parent, side === '0' ? FIRST : SECOND, site);
    if (term.kind === 'arm' || term.kind === 'arms') table.set(site, OWNER, this.owner(parent) || parent);
    return site;
  }

  term(site: Site): Term {
    return this.terms[site - 1];
  }

  parent(site: Site): Site {
    return this.table.get(site, PARENT);
  }

  first(site: Site): Site {
    return this.table.get(site, FIRST);
  }

  second(site: Site): Site {
    return this.table.get(site, SECOND);
  }

  side(site: Site): Side {
    return this.second(this.parent(site)) === site ? '1' : '0';
  }

  /** For an arm, or a chain of them: the match or try. */
  owner(site: Site): Site {
    return this.table.get(site, OWNER);
  }

  type(site: Site): Unknown {
    return this.table.get(site, TYPE);
  }

  /** The type of the variable that it binds, or the one type of its arms. */
  bound(site: Site): Unknown {
    return this.table.get(site, BOUND);
  }

  bind(site: Site, type: Unknown): void {
    this.table.set(site, BOUND, type);
  }

  /** How many constraints there were once all of its own had been made. */
  end(site: Site): number {
    return this.table.get(site, END);
  }

  conclude(site: Site, type: Unknown, end: number): void {
    this.table.set(site, TYPE, type);
    this.table.set(site, END, end);
  }
}
