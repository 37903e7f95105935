// The kinds of question, and all that the page, links and marking need to tell them apart.

import type { Exercise } from '../../text/index.ts';

/** An `@exercise` on a term, or a definition to `write` in place of a `?`. */
export type QuestionKind = Exercise | 'write';

interface Traits {
  /** In the Exercise menu, which lists them in this order. */
  readonly label: string;
  /** Whether it is asked again on each line of the reduction. */
  readonly goesByLine: boolean;
  /** Whether the reduction's position is shown. */
  readonly showsPlace: boolean;
  /** Which redexes the board marks before the answer: the next alone, or none, or none since that is what is asked. */
  readonly redexes: 'next' | 'hidden' | 'asked';
  /** The student writes what the term becomes, and so must see all of it. */
  readonly needsWholeTerm: boolean;
  readonly hidesType: boolean;
  /** The first version of link that can name it. */
  readonly linkVersion: number;
}

const BY_LINE = {
  goesByLine: true,
  showsPlace: true,
  needsWholeTerm: false,
  hidesType: false,
  linkVersion: 1,
} as const;
const AT_ONCE = { ...BY_LINE, goesByLine: false, showsPlace: false, redexes: 'hidden', linkVersion: 2 } as const;

export const QUESTIONS = {
  redex: { ...BY_LINE, label: 'Pick the next redex', redexes: 'asked' },
  rule: { ...BY_LINE, label: 'Name its rule', redexes: 'next' },
  term: { ...BY_LINE, label: 'Type the next term', redexes: 'hidden', needsWholeTerm: true },
  reduction: { ...AT_ONCE, label: 'Write out the reduction', needsWholeTerm: true },
  type: { ...AT_ONCE, label: 'Give its type', hidesType: true },
  write: { ...AT_ONCE, label: 'Write the definition', showsPlace: true },
} as const satisfies Record<QuestionKind, Traits>;

/** Those that can be asked about any term. */
export const EXERCISE_KINDS = (Object.keys(QUESTIONS) as QuestionKind[]).filter((kind) => kind !== 'write');

export type LineKind = {
  [Kind in QuestionKind]: (typeof QUESTIONS)[Kind]['goesByLine'] extends true ? Kind : never;
}[QuestionKind];

/** Null where nothing is asked. */
export const traitsOf = (kind: QuestionKind | null | undefined): Traits | null => (kind ? QUESTIONS[kind] : null);

export const goesByLine = (kind: QuestionKind | null): kind is LineKind => traitsOf(kind)?.goesByLine === true;
