// Changes to the history, one after another. Most end at once; a slow one shows progress and can be stopped.

import { SizeLimitError, type Task } from '../../core/support/index.ts';
import { runInSlices } from '../slices.ts';
import { getState, notify, setState } from './store.ts';

interface Job {
  readonly label: string;
  /** Called when its turn comes, so that it sees what the jobs before it did. */
  readonly start: () => Task<void>;
  /** Called on Stop. If it returns true the job goes on, to wind up by itself. */
  readonly onStop?: () => boolean;
}

/** A held key must not pile up work that goes on long after it is let go. */
const MAX_WAITING = 12;

let waiting: Job[] = [];
let running: { job: Job; drop?: () => void } | null = null;

function startNext(): void {
  const job = waiting.shift();
  running = job ? { job } : null;
  if (!job) {
    if (getState().busy) setState({ busy: null });
    return;
  }
  const entry = running as NonNullable<typeof running>;
  entry.drop = runInSlices(job.start(), {
    done: startNext,
    paused: (progress) => setState({ busy: { label: job.label, progress } }),
    failed(error) {
      waiting = [];
      setState({ playing: null });
      notify(
        error instanceof SizeLimitError ? error.message : `That could not be done. ${(error as Error).message}`,
        true,
      );
      startNext();
    },
  });
}

export function work(job: Job): void {
  if (waiting.length < MAX_WAITING) waiting.push(job);
  if (running === null) startNext();
}

/** Drops all work, as when the term that it is about goes away. */
export function dropWork(): void {
  running?.drop?.();
  waiting = [];
  startNext();
}

export function stopWork(): void {
  waiting = [];
  if (!running?.job.onStop?.()) dropWork();
}
