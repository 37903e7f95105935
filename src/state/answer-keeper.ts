// Keeps the answers on screen and the browser's answer book in step, unless they are someone else's.

import type { Answers } from '../teaching/index.ts';
import { type Answer, readScript, type Script, unlessUnreadable } from '../text/index.ts';
import { AnswerBook, merged } from './answer-book.ts';
import { answerCount, type Draft, type Drafts, sessionIn } from './drafts.ts';
import { keysShared } from './question-identity.ts';
import type { KeyValueStore } from './storage.ts';
import { clearAnswers } from './store/exercising.ts';
import { dismissNotice, getState, isSheet, noteStorageWorks, offer, setAnswers } from './store/store.ts';

const sheetOpen = (): Script | null => (isSheet(getState()) ? getState().program : null);

const sheetAnsweredIn = (draft: Draft): Script | null =>
  answerCount(draft) > 0 ? unlessUnreadable(() => readScript(draft.source)) : null;

const isSameAnswer = (one: Answer, other: Answer | undefined): boolean =>
  one.attempts === other?.attempts &&
  one.shown === other.shown &&
  JSON.stringify(one.lines) === JSON.stringify(other.lines);

export class AnswerKeeper {
  private readonly book: AnswerBook;
  /** Whether the answers on screen are the user's own. A hand-in that is opened is kept apart. */
  isOwn = true;
  /** As they were last read or written. */
  private known: Answers = new Map();
  /** The sheet for which the book was last read. */
  private readFor: Script | null = null;
  private hasSaidApart = false;

  constructor(
    storage: () => KeyValueStore,
    private readonly drafts: Drafts,
  ) {
    this.book = new AnswerBook(storage);
  }

  /** A draft without `answersAre` has its answers nowhere else, and the next save would overwrite them. */
  private absorbOldDrafts(): void {
    for (const draft of this.drafts.list().toReversed()) {
      const sheet = draft.answersAre === null && sheetAnsweredIn(draft);
      if (!sheet) continue;
      if (this.book.absorb(sheet, sessionIn(draft).answers, draft.savedAt))
        this.drafts.restore({ ...draft, answersAre: 'own' });
      else noteStorageWorks(false);
    }
  }

  /** A program has been opened, from a draft or not. */
  open(draft: Draft | null): void {
    const { answers } = getState();
    if (sheetOpen()) this.absorbOldDrafts();
    this.known = answers;
    this.hasSaidApart = false;
    this.isOwn = draft ? draft.answersAre !== 'apart' : answers.size === 0 || this.book.isOwn(answers);
    if (this.takeIn() && answers.size === 0) offer('Your earlier answers are here.', 'Start afresh', clearAnswers);
  }

  /** Brings in what was answered on another visit or in another tab. */
  takeIn(): boolean {
    const [sheet, { answers, isStorageWorking }] = [sheetOpen(), getState()];
    this.readFor = null;
    // What could not be stored is newer than what could.
    if (sheet === null || !this.isOwn || !isStorageWorking) return false;
    this.readFor = sheet;
    const changed = [...this.book.read(sheet)]
      .map(([key, answer]) => [key, merged(answers.get(key), answer)] as const)
      .filter(([key, answer]) => !isSameAnswer(answer, answers.get(key)));
    if (changed.length === 0) return false;
    this.known = new Map([...answers, ...changed]);
    // No answer is stored again, but this state becomes one of the user's own.
    this.book.write(sheet, this.known, this.known);
    setAnswers(this.known);
    return true;
  }

  /** Whether there may be something to take in though no event has said so: a frozen tab hears none. */
  isBehind(): boolean {
    const sheet = sheetOpen();
    return sheet !== null && (sheet !== this.readFor || this.book.hasChanged());
  }

  /** The answers on screen have changed. */
  keep(): void {
    const [sheet, { known }, { answers }] = [sheetOpen(), this, getState()];
    if (sheet === null || answers === known) return;
    this.known = answers;
    // Once someone else's answers are cleared, the sheet is the user's own.
    if (!this.isOwn && answers.size === 0) this.isOwn = true;
    else if (this.isOwn) {
      if (answers.size === 0 && known.size > 0) this.dropFromDrafts(sheet);
      noteStorageWorks(
        this.book.write(sheet, answers, getState().isStorageWorking || answers.size === 0 ? known : new Map()),
      );
    } else if (!this.hasSaidApart) {
      this.hasSaidApart = true;
      offer('The answers that came with this sheet are kept apart from any of yours.', 'They are mine', () =>
        this.adopt(),
      );
    }
  }

  keepAll(): void {
    this.absorbOldDrafts();
    this.known = new Map();
    this.keep();
  }

  private adopt(): void {
    this.isOwn = true;
    this.keepAll();
    this.takeIn();
    dismissNotice();
  }

  /** Or the answers would come back from there. A draft of another sheet keeps those to its other questions. */
  private dropFromDrafts(sheet: Script): void {
    for (const draft of this.drafts.list()) {
      const answered = draft.answersAre !== 'apart' && sheetAnsweredIn(draft);
      const shared = answered ? keysShared(answered, sheet) : [];
      if (shared.length > 0) this.drafts.dropAnswers(draft, shared);
    }
  }
}
