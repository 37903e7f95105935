// The objects that terms are made of. The two files `term.ts` build them, and say what their fields mean.
//
// They are classes since V8 watches each object literal. Once most of what one makes has survived, as in reading a long
// program or growing a graph, it puts all later ones in old memory, and steps are ten times slower from then on.

import type { Postponed } from '../extended/postponed.ts';
import type { Arm, Arms, Match, Sugar } from '../extended/term.ts';
import type { ContinuationSet } from './continuation-set.ts';
import type { Origin } from './origin.ts';
import type { Application, Facts, Term, Written } from './term.ts';

export class ApplicationNode implements Application {
  constructor(
    readonly kind: 'apply',
    readonly size: number,
    readonly room: number,
    readonly lambdaReach: number,
    readonly continuations: ContinuationSet,
    readonly origin: Origin | null,
    public hash: number,
    public contents: number,
    readonly fn: Term,
    readonly arg: Term,
    readonly isNumeral: boolean,
  ) {}
}

/** For every kind with fewer than two children, so that the engine sees few object shapes. */
export class NarrowNode implements Facts {
  constructor(
    readonly kind: Term['kind'],
    readonly size: number,
    readonly room: number,
    readonly lambdaReach: number,
    readonly continuations: ContinuationSet,
    readonly origin: Origin | null,
    public hash: number,
    public contents: number,
    readonly name: string,
    readonly index: number,
    readonly body: Term | null,
    readonly written: Written | Sugar,
    readonly declared: unknown,
    readonly value: bigint | null,
  ) {}
}

export class MatchNode implements Match {
  constructor(
    readonly kind: Match['kind'],
    readonly size: number,
    readonly room: number,
    readonly lambdaReach: number,
    readonly continuations: ContinuationSet,
    readonly origin: Origin | null,
    public hash: number,
    public contents: number,
    readonly left: Term,
    readonly held: Arm | Arms,
    readonly postponed: Postponed | null,
    readonly written: Sugar,
    public taken: Match['taken'],
  ) {}

  get right(): Arm | Arms {
    return this.postponed === null ? this.held : this.postponed.arms();
  }
}
