// Random access to a long run of a strategy, in bounded memory: a few saved walkers, and replay from the nearest.

import type { RunStatus, Walker } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';

interface Checkpoint {
  readonly line: number;
  /** The single steps in those lines. */
  readonly steps: number;
  readonly walker: Walker;
}

export interface Reached extends Checkpoint {
  readonly status: RunStatus;
}

const MAX_CHECKPOINTS = 128;
/** In single steps computed. */
const SPACING = 1024;

export class Trail {
  /** In order of their lines. The walkers in here are never moved. */
  private readonly checkpoints: Checkpoint[];
  private latest: Checkpoint;

  constructor(start: Walker) {
    this.latest = { line: 0, steps: 0, walker: start };
    this.checkpoints = [this.latest];
  }

  /** Goes to the line `target`, or as far as the run, the limits and `stopsAt` allow. */
  *seek(target: number, stopsAt?: (walker: Walker) => boolean): Task<Reached> {
    const saved = this.checkpoints.findLast(({ line }) => line <= target) as Checkpoint;
    const from = this.latest.line <= target && this.latest.line >= saved.line ? this.latest : saved;
    const walker = from.walker.copy();
    let { line, steps } = from;
    let status: RunStatus;
    let isStopped = false;
    do {
      const due = walker.effort + SPACING;
      const onMove = (): boolean => {
        isStopped = stopsAt?.(walker) === true;
        return isStopped || walker.effort >= due;
      };
      const leg = walker.walk(target - line, { onMove });
      let next = leg.next();
      for (; !next.done; next = leg.next()) yield steps + next.value;
      line += next.value.moves;
      steps += next.value.steps;
      status = next.value.status === 'done' && walker.rule && !isStopped ? 'step-limit' : next.value.status;
      if (walker.effort >= due) {
        this.remember({ line, steps, walker: walker.copy() });
        yield steps;
      }
    } while (line < target && status === 'step-limit');
    this.latest = { line, steps, walker };
    return { ...this.latest, status };
  }

  /** Takes over what another trail knows. That one started so many lines and steps into this one. */
  adopt(other: Trail, lines: number, steps: number): void {
    const moved = (it: Checkpoint): Checkpoint => ({ ...it, line: it.line + lines, steps: it.steps + steps });
    for (const checkpoint of other.checkpoints.map(moved)) if (checkpoint.line > 0) this.remember(checkpoint);
    this.latest = moved(other.latest);
  }

  private remember(checkpoint: Checkpoint): void {
    const { checkpoints } = this;
    const before = checkpoints.findLastIndex(({ line }) => line <= checkpoint.line);
    // A later one at the same line has looked further ahead.
    if (checkpoints[before].line === checkpoint.line) checkpoints[before] = checkpoint;
    else checkpoints.splice(before + 1, 0, checkpoint);
    if (checkpoints.length <= MAX_CHECKPOINTS) return;
    // Dropping the one with the closest neighbours keeps them evenly spread.
    const span = (at: number): number => checkpoints[at + 1].steps - checkpoints[at - 1].steps;
    let least = 1;
    for (let at = 2; at < checkpoints.length - 1; at++) if (span(at) < span(least)) least = at;
    checkpoints.splice(least, 1);
  }
}
