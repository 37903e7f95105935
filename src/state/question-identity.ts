// What makes a question the same in another sheet, or another issue of one. All of it is part of the stored format.

import { PAPER, switchesOn } from '../core/reduction/index.ts';
import { FREE, isNumeral, numberIn, subterms, type Term } from '../core/syntax/index.ts';
import { pagesOf, termsTesting } from '../teaching/index.ts';
import type { Script } from '../text/index.ts';

const [MAX_TRAITS, TRAIT_LENGTH, MAX_NODES] = [8, 200, 2000];

/** Two questions are the same if they ask the same and share a trait: the caption, a claim, or what the term unfolds to. */
export type Question = readonly [asks: string, ...traits: string[]];

/** By the key of its answer. */
export function questionsOf(sheet: Script): Map<string, Question> {
  const questions = new Map<string, Question>();
  for (const page of pagesOf(sheet)) {
    if (page.kind === null) continue;
    const traits =
      page.kind === 'write'
        ? termsTesting(sheet, page.blank).map(
            (index) =>
              `${sheet.terms[index].key} ${sheet.terms[index].claims.map(({ span }) => sheet.source.slice(span.from, span.to))}`,
          )
        : [shapeOf(sheet.terms[page.index].term)];
    const rules =
      page.kind === 'write' ? [] : [page.settings.strategy ?? 'value', ...switchesOn(page.settings.whatIf ?? PAPER)];
    // A term is asked about under any spelling, and a caption tells only if the words are the same too.
    const [asked, caption] =
      page.kind === 'write'
        ? [page.key, page.caption]
        : [page.key.split(' ')[0], digestOf(`${page.caption} ${page.key}`)];
    const all = [caption, ...traits]
      .filter(Boolean)
      .slice(0, MAX_TRAITS)
      .map((trait) => trait.slice(0, TRAIT_LENGTH));
    questions.set(page.key, [[page.kind, ...rules, asked].join(' '), ...(all.length > 0 ? all : [''])]);
  }
  return questions;
}

export const isSameQuestion = ([asks, ...traits]: Question, [other, ...others]: Question): boolean =>
  asks === other && traits.some((trait) => others.includes(trait));

/** FNV-1a. */
export function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** The same for terms that differ only in bound names and in folding. */
function shapeOf(term: Term): string {
  const nodes = [term];
  for (const t of nodes) if (nodes.length < MAX_NODES && !isNumeral(t)) nodes.push(...subterms(t));
  const wordOf = (t: Term): unknown =>
    numberIn(t) ??
    (t.kind === 'variable' || t.kind === 'throw'
      ? `${t.kind} ${t.index === FREE ? t.name : t.index}`
      : ['data', 'member', 'operator'].includes(t.kind)
        ? t.label.name
        : t.kind);
  return digestOf(nodes.map(wordOf).join());
}

/** The keys of the questions that `sheet` has in common with `other`. */
export function keysShared(sheet: Script, other: Script): string[] {
  const others = [...questionsOf(other).values()];
  return [...questionsOf(sheet)].flatMap(([key, question]) =>
    others.some((it) => isSameQuestion(it, question)) ? key : [],
  );
}
