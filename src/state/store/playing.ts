// Play: steps at a steady pace.

import type { Redex } from '../../core/reduction/index.ts';
import { redexMove, START } from '../history/tree.ts';
import { follow, forward, step } from './stepping.ts';
import { getState, setState } from './store.ts';
import { stopWork } from './work.ts';

export const SPEEDS = [0.5, 1, 2, 4, 10, 30] as const;

let timer: ReturnType<typeof setTimeout> | undefined;

function hasMoreToPlay(): boolean {
  const { playing, stage } = getState();
  return playing !== null && Boolean(playing === 'strategy' ? stage?.next : stage?.prepared);
}

function schedule(): void {
  clearTimeout(timer);
  timer = setTimeout(tick, 1000 / getState().stepsPerSecond);
}

function tick(): void {
  const { playing, busy } = getState();
  if (!busy && hasMoreToPlay()) (playing === 'strategy' ? step : forward)();
  if (getState().busy || hasMoreToPlay()) schedule();
  else setState({ playing: null });
}

export const pause = (): void => setState({ playing: null });

export function togglePlay(): void {
  if (getState().playing) pause();
  else {
    setState({ playing: 'strategy' });
    tick();
  }
}

export function setSpeed(stepsPerSecond: number): void {
  setState({ stepsPerSecond });
  if (getState().playing) schedule();
}

/** Records a path from the start as a branch, and plays along it. */
export function walk(path: readonly Redex[]): void {
  follow(START, path.map(redexMove), true);
  setState({ playing: 'branch' });
  schedule();
}

export function stop(): void {
  pause();
  stopWork();
}
