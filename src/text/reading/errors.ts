// Places in the source, and the error that points at one.

import { type Span, spanOf } from '../../core/syntax/index.ts';

export const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** Line and column from 1, counted in the characters that were typed. */
export function placeOf(source: string, offset: number): { line: number; column: number } {
  const lines = source
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(LINE_BREAK);
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

/** A change to the source that one click applies. The edits are in order, and do not overlap. */
export interface Mend {
  readonly label: string;
  readonly edits: readonly (Span & { readonly insert: string })[];
}

export interface Hint {
  readonly span: Span;
  readonly message: string;
  readonly mend?: Mend;
}

export const replacing = (label: string, spans: readonly Span[], insert: string): Mend => ({
  label,
  edits: spans.map(({ from, to }) => ({ from, to, insert })),
});

export function withEdits(source: string, edits: Mend['edits']): string {
  const kept = (at: number): string => source.slice(edits[at - 1]?.to ?? 0, edits[at]?.from);
  return edits.map(({ insert }, at) => kept(at) + insert).join('') + kept(edits.length);
}

/** The text cannot be read. The message says what was expected and the likely mend. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  readonly line: number;
  readonly column: number;
  readonly span: Span;

  constructor(
    source: string,
    span: Span,
    message: string,
    readonly mend?: Mend,
  ) {
    super(message);
    this.span = spanOf(span);
    ({ line: this.line, column: this.column } = placeOf(source, span.from));
  }
}

/** As in `U+001B`. */
export const codePointName = (character: string): string =>
  `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;

/** Control characters would act on a terminal, and those that turn the writing direction on all that follows. */
export const asText = (text: string): string =>
  text.replace(/[\t\v\f]/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (it) => `<${codePointName(it)}>`);

const EXCERPT_LENGTH = 40;

/** A piece of the user's text, short enough for a message. */
export function excerpt(text: string): string {
  const characters = [...asText(text.slice(0, 4 * EXCERPT_LENGTH).replace(/\s+/g, ' '))];
  return characters.length > EXCERPT_LENGTH ? `${characters.slice(0, EXCERPT_LENGTH).join('')}…` : characters.join('');
}

export function unlessUnreadable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof ReadError) return null;
    throw error;
  }
}
