// Blocking reads and writes on a descriptor that the parent process may have made non-blocking.

import { errorCode } from './refusal.ts';

const neverSet = new Int32Array(new SharedArrayBuffer(4));
const PAUSE_MS = 1;

export function whenReady<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(neverSet, 0, 0, PAUSE_MS);
    }
  }
}
