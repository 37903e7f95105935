// The comments and settings between the items of a program, and which term each belongs to.

import { type Answer, isAboutAnswer, readAnswer } from './answers.ts';
import { asText, ReadError } from './errors.ts';
import type { Token } from './lexer.ts';
import type { SurfaceClaim } from './parse-claims.ts';
import {
  BadSetting,
  branchesAsWritten,
  PREPARING,
  type Prepared,
  type Preparing,
  UNPREPARED,
  withPrepared,
} from './prepared.ts';
import { type OverName, readSetting, type Settings, splitSetting } from './settings.ts';

/** What stands above an item. */
export interface Above {
  readonly caption: string;
  /** The comments that a blank line sets off from it, a paragraph to each line. */
  readonly prose: string;
  /** What holds for it, and what would without its own `lines`. */
  readonly settings: Settings;
  readonly standing: Settings;
  readonly lines: readonly Token[];
  readonly answer: Answer | null;
}

export const isPreparing = (token: Token): boolean => PREPARING.some((name) => name === splitSetting(token)[0]);

export class Asides {
  /** The names in `@over` lines. */
  readonly over: OverName[] = [];
  /** What holds for all the terms from here on. */
  private standing: Settings = {};
  private next = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
  ) {}

  /** Takes all that stands before an item. If it is a term, with its `claims`, the lines directly above are its own. */
  before(first: Token, claims: readonly SurfaceClaim[] | null): Above {
    const all = this.takeUpTo(first.from).filter(({ startsLine }) => startsLine);
    let start = all.length;
    const isAttached = (at: number): boolean => all[at]?.line === first.line - (all.length - at);
    while (first.startsLine && isAttached(start - 1)) start--;
    const attached = all.slice(start);
    const commentsIn = (tokens: readonly Token[]): Token[] => tokens.filter(({ kind }) => kind === 'comment');
    const wordsOf = ({ from, to }: Token): string =>
      this.source
        .slice(from, to)
        .replace(/^(-+|#+|\/+)/, '')
        .trim();
    const caption = commentsIn(attached).map(wordsOf).join(' ');
    const prose = commentsIn(all.slice(0, start)).map(
      (it, at, own) => (own[at - 1]?.line === it.line - 1 && wordsOf(it) ? ' ' : '\n') + asText(wordsOf(it)),
    );
    const isSetting = (token: Token): boolean => token.kind === 'setting' && !isAboutAnswer(token);
    const own = claims === null ? [] : attached.filter(isSetting);
    const standing = this.applied(this.standing, (claims === null ? all : all.slice(0, start)).filter(isSetting));
    this.standing = standing;
    const prepared = this.prepared(own.filter(isPreparing), claims ?? []);
    return {
      caption: asText(caption.trim()),
      prose: prose
        .join('')
        .replace(/\s*\n\s*/g, '\n')
        .trim(),
      standing,
      settings: {
        ...this.applied(
          standing,
          own.filter((token) => !isPreparing(token)),
        ),
        ...(prepared && { prepared }),
      },
      answer: readAnswer(all.filter(isAboutAnswer)),
      lines: [...own, ...all.filter(isAboutAnswer)],
    };
  }

  private prepared(lines: readonly Token[], claims: readonly SurfaceClaim[]): Prepared | null {
    const isBranch = (token: Token): boolean => splitSetting(token)[0] === 'branch';
    const branches = lines.some(isBranch) ? [] : branchesAsWritten(claims);
    if (lines.length + branches.length === 0) return null;
    let prepared: Prepared = { ...UNPREPARED, branches };
    for (const line of [...lines.filter(isBranch), ...lines.filter((it) => !isBranch(it))]) {
      const [name, rest] = splitSetting(line);
      try {
        prepared = withPrepared(prepared, name as Preparing, rest, claims.length);
      } catch (error) {
        throw error instanceof BadSetting ? new ReadError(this.source, line, error.message) : error;
      }
    }
    return prepared;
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
      const { settings, over } = readSetting(this.source, token);
      all = { ...all, ...settings };
      for (const word of over) this.over.push(word);
    }
    return all;
  }
}
