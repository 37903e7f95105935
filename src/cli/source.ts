// The text behind an argument: a file, standard input, a link, or a file that holds a link or a saved page.

import { closeSync, openSync, readSync } from 'node:fs';
import { linksIn } from '../state/link/find.ts';
import { LinkError } from '../state/link/link-error.ts';
import { readFragment } from '../state/link/read.ts';
import type { Session } from '../state/session.ts';
import { decodeSource, MAX_FILE_BYTES, ReadError, unlessUnreadable } from '../text/index.ts';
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

const isSavedPage = (bytes: Uint8Array): boolean => SAVED_PAGE.test(Buffer.from(bytes).toString('latin1'));

/** How an argument is named in messages. */
export const nameOf = (argument: string): string => (LINK.test(argument) ? 'link' : argument);

export interface Source {
  readonly text: string;
  /** What a link holds beside the text. */
  readonly session: Session | null;
}

/** Throws a BadInput if there is none. */
export async function sourceOf(
  argument: string,
  name = nameOf(argument),
  read = () => readBytes(argument),
): Promise<Source> {
  try {
    const bytes = LINK.test(argument) ? Buffer.from(argument) : read();
    const inPage = SAVED_PAGE.exec(Buffer.from(bytes).toString('latin1'))?.[1];
    const text = inPage === undefined ? decodeSource(bytes) : '';
    // A comment in a program may start as a fragment does, so that has to be all there is.
    const fragment = inPage ?? (/^\s*#.*\n\s*\S/.test(text) ? undefined : LINK.exec(text.trim())?.[1]);
    if (fragment === undefined) return { text, session: null };
    const session = await readFragment(fragment);
    if (session === null) throw new BadInput(name, 'This saved page holds no program.');
    return { text: session.source, session };
  } catch (error) {
    if (error instanceof ReadError) throw new BadInput(name, error.message, error);
    if (error instanceof LinkError) throw new BadInput(name, error.message);
    const code = errorCode(error);
    if (code === undefined) throw error;
    throw new BadInput(name, FILE_PROBLEMS[code] ?? `This file cannot be read (${code}).`);
  }
}

export interface HandIn {
  /** Where in its file it stands, if there are several. */
  readonly line: number;
  readonly source: Source | BadInput;
}

/** All that an argument may hand in: itself, and each link in it, whatever its encoding. */
export async function handInsOf(argument: string, name: string): Promise<{ own: Source | BadInput; linked: HandIn[] }> {
  let bytes: Uint8Array = new Uint8Array();
  // Standard input can be read only once.
  const read = (): Uint8Array => {
    bytes = readBytes(argument);
    return bytes;
  };
  const own = await sourceOf(argument, name, read).catch((error: unknown) => {
    if (error instanceof BadInput) return error;
    throw error;
  });
  const links = isSavedPage(bytes)
    ? []
    : await linksIn(unlessUnreadable(() => decodeSource(bytes)) ?? Buffer.from(bytes).toString('latin1'));
  const linked = links.map(({ line, session }) => ({
    line,
    source:
      session instanceof LinkError
        ? new BadInput(name, session.message, { line, column: 1 })
        : { text: session.source, session },
  }));
  return { own, linked };
}
