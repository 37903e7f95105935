// Programs that the user has typed, kept in the browser. Each draft has a key of its own, so tabs do not collide.

/** Part of the stored format: the value is JSON of `{ source, savedAt }`. */
const PREFIX = 'lambda-catch:draft:v1:';
const MAX_DRAFTS = 50;

export interface Draft {
  readonly key: string;
  readonly source: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

type DraftStorage = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem' | 'removeItem'>;

/** Storage can be blocked, full or hold rubbish, and none of that may break the page. */
function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export class Drafts {
  /** The draft that this tab is writing to, as this tab last saw it. */
  private own: Draft | null = null;

  /** A function, since merely touching blocked storage throws. */
  constructor(private readonly storage: () => DraftStorage) {}

  /** Newest first. */
  list(): Draft[] {
    const keys = attempt(
      () => Array.from({ length: this.storage().length }, (_, at) => this.storage().key(at) ?? ''),
      [],
    );
    return keys
      .flatMap((key) => (key.startsWith(PREFIX) && this.read(key)) || [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Another program is on screen. Edits go on with its draft if it has one, and otherwise start a new one. */
  switchTo(source: string): void {
    this.own = this.list().find((draft) => draft.source === source) ?? null;
  }

  /** Returns whether it was stored. */
  save(source: string): boolean {
    const isUntouched = this.own !== null && this.read(this.own.key)?.source === this.own.source;
    const key =
      this.own && isUntouched
        ? this.own.key
        : PREFIX + Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
    const savedAt = Date.now();
    return attempt(() => {
      this.storage().setItem(key, JSON.stringify({ source, savedAt }));
      this.own = { key, source, savedAt };
      if (!isUntouched) for (const old of this.list().slice(MAX_DRAFTS)) this.storage().removeItem(old.key);
      return true;
    }, false);
  }

  private read(key: string): Draft | null {
    const stored = attempt(() => JSON.parse(this.storage().getItem(key) ?? ''), null);
    return typeof stored?.source === 'string'
      ? { key, source: stored.source, savedAt: Number(stored.savedAt) || 0 }
      : null;
  }
}
