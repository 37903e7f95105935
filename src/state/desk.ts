// The one owner of the program that is open. It keeps the text, its draft and the address in step, and when another
// program is opened it finishes all three for the old one first.

import type { Answers } from '../teaching/index.ts';
import { AnswerKeeper } from './answer-keeper.ts';
import { attempt } from './attempt.ts';
import { contentOf, type Draft, Drafts, sessionIn } from './drafts.ts';
import { asLinkError, LinkError } from './link/link-error.ts';
import { readFragment } from './link/read.ts';
import { writeFragment } from './link/write.ts';
import type { Session } from './session.ts';
import type { KeyValueStore } from './storage.ts';
import { keepTypedAnswer } from './store/exercising.ts';
import { edit, openSession } from './store/program.ts';
import { type AppState, getState, isSheet, noteStorageWorks, notify, store } from './store/store.ts';

/** What the browser supplies. */
interface Surroundings {
  /** For all tabs, and for this one alone. */
  localStorage(): KeyValueStore;
  sessionStorage(): KeyValueStore;
  /** With its `#`, or ''. */
  fragment(): string;
  /** With `isNewEntry`, the browser's Back returns to the fragment before. */
  setFragment(fragment: string, isNewEntry: boolean): void;
}

/** A longer program is read only when typing pauses. */
export const READ_AT_ONCE = 2000;
const TYPING_PAUSE_MS = 400;
/** Each address becomes a row among the browser's visited pages, and Safari allows only 100 in 30 seconds. */
export const ADDRESS_PAUSE_MS = 1200;
const UNWRITTEN = 'lambda-catch:unwritten';

export const TOO_LARGE_FOR_A_LINK =
  'This program and its steps pass the limit of 1 MB for a link, so the address is not kept up. Save the program as a file.';

const LINKED: readonly (keyof AppState)[] = ['source', 'termIndex', 'slides', 'mode', 'answers', 'over', 'opened'];

type Timer = ReturnType<typeof setTimeout> | undefined;

export class Desk {
  readonly drafts: Drafts;
  private readonly answerKeeper: AnswerKeeper;
  private isOpening = false;
  /** The draft that this tab is writing to, as this tab last saw it. Storage is slow to wake, so it is asked late. */
  private draft: () => Draft | null = () => null;
  /** The fragment that belongs to the open program. Any other is a link about to be opened, and is left alone. */
  private fragment: string | null = null;
  /** The answers that came with the open program. Looking through a student's work starts no draft. */
  private answersOpened: Answers | null = null;
  private typed: (() => { source: string; caret: number }) | null = null;
  private typingTimer: Timer;
  /** Set while the address is behind the screen. */
  private addressTimer: Timer;
  private writing = Promise.resolve();

  constructor(private readonly surroundings: Surroundings) {
    this.drafts = new Drafts(surroundings.localStorage);
    this.answerKeeper = new AnswerKeeper(surroundings.localStorage, this.drafts);
  }

  /** Opens the first of: the address, `savedFragment`, the newest draft, `firstVisit`. Returns how to stop. */
  async start(savedFragment: string, firstVisit: () => Session, isReturning = false): Promise<() => void> {
    const stop = store.subscribe((state, before) => {
      if (state.answers !== before.answers && !this.isOpening) this.answerKeeper.keep();
      if (LINKED.some((key) => state[key] !== before[key])) this.fallBehind();
    });
    const unwritten = isReturning ? this.unwritten() : null;
    if (unwritten) {
      this.fragment = this.surroundings.fragment();
      this.show(
        sessionIn(unwritten),
        () => this.drafts.list().find(({ content }) => content === unwritten.content) ?? null,
      );
    } else {
      await this.followAddress(savedFragment, () => {
        const [draft] = this.drafts.list();
        this.show(draft ? sessionIn(draft) : firstVisit(), () => draft ?? null);
      });
    }
    return stop;
  }

  /** Opens another program. What was on screen, with all its steps, stays one Back away in the browser. */
  open(what: Session | Draft): void {
    this.flush();
    // A draft may have changed since it was listed.
    if ('key' in what) {
      const draft = this.drafts.read(what.key) ?? what;
      this.show(sessionIn(draft), () => draft);
    } else this.show(what);
    this.writeAddress(true);
  }

  /** The user has typed. `read` gives the text when it is wanted. */
  type(read: () => { source: string; caret: number }, length: number): void {
    this.typed = read;
    clearTimeout(this.typingTimer);
    this.typingTimer = setTimeout(() => this.takeTyped(), length > READ_AT_ONCE ? TYPING_PAUSE_MS : 0);
  }

  takeTyped(): void {
    clearTimeout(this.typingTimer);
    const typed = this.typed?.();
    this.typed = null;
    if (typed === undefined || typed.source === getState().source) return;
    edit(typed.source, typed.caret);
    this.saveDraft(true);
  }

  /** Brings the draft and the address up to date: the user has paused, or is about to leave or copy. */
  flush(): Promise<void> {
    keepTypedAnswer();
    if (this.answerKeeper.isBehind()) this.hearOtherTab();
    this.takeTyped();
    if (this.addressTimer !== undefined) {
      this.saveDraft(false);
      this.writeAddress(false);
    }
    return this.writing;
  }

  /** The page is going away, and packing an address takes longer than it has. A reload finds the rest here. */
  leave(): void {
    keepTypedAnswer();
    this.takeTyped();
    const [fragment, state] = [this.surroundings.fragment(), getState()];
    if (this.addressTimer !== undefined) this.saveDraft(false);
    const note = JSON.stringify({ fragment, source: state.source, content: contentOf(state) });
    const storage = this.surroundings.sessionStorage;
    attempt(() => storage().removeItem(UNWRITTEN), undefined);
    if (fragment === this.fragment) attempt(() => storage().setItem(UNWRITTEN, note), undefined);
  }

  /** Opens the link in the address, which the user has changed. */
  async followAddress(fallback = '', otherwise?: () => void): Promise<void> {
    this.takeTyped();
    if (this.addressTimer !== undefined) this.saveDraft(false);
    const fragment = this.surroundings.fragment();
    this.fragment = null;
    const result = await readFragment(fragment || fallback).catch(asLinkError);
    if (fragment !== this.surroundings.fragment()) return;
    this.fragment = fragment;
    if (result && !(result instanceof LinkError)) this.show(result);
    else otherwise?.();
    // A link is in the address already, and a damaged one should stay there to be looked at.
    if (fragment === '') this.fallBehind();
    else this.catchUp();
    if (result instanceof LinkError) notify(result.message, true);
  }

  private unwritten(): Pick<Draft, 'source' | 'content'> | null {
    const note = attempt(() => JSON.parse(this.surroundings.sessionStorage().getItem(UNWRITTEN) ?? ''), null);
    return note?.fragment === this.surroundings.fragment() && typeof note.source === 'string' ? note : null;
  }

  private show(session: Session, from?: () => Draft | null): void {
    const isAnsweredDraft = from !== undefined && session.answers.size > 0;
    const draft = from ?? (() => this.drafts.holding(session));
    this.draft = draft;
    this.typed = null;
    this.isOpening = true;
    openSession(session);
    this.isOpening = false;
    this.answerKeeper.open(isAnsweredDraft ? draft() : null);
    this.answersOpened = getState().answers;
    // A student who comes back by the teacher's link goes on in the same draft.
    if (this.answerKeeper.isOwn && !isAnsweredDraft && isSheet(getState()))
      this.draft = () =>
        this.drafts.list().find((it) => it.source === session.source && it.answersAre === 'own') ?? draft();
  }

  /** Room has been made. */
  retryStorage(): void {
    if (getState().isStorageWorking) return;
    this.answerKeeper.keepAll();
    this.saveDraft(true);
  }

  /** Another tab has changed the storage. */
  hearOtherTab(): void {
    if (this.answerKeeper.takeIn()) this.answersOpened = getState().answers;
  }

  /** Only typing or answering starts a draft. Steps and settings are kept in one that there is. */
  private saveDraft(isTyped: boolean): void {
    const state = getState();
    // Another tab may have gone on with this draft, and then it is that tab's.
    const known = this.draft();
    const own = known && this.drafts.read(known.key)?.content === known.content ? known : null;
    this.draft = () => known;
    if (
      state.source.trim() === '' ||
      (own ? own.content === contentOf(state) : !isTyped && state.answers === this.answersOpened)
    )
      return;
    const written = this.drafts.write(state, own?.key, this.answerKeeper.isOwn ? 'own' : 'apart');
    this.draft = () => written ?? own;
    noteStorageWorks(written !== null);
  }

  private fallBehind(): void {
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => this.flush(), ADDRESS_PAUSE_MS);
  }

  private catchUp(): void {
    clearTimeout(this.addressTimer);
    this.addressTimer = undefined;
  }

  private writeAddress(isNewEntry: boolean): void {
    this.catchUp();
    const state = getState();
    this.writing = this.writing.then(async () => {
      const fragment = await writeFragment(state).catch(() => '');
      if (this.surroundings.fragment() !== this.fragment || (fragment === this.fragment && !isNewEntry)) return;
      this.surroundings.setFragment(fragment, isNewEntry);
      this.fragment = this.surroundings.fragment();
      if (fragment === '' && !state.readError) notify(TOO_LARGE_FOR_A_LINK, true);
    });
  }
}
