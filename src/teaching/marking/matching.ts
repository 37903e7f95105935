// Which question of a sheet each answer in a copy of it belongs to: by its text, and then up to renaming and folding.

import { type Definitions, equal, type Term } from '../../core/syntax/index.ts';
import { readScript, readTerm, type Script, unlessUnreadable } from '../../text/index.ts';

const MAX_RESPELT = 200;

/** The key of a term is a count, and then the words of that term. */
export const wordsOfKey = (key: string): string => key.replace(/^\d+ /, '');

/** `matched` goes from the copy's keys to the sheet's. `strays` are those that fit none. */
export function matchQuestions(
  keys: readonly string[],
  sheet: Script,
  copy: string,
): { matched: Map<string, string>; strays: string[] } {
  const known = new Set([...sheet.terms, ...sheet.blanks].map(({ key }) => key));
  const matched = new Map(keys.filter((key) => known.has(key)).map((key) => [key, key]));
  const left = keys.filter((key) => !known.has(key));
  const free = sheet.terms.filter(({ key }) => !matched.has(key));
  const languages = [sheet, left.length > 0 ? unlessUnreadable(() => readScript(copy)) : null].flatMap(
    (it) => it?.definitions ?? [],
  );
  const termOf = (key: string, definitions: Definitions): Term | null =>
    unlessUnreadable(() => readTerm(wordsOfKey(key), definitions));
  for (const key of left.slice(0, MAX_RESPELT)) {
    const terms = languages.flatMap((definitions) => termOf(key, definitions) ?? []);
    const fitting = free.filter(({ term }) => terms.some((it) => equal(it, term)));
    const item = fitting.find(({ settings }) => settings.exercise) ?? fitting[0];
    if (item) matched.set(key, free.splice(free.indexOf(item), 1)[0].key);
  }
  return { matched, strays: left.filter((key) => !matched.has(key)) };
}
