// Standard output and error. Writes block, so a slow reader slows the command and nothing piles up in memory.

import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { whenReady } from './blocking.ts';
import { errorCode, Refusal } from './refusal.ts';

/** The reader has had enough, as `head` does. */
export class OutputClosed extends Error {}

const [STDOUT, STDERR] = [1, 2];
const CHUNK_LENGTH = 1 << 16;
const CLOSED = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

let unwritten = '';

function send(descriptor: number, text: string): void {
  // A Windows console shows Unicode only through Node's own stream.
  if (isatty(descriptor)) (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
  else {
    const bytes = Buffer.from(text);
    for (let sent = 0; sent < bytes.length; ) sent += whenReady(() => writeSync(descriptor, bytes, sent));
  }
}

export function flush(): void {
  const text = unwritten;
  unwritten = '';
  try {
    if (text !== '') send(STDOUT, text);
  } catch (error) {
    if (CLOSED.includes(errorCode(error) ?? '')) throw new OutputClosed();
    throw new Refusal(`lambda-catch: The output cannot be written (${(error as Error).message}).`);
  }
}

export function write(text: string): void {
  unwritten += text;
  if (unwritten.length >= CHUNK_LENGTH) flush();
}

export function warn(line: string): void {
  try {
    send(STDERR, `${line}\n`);
  } catch {
    // With standard error gone there is nobody left to tell.
  }
}
