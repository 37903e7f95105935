// Programs in the languages that courses use. We read none of them, so each is named once, with our spelling of what it says.

import type { Span } from '../../../core/syntax/index.ts';
import { excerpt, type Hint, replacing } from '../errors.ts';
import { TURN_EXTENDED_ON } from '../extended/language.ts';
import { clausesAsMatch } from './clauses.ts';
import { namesTaken, type Reading } from './foreign.ts';
import { HABITS, type Habit, OTHER_LANGUAGES } from './habits.ts';

/** A longer program was not pasted from a course. */
const LONGEST = 50_000;
const [MAX_SPELT, MAX_TRIED] = [4, 30];

/** With blanks in place of our comments and settings. `#1`, `#t` and `#lang` are no comments where they come from. */
const codeOf = (source: string): string =>
  source
    .slice(0, LONGEST)
    .replace(/(?:--|\/\/(?! *\d+ *(?:[-+*)\r\n]|$))|(?<!\S)@(?=[a-z])|#(?!\d+ *[\w(]|[tf]\b|lang\b)).*/g, (aside) =>
      ' '.repeat(aside.length),
    );

/** `failed` is the item that could not be read, if there is one. Then a single habit must lie there to be its cause. */
export function otherLanguage(reading: Reading, failed: Span | null): Hint | null {
  const code = codeOf(reading.source);
  let taken: Set<string> | undefined;
  const isOurs = (word: string | undefined): boolean => {
    taken ??= namesTaken(reading);
    return word !== undefined && taken.has(word);
  };
  const found = HABITS.flatMap((habit): (Habit & { span: Span; text: string })[] => {
    if (habit.onlyFails && failed === null) return [];
    const match = [...code.matchAll(habit.pattern)]
      .slice(0, MAX_TRIED)
      .find((it) => !isOurs(it.groups?.word) && (habit.holds?.(it, code) ?? true));
    return match
      ? [
          {
            ...habit,
            text: match[0].trim(),
            span: { from: match.index + match[0].search(/\S/), to: match.index + match[0].trimEnd().length },
          },
        ]
      : [];
  }).sort((a, b) => a.span.from - b.span.from);
  const telling = found.filter(({ ours }) => ours !== null);
  const cause = failed && telling.find(({ span }) => span.from <= failed.to && failed.from <= span.to);
  if (telling.length === 0 || (failed && !cause && telling.length < 2)) return null;

  const votes = (initial: string): number => found.filter(({ of }) => of.includes(initial)).length;
  const most = Math.max(...Object.keys(OTHER_LANGUAGES).map(votes));
  const names = Object.entries(OTHER_LANGUAGES).flatMap(([initial, name]) => (votes(initial) === most ? name : []));
  const first = cause ?? telling[0];
  const advice = [...new Set([first, ...telling].map((it) => it.ours))].slice(0, MAX_SPELT);
  const needsOurs = !reading.isExtended && telling.some(({ isExtended }) => isExtended);
  const message = [
    `\`${excerpt(first.text).replaceAll('`', '´')}\` looks like ${names.join(' or ')}, which is not read here.`,
    ...advice,
    needsOurs && 'That needs the line `@language extended`.',
  ]
    .filter(Boolean)
    .join(' ');
  const spare = [...(first.spare ? code.matchAll(first.spare) : [])].map(({ 0: word, index }) => ({
    from: index,
    to: index + word.length,
  }));
  const mend =
    clausesAsMatch(reading.source, code) ??
    (spare.length > 0 ? replacing('Remove the keywords', spare, '') : undefined);
  return { span: first.span, message, mend: needsOurs ? TURN_EXTENDED_ON : mend };
}
