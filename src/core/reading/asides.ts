// The comments and settings between the items of a program, and which term each belongs to.

import { asText, ReadError } from './errors.ts';
import type { Token } from './lexer.ts';
import { readSetting, type Settings, type Word } from './settings.ts';

export class Asides {
  /** The names in `@over` lines. */
  readonly over: Word[] = [];
  /** What holds for all the terms from here on. */
  private standing: Settings = {};
  private next = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
  ) {}

  /** Takes all that stands before an item. If it is a term, the lines directly above are its own. */
  before(first: Token, isTerm: boolean): { caption: string; settings: Settings } {
    const passed = this.takeUpTo(first.from);
    let start = passed.length;
    const isAttached = (at: number): boolean =>
      passed[at]?.startsLine && passed[at].line === first.line - (passed.length - at);
    while (isTerm && first.startsLine && isAttached(start - 1)) start--;
    this.standing = this.applied(this.standing, passed.slice(0, start));
    const own = passed.slice(start);
    const comments = own.filter(({ kind }) => kind === 'comment').map(({ from, to }) => this.source.slice(from, to));
    const caption = comments.map((comment) => comment.replace(/^(-+|#+|\/+)/, '').trim()).join(' ');
    return { caption: asText(caption.trim()), settings: this.applied(this.standing, own) };
  }

  /** Takes all that stands inside an item. */
  within(last: Token): void {
    const stray = this.takeUpTo(last.from).find(({ kind }) => kind === 'setting');
    if (stray) throw new ReadError(this.source, stray, 'A setting cannot stand inside a term. Move it above the term.');
  }

  private takeUpTo(offset: number): Token[] {
    const start = this.next;
    while (this.tokens[this.next]?.from < offset) this.next++;
    return this.tokens.slice(start, this.next);
  }

  private applied(base: Settings, tokens: readonly Token[]): Settings {
    let all = base;
    for (const token of tokens) {
      if (token.kind !== 'setting') continue;
      const { settings, over } = readSetting(this.source, token);
      all = { ...all, ...settings };
      for (const word of over) this.over.push(word);
    }
    return all;
  }
}
