// The demands that the typing rules make, in the order in which they were made.

import { Table } from '../support/index.ts';
import type { Claim } from '../syntax/index.ts';
import type { Site, Unknown } from './sites.ts';

/** Who asks: `found` is the type of the subterm at `site`, and `expected` what its place needs. */
export type Demand =
  'function' | 'argument' | 'catch' | 'throw' | 'restriction' | 'start' | Claim['kind'] | ExtendedDemand;
export type ExtendedDemand = 'pattern' | 'handler' | 'condition' | 'arm' | 'recursion' | 'group';

export interface Constraint {
  readonly demand: Demand;
  /** The subterm to blame. */
  readonly site: Site;
  /** The subterm whose rule it belongs to. */
  readonly rule: Site;
  /** `NONE` asks for any arrow-free type. */
  readonly expected: Unknown;
  readonly found: Unknown;
}

const [SITE, RULE, EXPECTED, FOUND, COLUMNS] = [0, 1, 2, 3, 4];

export class ConstraintList {
  private readonly table = new Table(COLUMNS);
  private readonly demands: Demand[] = [];

  get length(): number {
    return this.table.length;
  }

  push({ demand, site, rule, expected, found }: Constraint): void {
    const { table } = this;
    const row = table.add();
    this.demands.push(demand);
    table.set(row, SITE, site);
    table.set(row, RULE, rule);
    table.set(row, EXPECTED, expected);
    table.set(row, FOUND, found);
  }

  at(index: number): Constraint {
    const { table } = this;
    const row = index + 1;
    return {
      demand: this.demands[index],
      site: table.get(row, SITE),
      rule: table.get(row, RULE),
      expected: table.get(row, EXPECTED),
      found: table.get(row, FOUND),
    };
  }
}
