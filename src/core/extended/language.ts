// Which language a program is in. Its definitions tell, so whatever reads or prints with them is in that language too.

import type { Definitions } from '../reading/elaborate.ts';
import type { Mend } from '../reading/errors.ts';
import { PAIR } from './data.ts';

export const LANGUAGES = ['paper', 'extended'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Constructors stand among the definitions, and no program can hide that of pairs. */
export const isExtended = (definitions: Definitions): boolean => definitions.has(PAIR.name);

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
