// Random access to a long run of a strategy, in bounded memory: a few saved machines, and replay from the nearest.

import type { Machine } from '../../core/reduction/machine.ts';
import type { RuleName } from '../../core/reduction/rules.ts';
import { advance, type RunStatus } from '../../core/reduction/run.ts';
import type { Task } from '../../core/task.ts';

interface Checkpoint {
  readonly step: number;
  readonly machine: Machine;
}

export interface Reached extends Checkpoint {
  readonly status: RunStatus;
}

const MAX_CHECKPOINTS = 128;
const SPACING = 1024;

export class Trail {
  /** In order of their steps. The machines in here are never stepped. */
  private readonly checkpoints: Checkpoint[];
  private latest: Checkpoint;

  constructor(start: Machine) {
    this.latest = { step: 0, machine: start };
    this.checkpoints = [this.latest];
  }

  /** Goes to `target`, or as far as the run, the limits and `stopsAt` allow. `stopsAt` is told the next rule. */
  *seek(target: number, stopsAt?: (next: RuleName | null) => boolean): Task<Reached> {
    const saved = this.checkpoints.findLast(({ step }) => step <= target) as Checkpoint;
    const from = this.latest.step <= target && this.latest.step > saved.step ? this.latest : saved;
    const machine = from.machine.copy();
    let { step } = from;
    let status: RunStatus = 'step-limit';
    while (step < target && status === 'step-limit') {
      const leg = advance(
        machine,
        Math.min(target - step, SPACING - (step % SPACING)),
        stopsAt && (() => stopsAt(machine.rule)),
      );
      let next = leg.next();
      for (; !next.done; next = leg.next()) yield step + next.value;
      ({ status } = next.value);
      step += next.value.steps;
      if (step % SPACING === 0) {
        this.remember({ step, machine: machine.copy() });
        yield step;
      }
    }
    this.latest = { step, machine };
    return { step, machine, status };
  }

  /** Takes over what another trail knows. That one started `offset` steps into this one. */
  adopt(other: Trail, offset: number): void {
    for (const { step, machine } of other.checkpoints)
      if (step + offset > 0) this.remember({ step: step + offset, machine });
    this.latest = { step: other.latest.step + offset, machine: other.latest.machine };
  }

  private remember(checkpoint: Checkpoint): void {
    const { checkpoints } = this;
    const before = checkpoints.findLastIndex(({ step }) => step <= checkpoint.step);
    if (checkpoints[before].step === checkpoint.step) return;
    checkpoints.splice(before + 1, 0, checkpoint);
    if (checkpoints.length <= MAX_CHECKPOINTS) return;
    // Dropping the one with the closest neighbours keeps them evenly spread.
    const span = (at: number): number => checkpoints[at + 1].step - checkpoints[at - 1].step;
    let least = 1;
    for (let at = 2; at < checkpoints.length - 1; at++) if (span(at) < span(least)) least = at;
    checkpoints.splice(least, 1);
  }
}
