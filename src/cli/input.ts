// The program that a command works on, and remarks that point into its file.

import { closeSync, openSync, readSync } from 'node:fs';
import { decodeSource, MAX_FILE_BYTES } from '../core/reading/decode.ts';
import { placeOf, ReadError } from '../core/reading/errors.ts';
import { type Program, readProgram } from '../core/reading/program.ts';
import type { Span } from '../core/syntax/origin.ts';
import { whenReady } from './blocking.ts';
import { flush, warn } from './output.ts';
import { errorCode, Refusal } from './refusal.ts';

const STDIN = 0;
const START = { offset: 0, line: 1, column: 1 };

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

export class Input {
  readonly source: string;
  readonly program: Program;
  private lastPlace = START;

  /** Throws a Refusal unless the file holds a program with a term. */
  constructor(private readonly file: string) {
    try {
      this.source = decodeSource(readBytes(file));
      this.program = readProgram(this.source);
    } catch (error) {
      if (error instanceof ReadError) throw new Refusal(`${file}:${error.line}:${error.column}: ${error.message}`);
      const code = errorCode(error);
      if (code === undefined) throw error;
      throw new Refusal(`${file}:1:1: ${FILE_PROBLEMS[code] ?? `This file cannot be read (${code}).`}`);
    }
    if (this.program.terms.length > 0) return;
    const [hint] = this.program.hints;
    if (hint) throw new Refusal(`${this.place(hint.span.from)}: The program has no term. ${hint.message}`);
    const end = this.place(this.source.trimEnd().length);
    throw new Refusal(`${end}: The program has no term. Add one on a line of its own, such as \`pred 3\`.`);
  }

  /** FILE:LINE:COLUMN. Counting goes on from the last place, as a file may have a remark on every line. */
  place(offset: number): string {
    const known = offset >= this.lastPlace.offset ? this.lastPlace : START;
    const onward = placeOf(this.source.slice(known.offset, offset), offset - known.offset);
    const line = known.line + onward.line - 1;
    const column = onward.line === 1 ? known.column + onward.column - 1 : onward.column;
    this.lastPlace = { offset, line, column };
    return `${this.file}:${line}:${column}`;
  }

  remark({ from }: Span, message: string): void {
    flush();
    warn(`${this.place(from)}: ${message}`);
  }
}
