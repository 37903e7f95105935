// The answers that were given in this browser, kept by question, so that they outlast a visit, a tab and an issue of the sheet.

import { type Answers, textOf } from '../teaching/index.ts';
import type { Answer, Script } from '../text/index.ts';
import { attempt } from './attempt.ts';
import { digestOf, isSameQuestion, type Question, questionsOf } from './question-identity.ts';
import { type KeyValueStore, keysIn } from './storage.ts';

/** Part of the stored format. The rest of a key is the JSON of a `Question`, and the value that of an answer with `savedAt`. */
const PREFIX = 'lambda-catch:answer:v1:';
/** Digests of the latest states of the user's own work, by which their own links are told from other people's. */
const OWN = 'lambda-catch:own-answers:v1';
const MAX_OWN = 2000;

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
  readonly key: string;
  readonly question: Question;
  readonly answer: Answer;
  readonly savedAt: number;
}

export class AnswerBook {
  /** The user's states as they were at the last reading, or after this tab's own writing since. */
  private statesSeen: string | null = null;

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

  /** The latest answer to each question of the sheet. */
  read(sheet: Script): Answers {
    this.statesSeen = this.states();
    const entries = this.entries().sort((a, b) => a.savedAt - b.savedAt);
    const answers = new Map<string, Answer>();
    for (const [key, question] of questionsOf(sheet))
      for (const entry of entries)
        if (isSameQuestion(entry.question, question)) answers.set(key, merged(answers.get(key), entry.answer));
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
          if (isSameQuestion(entry.question, question) && (!answer || entry.key !== name))
            this.storage().removeItem(entry.key);
      }
      this.noteState(answers, before);
      return true;
    }, false);
  }

  /** Stores answers that were given at an earlier time, beneath any that are newer. False if storage has refused. */
  absorb(sheet: Script, answers: Answers, savedAt: number): boolean {
    return attempt(() => {
      const entries = new Map(this.entries().map((entry) => [entry.key, entry]));
      for (const [key, question] of questionsOf(sheet)) {
        const [name, answer] = [PREFIX + JSON.stringify(question), answers.get(key)];
        if (answer === undefined) continue;
        const [older, newer] = [entries.get(name) ?? { answer, savedAt }, { answer, savedAt }].sort(
          (a, b) => a.savedAt - b.savedAt,
        );
        this.storage().setItem(name, JSON.stringify({ ...merged(older.answer, newer.answer), savedAt: newer.savedAt }));
      }
      this.noteState(answers, answers);
      return true;
    }, false);
  }

  /** With no answers left, the sheet's earlier states are forgotten. */
  private noteState(answers: Answers, before: Answers): void {
    const [stored, state] = [this.states(), stateOf(answers)];
    const older = stored.split(' ').filter(Boolean);
    // The latest goes last, so that a return to an earlier state shows as a change too.
    const kept =
      answers.size === 0
        ? older.filter((it) => ![...before.keys()].some((key) => it.startsWith(leadOf(key))))
        : [...older.filter((it) => it !== state), state].slice(-MAX_OWN);
    this.storage().setItem(OWN, kept.join(' '));
    if (stored === this.statesSeen) this.statesSeen = kept.join(' ');
  }

  private states(): string {
    return attempt(() => this.storage().getItem(OWN) ?? '', '');
  }

  /** Whether another tab has written since the last reading. It costs one look-up. */
  hasChanged(): boolean {
    return this.states() !== this.statesSeen;
  }

  /** Whether these answers are a state that the user's own work has been in. */
  isOwn(answers: Answers): boolean {
    return this.states().split(' ').includes(stateOf(answers));
  }
}
