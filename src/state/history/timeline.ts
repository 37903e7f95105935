// The terms behind the positions of a history, computed by the core on demand and cached.

import { developing, singleSteps } from '../../core/confluence/index.ts';
import {
  contract,
  type Move,
  oneStep,
  stepsIn,
  takesMoves,
  type Walker,
  type WhatIf,
  walkerOn,
} from '../../core/reduction/index.ts';
import { SizeLimitError, type Task } from '../../core/support/index.ts';
import { type Definitions, put, subtermAt, type Term } from '../../core/syntax/index.ts';
import type { WrittenLine } from '../../text/index.ts';
import { stepsOverAt } from '../pace.ts';
import { type Reached, Trail } from './trail.ts';
import {
  type History,
  keyOf,
  lineTo,
  type Position,
  type RecordedMove,
  type Segment,
  type StrategyMove,
  sameWay,
} from './tree.ts';
import { type Followed, followLine } from './written.ts';

/** What is known of a segment: the term that it starts from, and its run or its one result. */
type Known = { readonly from: Term } & (
  | { readonly trail: Trail }
  | { readonly result: Term; readonly followed?: Followed }
);

/** A term, and the move by which a history leaves it. */
export interface Departure {
  /** If it is not whole, only the levels nearest to the move. */
  readonly term: Term;
  readonly isWhole: boolean;
  /** Null for a parallel step. */
  readonly move: Move | null;
}

/** A deeper term shares nothing with its neighbours, so it is slow to make and costly to keep. */
const SHALLOW = 300;
const MAX_CACHED = 2000;

/** False too where the task finds that a move cannot be made. */
export function* succeeds(task: Task<boolean>): Task<boolean> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof RangeError || error instanceof SizeLimitError) return false;
    throw error;
  }
}

let nextId = 0;

export class Timeline {
  /** By this, views know to start afresh. */
  readonly id = nextId++;
  private readonly known = new Map<number, Known>();
  private readonly departures = new Map<string, Departure>();
  private readonly stepCounts = new Map<string, number>();

  constructor(
    readonly start: Term,
    readonly whatIf: WhatIf,
    private readonly written?: { readonly claims: readonly WrittenLine[]; readonly definitions: Definitions },
  ) {}

  /** Throws a RangeError or SizeLimitError if a move on the way cannot be made, as in a forged link. */
  *termAt(history: History, position: Position): Task<Term> {
    yield* this.learn(history, position.segment);
    return yield* this.knownTerm(history, position);
  }

  /** The move that leads to a position; null for the start and for a parallel step. */
  *moveInto(history: History, position: Position): Task<Move | null> {
    const move = history.segments.get(position.segment)?.move;
    if (move?.kind === 'written') return (yield* this.writtenInto(history, position))?.move ?? null;
    if (move?.kind !== 'strategy') return move?.kind === 'redex' ? oneStep(move.redex) : null;
    const { walker } = yield* this.seek(history, position.segment, position.step - 1);
    return walker.moveAt(move.within + walker.path());
  }

  /** The verdict on the written line at a position; null if it is none. */
  *writtenInto(history: History, { segment }: Position): Task<Followed | null> {
    if (history.segments.get(segment)?.move.kind !== 'written') return null;
    yield* this.learn(history, segment);
    return (this.known.get(segment) as { followed: Followed }).followed;
  }

  /** The line before a position, at a cost that does not grow with its depth. */
  *departureFor(history: History, position: Position): Task<Departure> {
    const key = keyOf(position);
    const departure = this.departures.get(key) ?? (yield* this.depart(history, position));
    if (this.departures.size > MAX_CACHED) this.departures.clear();
    this.departures.set(key, departure);
    return departure;
  }

  /** How many single steps lead to a position. A parallel step counts as one. */
  *singleStepsTo(history: History, position: Position): Task<number> {
    let total = 0;
    for (const end of lineTo(history, position)) {
      const { move } = history.segments.get(end.segment) as Segment;
      const isCounted = move.kind === 'strategy' && takesMoves(move.strategy);
      if (isCounted && !this.stepCounts.has(keyOf(end)))
        this.stepCounts.set(keyOf(end), (yield* this.seek(history, end.segment, end.step)).steps);
      const written = yield* this.writtenInto(history, end);
      total += isCounted
        ? (this.stepCounts.get(keyOf(end)) as number)
        : written?.move
          ? stepsIn(written.move)
          : (written?.steps ?? end.step);
    }
    return total;
  }

  walkerFrom(term: Term, { strategy, within, pace }: StrategyMove): Walker {
    const { whatIf } = this;
    return walkerOn(subtermAt(term, within), { strategy, whatIf, stepsOver: stepsOverAt(pace), wholeSize: term.size });
  }

  /** The first move that a run would make from a term. */
  *firstMove(term: Term, run: StrategyMove): Task<Move | null> {
    const walker = this.walkerFrom(term, run);
    yield* walker.walk(0);
    return walker.moveAt(run.within + walker.path());
  }

  /** Saves replaying a run that has just been made, and recorded as ending at `end`. */
  *adopt(history: History, end: Position, move: StrategyMove, run: Trail): Task<void> {
    if (!sameWay(history.segments.get(end.segment)?.move, move)) return;
    const lines = end.step - move.count;
    // Below zero, its first lines were in the history already, by another way.
    const steps = lines < 0 ? -(yield* run.seek(-lines)).steps : (yield* this.seek(history, end.segment, lines)).steps;
    yield* this.learn(history, end.segment);
    yield* run.seek(move.count);
    (this.known.get(end.segment) as { trail: Trail }).trail.adopt(run, lines, steps);
  }

  private *depart(history: History, position: Position): Task<Departure> {
    yield* this.learn(history, position.segment);
    const { move } = history.segments.get(position.segment) as Segment;
    const { from } = this.known.get(position.segment) as Known;
    if (move.kind !== 'strategy') return { term: from, isWhole: true, move: yield* this.moveInto(history, position) };
    const { walker } = yield* this.seek(history, position.segment, position.step - 1);
    const { term, path, isWhole } = walker.near(SHALLOW);
    if (!isWhole) return { term, isWhole, move: walker.moveAt(path) };
    return { term: placed(from, move, term), isWhole, move: walker.moveAt(move.within + path) };
  }

  private *seek(history: History, segment: number, line: number): Task<Reached> {
    yield* this.learn(history, segment);
    const reached = yield* (this.known.get(segment) as { trail: Trail }).trail.seek(line);
    if (reached.status === 'size-limit') throw new SizeLimitError();
    if (reached.line < line) throw new RangeError('The run ends before that step.');
    return reached;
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

  private *make(from: Term, move: RecordedMove): Task<Known> {
    if (move.kind === 'strategy') return { from, trail: new Trail(this.walkerFrom(from, move)) };
    if (move.kind === 'redex') return { from, result: contract(from, move.redex, this.whatIf).result };
    if (move.kind === 'written') {
      const line = this.written?.claims[move.index];
      if (!line || !this.written) throw new RangeError('That line is not written.');
      return {
        from,
        result: line.term,
        followed: yield* followLine(from, line, { ...this.written, whatIf: this.whatIf }),
      };
    }
    if (move.marks === 'all') return { from, result: yield* developing(from, this.whatIf) };
    let result = from;
    for (const step of singleSteps(from, move.marks, this.whatIf)) {
      result = step.result;
      yield 0;
    }
    return { from, result };
  }

  private *knownTerm(history: History, { segment, step }: Position): Task<Term> {
    const known = this.known.get(segment);
    if (known === undefined) return this.start;
    if ('result' in known) return known.result;
    const { walker, steps } = yield* this.seek(history, segment, step);
    yield steps;
    return placed(known.from, (history.segments.get(segment) as Segment).move as StrategyMove, walker.term());
  }
}

/** The term that a run started from, with the subterm that it works on replaced. Untouched, it keeps its names. */
const placed = (from: Term, { within }: StrategyMove, subterm: Term): Term =>
  subtermAt(from, within) === subterm ? from : put(from, within, subterm);
