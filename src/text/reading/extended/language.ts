// How a program asks for the extended language, and the words and prelude that it then has.

import type { Mend } from '../errors.ts';

export const LANGUAGES = ['paper', 'extended'] as const;

export const TURN_EXTENDED_ON: Mend = {
  label: 'Use the extended language',
  edits: [{ from: 0, to: 0, insert: '@language extended\n' }],
};

export const turnExtendedOff = (source: string): Mend => ({
  label: 'Use the paper’s calculus',
  edits: [...source.matchAll(/^[ \t]*@language\b.*(?:\r\n?|\n)?/gm)].map(({ 0: line, index }) => ({
    from: index,
    to: index + line.length,
    insert: '',
  })),
});

export const EXTENDED_KEYWORDS = ['if', 'then', 'else', 'match', 'case', 'with', 'of', 'try', 'raise', 'rec'] as const;

/** What the prelude gains. It loses `(+)` and `(*)`, which are operators here. Links record positions inside these too. */
export const EXTENDED_PRELUDE_SOURCE = `
fst p = match p with (x, _) → x
snd p = match p with (_, y) → y
not b = if b then false else true
`;
