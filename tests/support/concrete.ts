// The core in concrete syntax, for tests of one line each.

import {
  printTerm,
  printType,
  ReadError,
  type RunOptions,
  readProgram,
  run,
  typeOf,
  type WhatIf,
} from '../../src/library.ts';
import { withEdits } from '../../src/text/reading/errors.ts';

export function read(source: string) {
  const { terms, definitions } = readProgram(source);
  return { term: terms[0].term, definitions };
}

/** The terms of a program as printed, with ` ; ` between them. */
export function reprinted(source: string): string {
  const { terms, definitions } = readProgram(source);
  return terms.map(({ term }) => printTerm(term, { definitions })).join(' ; ');
}

export function evaluated(source: string, options?: RunOptions): string {
  const { term, definitions } = read(source);
  return printTerm(run(term, options).result, { definitions });
}

/** The type, or the error. */
export function typed(source: string, whatIf?: WhatIf): string {
  const { term, definitions } = read(source);
  const { type, error } = typeOf(term, { definitions, whatIf });
  return type ? printType(type) : error;
}

/** `LINE:COLUMN message`. */
export function errorOf(reading: () => unknown): string {
  try {
    reading();
  } catch (error) {
    if (error instanceof ReadError) return `${error.line}:${error.column} ${error.message}`;
    throw error;
  }
  return 'no error';
}

/** All that is said about a program: its hints, or its error. */
export function remarksOn(source: string) {
  try {
    return readProgram(source).hints;
  } catch (error) {
    if (error instanceof ReadError) return [error];
    throw error;
  }
}

/** The program after the mend of its first remark. */
export const mended = (source: string): string => withEdits(source, remarksOn(source)[0].mend.edits);

export const refusal = (source: string): string => errorOf(() => readProgram(source));

/** Rows of cells parted by ` | `, in which `⏎` is a line break. */
export const rows = (text: TemplateStringsArray): string[][] =>
  text.raw[0]
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) =>
      line
        .trim()
        .split(/ +\| +/)
        .map((cell) => cell.replaceAll('⏎', '\n')),
    );
