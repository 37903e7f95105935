// The answers that were given in this browser, kept by question, so that they outlast a visit, a tab and an issue of the sheet.

import { PAPER, switchesOn } from '../core/reduction/index.ts';
import { FREE, isNumeral, numberIn, subterms, type Term } from '../core/syntax/index.ts';
import { type Answers, pagesOf, termsTesting, textOf } from '../teaching/index.ts';
import type { Answer, Script } from '../text/index.ts';
import { attempt } from './attempt.ts';
import { type KeyValueStore, keysIn } from './drafts.ts';

/** Part of the stored format. The rest of a key is the JSON of a `Question`, and the value that of an answer with `savedAt`. */
const PREFIX = 'lambda-catch:answer:v1:';
/** Digests of the latest states of the user's own work, by which their own links are told from other people's. */
const OWN = 'lambda-catch:own-answers:v1';
const [MAX_OWN, MAX_TRAITS, TRAIT_LENGTH, MAX_NODES] = [2000, 8, 200, 2000];

/** Two questions are the same if they ask the same and share a trait: the caption, a claim, or what the term unfolds to. */
type Question = readonly [asks: string, ...traits: string[]];

/** By the key of its answer. */
function questionsOf(sheet: Script): Map<string, Question> {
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

const isSame = ([asks, ...traits]: Question, [other, ...others]: Question): boolean =>
  asks === other && traits.some((trait) => others.includes(trait));

/** FNV-1a. Part of the stored format. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

/** The same for terms that differ only in bound names and in folding. Part of the stored format. */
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

/** A state starts with one of its questions, so that a sheet's states can be forgotten together. */
const leadOf = (key = ''): string => `${digestOf(key)}.`;

const stateOf = (answers: Answers): string =>
  leadOf([...answers.keys()].sort()[0]) +
  digestOf(
    [...answers]
      .map(([key, { lines, attempts, shown }]) => JSON.stringify([key, lines, attempts, shown]))
      .sort()
      .join(),
  );

/** Nothing that was given is lost, and no count goes down. */
export const merged = (older: Answer | undefined, newer: Answer): Answer => ({
  lines: textOf(newer).trim() || !older ? newer.lines : older.lines,
  attempts: Math.max(older?.attempts ?? 0, newer.attempts),
  shown: Math.max(older?.shown ?? 0, newer.shown),
});

interface Entry {
  /** Null for an answer in a draft of release 1.1. */
  readonly key: string | null;
  readonly question: Question;
  readonly answer: Answer;
  readonly savedAt: number;
}

/** Answers to some issue of a sheet. */
export interface Earlier {
  readonly sheet: Script;
  readonly answers: Answers;
  readonly savedAt: number;
}

export class AnswerBook {
  constructor(private readonly storage: () => KeyValueStore) {}

  private entries(): Entry[] {
    return keysIn(this.storage, PREFIX).flatMap((key) =>
      attempt(() => {
        const { savedAt, lines, attempts, shown } = JSON.parse(this.storage().getItem(key) ?? '');
        const answer = { lines: lines.map(String), attempts: Number(attempts) || 0, shown: Number(shown) || 0 };
        return [
          {
            key,
            question: [...JSON.parse(key.slice(PREFIX.length))] as unknown as Question,
            answer,
            savedAt: Number(savedAt) || 0,
          },
        ];
      }, []),
    );
  }

  /** The latest answer to each question of the sheet, from the book or from `earlier` drafts. */
  read(sheet: Script, earlier: readonly Earlier[] = []): Answers {
    const inDrafts = earlier.flatMap(({ sheet: issue, answers, savedAt }) =>
      [...questionsOf(issue)].flatMap(([key, question]) =>
        answers.has(key) ? { key: null, question, answer: answers.get(key) as Answer, savedAt } : [],
      ),
    );
    const entries = [...inDrafts, ...this.entries()].sort((a, b) => a.savedAt - b.savedAt);
    const answers = new Map<string, Answer>();
    for (const [key, question] of questionsOf(sheet))
      for (const entry of entries)
        if (isSame(entry.question, question)) answers.set(key, merged(answers.get(key), entry.answer));
    return answers;
  }

  /** Stores those that have changed, and so leaves alone what another tab has stored. False if storage has refused. */
  write(sheet: Script, answers: Answers, before: Answers): boolean {
    return attempt(() => {
      for (const [key, question] of questionsOf(sheet)) {
        const answer = answers.get(key);
        if (answer === before.get(key)) continue;
        const name = PREFIX + JSON.stringify(question);
        if (answer) this.storage().setItem(name, JSON.stringify({ ...answer, savedAt: Date.now() }));
        for (const entry of this.entries())
          if (isSame(entry.question, question) && (!answer || entry.key !== name))
            this.storage().removeItem(entry.key as string);
      }
      const own =
        answers.size === 0
          ? this.own().filter((state) => ![...before.keys()].some((key) => state.startsWith(leadOf(key))))
          : [...new Set([...this.own(), stateOf(answers)])].slice(-MAX_OWN);
      this.storage().setItem(OWN, own.join(' '));
      return true;
    }, false);
  }

  private own(): string[] {
    return attempt(() => this.storage().getItem(OWN)?.split(' ') ?? [], []);
  }

  /** Whether these answers are a state that the user's own work has been in. */
  isOwn(answers: Answers): boolean {
    return this.own().includes(stateOf(answers));
  }

  /** Whether two sheets have a question in common. */
  static overlap(one: Script, other: Script): boolean {
    const questions = [...questionsOf(other).values()];
    return [...questionsOf(one).values()].some((question) => questions.some((it) => isSame(it, question)));
  }
}
