// The letters of a rule, kept apart from the names of the program that it is applied to.

import type { Quoter } from './quoting.ts';
import type { RuleText, StepExplanation } from './wording.ts';

const OTHERS: Readonly<Record<string, string>> = {
  x: 'yzwab',
  y: 'zwab',
  t: 'sueb',
  s: 'ueb',
  v: 'wuca',
  w: 'uca',
  f: 'ghk',
  p: 'qr',
  E: 'CF',
  α: 'γκ',
  β: 'γκ',
};
const WORD = /[\p{L}\p{N}_']+/gu;

/** `areOwn`: the letters are the program's own parameters. One that would be said to be itself is left out. */
export function inFreshLetters(
  rule: RuleText,
  letters: StepExplanation['letters'],
  quoter: Quoter,
  areOwn: boolean,
): { rule: RuleText; letters: StepExplanation['letters'] } {
  const wordsIn = (text: string): string[] => text.replaceAll('λ', ' ').match(WORD) ?? [];
  const taken = new Set([
    ...quoter.nodes.map(({ text }) => text),
    ...letters.flatMap(([, meaning]) => wordsIn(meaning)),
  ]);
  const inRule = wordsIn(`${rule.redex} ${rule.result}`);
  const fresh = new Map<string, string>();
  for (const [letter, meaning] of areOwn ? [] : letters) {
    if (letter === meaning || !taken.has(letter)) continue;
    const isFree = (it: string): boolean => !taken.has(it) && !inRule.includes(it) && ![...fresh.values()].includes(it);
    fresh.set(letter, [...(OTHERS[letter] ?? '')].find(isFree) ?? `${letter}′`);
  }
  const renamed = (text: string): string => text.replace(/(?!λ)[\p{L}\p{N}_']+/gu, (word) => fresh.get(word) ?? word);
  return {
    rule: {
      ...rule,
      redex: renamed(rule.redex),
      result: renamed(rule.result),
      condition: rule.condition && renamed(rule.condition),
    },
    letters: letters
      .filter(([letter, meaning]) => letter !== meaning)
      .map(([letter, meaning]) => [renamed(letter), meaning] as const),
  };
}
