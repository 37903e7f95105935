// Following any strategy move by move, in slices. A move of an order is one step.

import { finish, SizeLimitError, type Task, unlessTooLarge } from '../support/index.ts';
import { type Path, subtermAt, type Term } from '../syntax/index.ts';
import { Blackboard, type BlackboardOptions } from './blackboard.ts';
import { Machine } from './machine.ts';
import { type Move, oneStep } from './move.ts';
import type { RuleName } from './relation.ts';
import type { Redex } from './step.ts';
import { rulesOf, type Strategy, takesMoves } from './strategies.ts';
import { PAPER, type WhatIf } from './what-if.ts';
import type { Surroundings } from './zipper.ts';

export type RunStatus = 'done' | 'step-limit' | 'size-limit';

interface Walk {
  readonly status: RunStatus;
  readonly moves: number;
  readonly steps: number;
}

interface WalkHooks {
  readonly onStep?: (rule: RuleName) => void;
  /** Called after each move. Returning true ends the walk, as `done`. */
  readonly onMove?: () => unknown;
}

export interface Walker {
  /** The rule of the next move, or null where the strategy stops. */
  readonly rule: RuleName | null;
  /** Single steps computed so far, whether or not they were taken. */
  readonly effort: number;
  copy(): Walker;
  term(): Term;
  /** The next move with at most so many levels of its context. */
  near(levels: number): Surroundings;
  /** Where the search stands: at the next move, or where it gave up. */
  path(): Path;
  /** The next move, in a term where it stands at `path`. Known once a walk has ended, even one of no moves. */
  moveAt(path: Path): Move | null;
  /** Yields the moves made so far. */
  walk(maxMoves: number, hooks?: WalkHooks): Task<Walk>;
}

/** Work between two yields, in nodes visited: well under a millisecond. */
const BURST = 4096;

/** Repeats `burst` until it returns a status. Between two, the caller may pause. */
function* inBursts(burst: () => RunStatus | null, progress: () => number): Task<RunStatus> {
  try {
    for (;;) {
      const status = burst();
      if (status) return status;
      yield progress();
    }
  } catch (error) {
    if (error instanceof SizeLimitError) return 'size-limit';
    throw error;
  }
}

class StepWalker implements Walker {
  effort = 0;
  constructor(private readonly machine: Machine) {}

  get rule(): RuleName | null {
    return this.machine.rule;
  }
  copy = (): Walker => new StepWalker(this.machine.copy());
  term = (): Term => this.machine.term();
  near = (levels: number): Surroundings => this.machine.near(levels);
  path = (): Path => this.machine.path();
  moveAt = (path: Path): Move | null => this.machine.rule && oneStep({ rule: this.machine.rule, path });

  *walk(maxMoves: number, { onStep, onMove }: WalkHooks = {}): Task<Walk> {
    const { machine } = this;
    let steps = 0;
    const burst = (): RunStatus | null => {
      for (let work = 0; work < BURST; ) {
        const { rule } = machine;
        if (rule === null) return 'done';
        if (steps >= maxMoves) return 'step-limit';
        work += machine.weight();
        machine.step();
        steps++;
        this.effort++;
        onStep?.(rule);
        if (onMove?.() === true) return 'done';
      }
      return null;
    };
    const status = yield* inBursts(burst, () => steps);
    return { status, steps, moves: steps };
  }
}

/** For `blackboard` and `textbook`. Only under the second does a move go on through quiet ones. */
class BlackboardWalker implements Walker {
  constructor(
    private readonly board: Blackboard,
    private readonly options: WalkOptions,
    /** The board as it stands before each quiet part of the next move. */
    private quiet: readonly Blackboard[] = [],
  ) {}

  get rule(): RuleName | null {
    return this.board.rule;
  }

  get effort(): number {
    return this.board.steps + this.board.wasted;
  }

  copy = (): Walker => new BlackboardWalker(this.board.copy(), this.options, this.quiet);
  term = (): Term => this.board.term();
  near = (levels: number): Surroundings => this.board.near(levels);
  path = (): Path => this.board.path();

  moveAt(path: Path): Move | null {
    const move = this.board.moveAt(path);
    if (move === null || this.options.strategy !== 'textbook') return move;
    const longer = path.length - this.path().length;
    const placed = (own: Path): Path => (longer < 0 ? own.slice(-longer) : path.slice(0, longer) + own);
    return { ...move, callee: this.board.callee, quiet: this.quiet.map((it) => it.moveAt(placed(it.path())) as Move) };
  }

  *walk(maxMoves: number, hooks: WalkHooks = {}): Task<Walk> {
    const walk = yield* this.walkOn(this.board, maxMoves, hooks);
    if (this.options.strategy === 'textbook') {
      const quiet: Blackboard[] = [];
      yield* this.walkOn(this.board.copy(), 1, {}, quiet);
      this.quiet = quiet;
    }
    return walk;
  }

  private *walkOn(
    board: Blackboard,
    maxMoves: number,
    { onStep, onMove }: WalkHooks,
    quiet?: Blackboard[],
  ): Task<Walk> {
    const { maxSteps = Number.POSITIVE_INFINITY } = this.options;
    const before = board.steps;
    let [moves, isInterrupted, isInMove] = [0, false, false];
    const endMove = (): void => {
      [moves, isInMove] = [moves + 1, false];
      isInterrupted = onMove?.() === true;
    };
    // A part that would pass a limit is left for a move of its own.
    const takeQuiet = (): number | null => {
      const standing = quiet && board.copy();
      const work = board.isQuiet && board.steps < maxSteps ? unlessTooLarge(() => board.take(onStep)) : null;
      if (standing && work !== null) quiet.push(standing);
      return work;
    };
    const burst = (): RunStatus | null => {
      for (let work = 0; work < BURST; ) {
        if (!board.isDecided) work += board.tryCall(BURST);
        else if (isInMove) {
          const done = takeQuiet();
          if (done === null) endMove();
          else work += done;
        } else if (board.rule === null || isInterrupted) return 'done';
        else if (moves >= maxMoves || board.steps >= maxSteps) return 'step-limit';
        else {
          work += board.take(onStep);
          isInMove = this.options.strategy === 'textbook';
          if (!isInMove) endMove();
        }
      }
      return null;
    };
    const status = yield* inBursts(burst, () => moves);
    return { status, moves, steps: board.steps - before };
  }
}

export interface WalkOptions extends BlackboardOptions {
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  /** Where the term is part of a larger one: the size of the whole, which is what the limit is about. */
  readonly wholeSize?: number;
}

export const walkerOn = (term: Term, options: WalkOptions): Walker =>
  takesMoves(options.strategy)
    ? new BlackboardWalker(new Blackboard(term, options.whatIf, options, options.wholeSize), options)
    : new StepWalker(new Machine(term, options.strategy, rulesOf(options), options.wholeSize));

/** The strategy's next move, or null where it stops. A call that is stepped over has to be run first. */
export function* nextMove(term: Term, options: WalkOptions): Task<Move | null> {
  const walker = walkerOn(term, options);
  yield* walker.walk(0);
  return walker.moveAt(walker.path());
}

/** The redex that the strategy contracts next, or null where it stops. The path leads to the hole of its context. */
export function nextRedex(term: Term, strategy: Strategy = 'value', whatIf: WhatIf = PAPER): Redex | null {
  const move = finish(nextMove(term, { strategy, whatIf }));
  if (move === null || move.kind === 'step') return move && { rule: move.rule, path: move.path };
  const { rule, path } = new Machine(subtermAt(term, move.path), 'value', whatIf).redex() as Redex;
  return { rule, path: move.path + path };
}
