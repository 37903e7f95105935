// The text behind an argument: a file, standard input, a link, or a file that holds a link or a saved page.

import { closeSync, openSync, readSync } from 'node:fs';
import { LinkError } from '../state/link/link-error.ts';
import { readFragment } from '../state/link/read.ts';
import type { Session } from '../state/session.ts';
import { decodeSource, MAX_FILE_BYTES, ReadError } from '../text/index.ts';
import { whenReady } from './blocking.ts';
import { BadInput, errorCode } from './refusal.ts';

const STDIN = 0;

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. To give a program directly, pipe it in and write - for the file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

/** One byte more than can be accepted is enough to refuse an endless input. */
function readBytes(file: string): Uint8Array {
  const descriptor = file === '-' ? STDIN : openSync(file, 'r');
  const bytes = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
  let length = 0;
  try {
    for (let got = -1; got !== 0 && length < bytes.length; length += got) {
      got = whenReady(() => readSync(descriptor, bytes, length, bytes.length - length, null));
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) !== 'EOF') throw error;
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
  return bytes.subarray(0, length);
}

const LINK = /^\s*<?(?:[a-z][a-z+.-]*:\S*?)?(?:#|%23)((?:v\d+|term)(?:=|%3D).*)$/is;
const SAVED_PAGE = /^<!doctype html>.*?<meta name="lambda-catch-link" content="#([^"]*)"/is;

export const isLink = (argument: string): boolean => LINK.test(argument);

export const fragmentOfSavedPage = (bytes: Uint8Array): string | undefined =>
  SAVED_PAGE.exec(Buffer.from(bytes).toString('latin1'))?.[1];

export interface Source {
  readonly text: string;
  /** What a link holds beside the text. */
  readonly session: Session | null;
}

/** Of a link, its own characters. Throws a BadInput if the file cannot be read. */
export function bytesOf(argument: string, name: string): Uint8Array {
  try {
    return isLink(argument) ? Buffer.from(argument) : readBytes(argument);
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    throw new BadInput(name, FILE_PROBLEMS[code] ?? `This file cannot be read (${code}).`);
  }
}

/** Throws a BadInput if there is none. */
export async function sourceIn(bytes: Uint8Array, name: string): Promise<Source> {
  try {
    const inPage = fragmentOfSavedPage(bytes);
    const text = inPage === undefined ? decodeSource(bytes) : '';
    // A comment in a program may start as a fragment does, so that has to be all there is.
    const fragment = inPage ?? (/^\s*#.*\n\s*\S/.test(text) ? undefined : LINK.exec(text.trim())?.[1]);
    if (fragment === undefined) return { text, session: null };
    const session = await readFragment(fragment);
    if (session === null) throw new BadInput(name, 'This saved page holds no program.');
    return { text: session.source, session };
  } catch (error) {
    if (error instanceof ReadError) throw new BadInput(name, error.message, error);
    throw error instanceof LinkError ? new BadInput(name, error.message) : error;
  }
}
