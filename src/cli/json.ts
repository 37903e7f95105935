// JSON lines, written piece by piece: one line can be longer than any string.

import type { Term } from '../core/syntax/index.ts';
import { streamTerm } from '../text/index.ts';
import type { Job } from './command.ts';
import { write } from './output.ts';

/** A function writes its own value. */
type Json = string | number | boolean | null | (() => void) | { readonly [key: string]: Json | undefined };

function writeJson(value: Json): void {
  if (typeof value === 'function') value();
  else if (value === null || typeof value !== 'object') write(JSON.stringify(value));
  else {
    write('{');
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    for (const [at, [key, field]] of fields.entries()) {
      write(`${at > 0 ? ',' : ''}"${key}":`);
      writeJson(field as Json);
    }
    write('}');
  }
}

export function writeJsonLine(value: Json): void {
  writeJson(value);
  write('\n');
}

/** `produce` hands over the elements one at a time. */
export const jsonList =
  (produce: (add: (element: Json) => void) => void): Json =>
  () => {
    let count = 0;
    write('[');
    produce((element) => {
      if (count++ > 0) write(',');
      writeJson(element);
    });
    write(']');
  };

/** In plain syntax, where only the backslash needs escaping. */
export const jsonTerm = (term: Term | null, { definitions }: Job): Json =>
  term &&
  (() => {
    write('"');
    streamTerm(term, { style: 'plain', definitions }, (word) =>
      write(word.includes('\\') ? word.replaceAll('\\', '\\\\') : word),
    );
    write('"');
  });
