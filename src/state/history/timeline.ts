// The terms behind the positions of a history, computed by the core on demand and cached.

import { developing } from '../../core/confluence/development.ts';
import { singleSteps } from '../../core/confluence/parallel.ts';
import { SizeLimitError } from '../../core/limits.ts';
import { Machine } from '../../core/reduction/machine.ts';
import type { RuleName } from '../../core/reduction/rules.ts';
import { contract, type Redex } from '../../core/reduction/step.ts';
import type { WhatIf } from '../../core/reduction/what-if.ts';
import { type Path, replaceAt, subtermAt } from '../../core/syntax/path.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Task } from '../../core/task.ts';
import { Trail } from './trail.ts';
import type { History, Move, Position, Segment, StrategyMove } from './tree.ts';

/** What is known of a segment: the term that it starts from, and its run or its one result. */
type Known = { readonly from: Term; readonly trail: Trail } | { readonly result: Term };

let nextId = 0;

export class Timeline {
  /** By this, views know to start afresh. */
  readonly id = nextId++;
  private readonly known = new Map<number, Known>();

  constructor(
    readonly start: Term,
    readonly whatIf: WhatIf,
  ) {}

  /** Throws a RangeError or SizeLimitError if a move on the way cannot be made, as in a forged link. */
  *termAt(history: History, position: Position): Task<Term> {
    yield* this.learn(history, position.segment);
    return yield* this.knownTerm(history, position);
  }

  /** The redex of the step that leads to a position; null for the start and for a parallel step. */
  *redexInto(history: History, position: Position): Task<Redex | null> {
    const move = history.segments.get(position.segment)?.move;
    if (move?.kind !== 'strategy') return move?.kind === 'redex' ? move.redex : null;
    yield* this.learn(history, position.segment);
    const { trail } = this.known.get(position.segment) as { trail: Trail };
    const redex = (yield* trail.seek(position.step - 1)).machine.redex();
    return redex && { rule: redex.rule, path: move.within + redex.path };
  }

  /** For a position deep inside a run: the rule that led there and the surroundings of the next redex, at little cost. */
  *glimpse(
    history: History,
    position: Position,
    levels: number,
  ): Task<{ rule: RuleName | null; term: Term; path: Path } | null> {
    yield* this.learn(history, position.segment);
    const known = this.known.get(position.segment);
    if (!known || !('trail' in known)) return null;
    const { rule } = (yield* known.trail.seek(position.step - 1)).machine;
    const { term, path, isWhole } = (yield* known.trail.seek(position.step)).machine.near(levels);
    return isWhole ? null : { rule, term, path };
  }

  trailFrom(term: Term, { strategy, within }: Pick<StrategyMove, 'strategy' | 'within'>): Trail {
    return new Trail(new Machine(subtermAt(term, within), strategy, this.whatIf, term.size));
  }

  /** Saves replaying a run of `steps` that has just been made, and recorded as ending at `end`. */
  *adopt(history: History, end: Position, move: StrategyMove, run: Trail): Task<void> {
    const recorded = history.segments.get(end.segment)?.move;
    if (recorded?.kind !== 'strategy' || recorded.strategy !== move.strategy || recorded.within !== move.within) return;
    yield* this.learn(history, end.segment);
    (this.known.get(end.segment) as { trail: Trail }).trail.adopt(run, end.step - move.count);
  }

  private *learn(history: History, id: number): Task<void> {
    const unknown: Segment[] = [];
    for (
      let at = history.segments.get(id);
      at && !this.known.has(at.id);
      at = history.segments.get(at.parent.segment)
    ) {
      unknown.push(at);
    }
    for (const { id: next, parent, move } of unknown.reverse()) {
      this.known.set(next, yield* this.make(yield* this.knownTerm(history, parent), move));
      yield 0;
    }
  }

  private *make(from: Term, move: Move): Task<Known> {
    if (move.kind === 'strategy') return { from, trail: this.trailFrom(from, move) };
    if (move.kind === 'redex') return { result: contract(from, move.redex, this.whatIf).result };
    if (move.marks === 'all') return { result: yield* developing(from, this.whatIf) };
    let result = from;
    for (const step of singleSteps(from, move.marks, this.whatIf)) {
      result = step.result;
      yield 0;
    }
    return { result };
  }

  private *knownTerm(history: History, { segment, step }: Position): Task<Term> {
    const known = this.known.get(segment);
    if (known === undefined) return this.start;
    if ('result' in known) return known.result;
    const reached = yield* known.trail.seek(step);
    if (reached.status === 'size-limit') throw new SizeLimitError();
    if (reached.step < step) throw new RangeError('The run ends before that step.');
    yield step;
    const { within } = (history.segments.get(segment) as Segment).move as StrategyMove;
    return replaceAt(known.from, within, () => reached.machine.term());
  }
}
