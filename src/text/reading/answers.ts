// A student's answer to one question, and the `@answer` and `@attempts` lines that keep it in a file.

import { LINE_BREAK } from './errors.ts';
import type { Token } from './lexer.ts';
import { splitSetting } from './settings.ts';

export interface Answer {
  /** What was last given: the lines of a text, or for a question that goes line by line, one entry for each. */
  readonly lines: readonly string[];
  readonly attempts: number;
  /** How often the page was asked for the answer. */
  readonly shown: number;
}

export const NO_ANSWER: Answer = { lines: [], attempts: 0, shown: 0 };

export const isAboutAnswer = (token: Token): boolean =>
  token.kind === 'setting' && /^@(?:answer|attempts):?(?!\S)/i.test(token.text);

/** It never fails, since a slip here must cost no more than its question. */
export function readAnswer(tokens: readonly Token[]): Answer | null {
  if (tokens.length === 0) return null;
  const lines = tokens.map(splitSetting).map(([name, rest]) => [name.toLowerCase().replace(':', ''), rest]);
  const [, attempts = 0, shown = 0] =
    /(\d{1,9})(?:\D+(\d{1,9}))?/.exec(lines.findLast(([name]) => name === 'attempts')?.[1] ?? '') ?? [];
  return {
    lines: lines.flatMap(([name, rest]) => (name === 'answer' ? rest : [])),
    attempts: Number(attempts),
    shown: Number(shown),
  };
}

export const writeAnswer = ({ lines, attempts, shown }: Answer): Record<'answer' | 'attempts', string[]> => ({
  answer: lines.flatMap((line) => line.split(LINE_BREAK)),
  attempts: attempts + shown === 0 ? [] : [shown > 0 ? `${attempts}, shown ${shown}` : `${attempts}`],
});

/** Gives each term the key of its answer: its words, and how often they have come before. Other edits leave that alone. */
export class QuestionKeys {
  private readonly counts = new Map<string, number>();

  next(tokens: readonly Token[]): string {
    const text = wordsOfQuestion(tokens);
    const count = (this.counts.get(text) ?? 0) + 1;
    this.counts.set(text, count);
    return `${count} ${text}`;
  }
}

/** Nobody asks about a longer term, and a key must stay small. */
export const MAX_WORDS = 400;

export const wordsOfQuestion = (tokens: readonly Token[]): string =>
  tokens
    .slice(0, MAX_WORDS)
    .map(({ kind, text }) => (kind === 'λ' ? kind : text))
    .join(' ');
