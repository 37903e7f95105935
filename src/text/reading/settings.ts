// Lines that start with `@`: the state that a term opens in, and the names that `blackboard` steps over.

import {
  STRATEGIES,
  type Strategy,
  SWITCHES,
  type SwitchName,
  type WhatIf,
  whatIfFrom,
} from '../../core/reduction/index.ts';
import { LIMITS } from '../../core/support/index.ts';
import type { Span } from '../../core/syntax/index.ts';
import { excerpt, ReadError } from './errors.ts';
import { LANGUAGES } from './extended/language.ts';
import type { Token } from './lexer.ts';
import { normalize } from './normalize.ts';
import type { Prepared } from './prepared.ts';

export const VIEWS = ['tree', 'stack', 'graph', 'join', 'parallel', 'typing', 'proof', 'rules'] as const;
export type View = (typeof VIEWS)[number];

/** Pick the next redex, name its rule, write the next term, give the type, or write out the whole reduction. */
export const EXERCISES = ['redex', 'rule', 'term', 'type', 'reduction'] as const;
export type Exercise = (typeof EXERCISES)[number];

export interface Settings {
  readonly strategy?: Strategy;
  /** The strategy of a second column. */
  readonly beside?: Strategy | null;
  readonly whatIf?: WhatIf;
  /** Null asks for no view. */
  readonly view?: View | null;
  readonly exercise?: Exercise | null;
  /** How many terms the graph is grown to, and whether it goes under λ. */
  readonly graph?: { readonly terms: number; readonly underLambda: boolean };
  readonly prepared?: Prepared;
}

interface Word extends Span {
  readonly text: string;
}

/** A name in an `@over` line, which starts at `lineFrom`. */
export interface OverName extends Word {
  readonly lineFrom: number;
}

/** One line. `over`, like the language, holds for the whole program, wherever it stands. */
interface SettingLine {
  readonly settings: Settings;
  readonly over: readonly OverName[];
}

/** The values of each setting; null where they are names. */
export const SETTING_VALUES = {
  language: LANGUAGES,
  over: null,
  strategy: STRATEGIES,
  beside: [...STRATEGIES, 'none'],
  'what-if': [...(Object.keys(SWITCHES) as SwitchName[]), 'none'],
  view: [...VIEWS, 'none'],
  exercise: [...EXERCISES, 'none'],
  graph: ['100', 'outside'],
  branch: [],
  at: [],
  join: [],
  mark: [],
  answer: [],
  attempts: [],
} as const satisfies Record<string, readonly string[] | null>;
export type SettingName = keyof typeof SETTING_VALUES;

const listed = (words: readonly string[]): string => `\`${words.slice(0, -1).join('`, `')}\` and \`${words.at(-1)}\``;

function wordsOf(source: string, { from, to }: Span): Word[] {
  const { text, original } = normalize(source.slice(from, to));
  return [...text.matchAll(/[^\s,]+/g)].map(({ 0: word, index }) => ({
    text: word.normalize('NFC'),
    from: from + original(index),
    to: from + original(index + word.length),
  }));
}

/** A line's name, and all that follows it. */
export function splitSetting({ text }: Token): [name: string, rest: string] {
  const [, name, rest] = /^@([^\s,]*)[ \t,]?(.*?)\s*$/s.exec(text) as string[];
  return [name, rest];
}

function readGraph(source: string, head: Word, values: readonly Word[]): Settings {
  const [, terms = '0', outside] = /^(\d{1,9})? ?(outside)?$/.exec(values.map(({ text }) => text).join(' ')) ?? [];
  if (terms === '0' && !outside && values[0]?.text !== '0')
    throw new ReadError(
      source,
      values[0] ?? head,
      '`@graph` takes a number of terms, and `outside` to keep outside λ.',
    );
  return { graph: { terms: Math.min(Number(terms), LIMITS.graphTerms), underLambda: !outside } };
}

/** For a line that can stand anywhere. Throws a ReadError that lists what is known. */
export function readSetting(source: string, line: Token): SettingLine {
  const [head, ...values] = wordsOf(source, line);
  const name = head.text.slice(1) as SettingName;
  if (!Object.hasOwn(SETTING_VALUES, name)) {
    const known = listed(Object.keys(SETTING_VALUES).map((it) => `@${it}`));
    throw new ReadError(source, head, `There is no setting \`${excerpt(head.text)}\`. The settings are ${known}.`);
  }
  if (name === 'over') {
    if (values.length === 0) throw new ReadError(source, head, 'Name the definitions to step over, as in `@over H`.');
    return {
      settings: {},
      over: values.map((word) => ({ ...word, lineFrom: line.from, text: word.text.replace(/^\((.+)\)$/, '$1') })),
    };
  }
  if (name === 'graph') return { settings: readGraph(source, head, values), over: [] };
  const known: readonly string[] = SETTING_VALUES[name];
  if (known.length === 0)
    throw new ReadError(source, head, `\`@${name}\` is about one term, so it stands directly above that term.`);
  const wrong = values.find(({ text }) => !known.includes(text));
  if (wrong || values.length === 0) {
    const fault = wrong ? `has no value \`${excerpt(wrong.text)}\`` : 'needs a value';
    throw new ReadError(source, wrong ?? head, `\`@${name}\` ${fault}. Its values are ${listed(known)}.`);
  }
  const words = values.map(({ text }) => text);
  if (words.length > 1 && (name !== 'what-if' || words.includes('none'))) {
    throw new ReadError(source, values[1], `\`@${name} ${words[0]}\` takes nothing more. Remove this.`);
  }
  // The lexer has seen to `@language`.
  const settings: Partial<Record<SettingName, Settings>> = {
    exercise: { exercise: words[0] === 'none' ? null : (words[0] as Exercise) },
    strategy: { strategy: words[0] as Strategy },
    beside: { beside: words[0] === 'none' ? null : (words[0] as Strategy) },
    'what-if': { whatIf: whatIfFrom(words as SwitchName[]) },
    view: { view: words[0] === 'none' ? null : (words[0] as View) },
  };
  return { settings: settings[name] ?? {}, over: [] };
}
