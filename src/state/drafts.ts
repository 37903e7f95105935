// Programs that the user has typed, kept in the browser. Each draft has a key of its own, so tabs do not collide.

import { attempt } from './attempt.ts';
import { sessionFrom } from './link/read.ts';
import { saveSession } from './link/save.ts';
import { type Session, sessionOf } from './session.ts';
import { type KeyValueStore, keysIn } from './storage.ts';

/** Part of the stored format. The value is the JSON of a link, with `savedAt` and `answersAre`; release 1.0 wrote only `source` of that. */
const PREFIX = 'lambda-catch:draft:v1:';
const MAX_DRAFTS = 50;

export interface Draft {
  readonly key: string;
  readonly source: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The user's own, or kept apart from those. Null from release 1.1, which had no answer book. */
  readonly answersAre: 'own' | 'apart' | null;
  /** The rest, as JSON. */
  readonly content: string;
}

export const contentOf = (session: Session): string => JSON.stringify(saveSession(session));

/** The text opens even where the rest cannot, as when a later release has written it. */
export const sessionIn = ({ source, content }: Pick<Draft, 'source' | 'content'>): Session =>
  attempt(() => sessionFrom(JSON.parse(content)), sessionOf(source));

export class Drafts {
  constructor(private readonly storage: () => KeyValueStore) {}

  /** Newest first. */
  list(): Draft[] {
    return keysIn(this.storage, PREFIX)
      .flatMap((key) => this.read(key) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  read(key: string): Draft | null {
    const {
      savedAt,
      answersAre = null,
      ...stored
    } = attempt(() => JSON.parse(this.storage().getItem(key) ?? ''), null) ?? {};
    return typeof stored.source === 'string'
      ? { key, source: stored.source, savedAt: Number(savedAt) || 0, answersAre, content: JSON.stringify(stored) }
      : null;
  }

  /** The draft that holds just this session, or its text and no more. Going on with that one loses nothing. */
  holding(session: Session): Draft | null {
    const contents = [contentOf(session), JSON.stringify({ source: session.source })];
    return this.list().find(({ content }) => contents.includes(content)) ?? null;
  }

  /** Without a key it starts a new draft. Null if it could not be stored. */
  write(session: Session, key: string | undefined, answersAre: 'own' | 'apart'): Draft | null {
    const [saved, savedAt] = [saveSession(session), Date.now()];
    const draft = {
      key: key ?? PREFIX + savedAt.toString(36) + Math.random().toString(36).slice(2, 8),
      source: session.source,
      savedAt,
      answersAre,
      content: JSON.stringify(saved),
    };
    return attempt(() => {
      this.storage().setItem(draft.key, JSON.stringify({ ...saved, savedAt, answersAre: saved.answers && answersAre }));
      if (key === undefined)
        for (const old of this.list().slice(MAX_DRAFTS)) if (answerCount(old) === 0) this.remove(old);
      return draft;
    }, null);
  }

  remove({ key }: Draft): void {
    attempt(() => this.storage().removeItem(key), undefined);
  }

  /** Puts back a draft that was removed. */
  restore({ key, content, savedAt, answersAre }: Draft): void {
    attempt(
      () => this.storage().setItem(key, JSON.stringify({ ...JSON.parse(content), savedAt, answersAre })),
      undefined,
    );
  }

  dropAnswers(draft: Draft, keys: readonly string[]): void {
    const stored = JSON.parse(draft.content);
    const left = attempt(() => stored.answers.filter(({ key }: { key: string }) => !keys.includes(key)), []);
    this.restore({ ...draft, content: JSON.stringify({ ...stored, answers: left.length > 0 ? left : undefined }) });
  }
}

export const answerCount = ({ content }: Draft): number => Number(JSON.parse(content).answers?.length) || 0;
