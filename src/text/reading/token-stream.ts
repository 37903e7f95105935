// The parser's view of the tokens: it knows where an item ends, and words the errors that any rule can meet.

import type { DataType, Span } from '../../core/syntax/index.ts';
import { codePointName, excerpt, ReadError } from './errors.ts';
import { TURN_EXTENDED_ON } from './extended/language.ts';
import { scan, type Token, type TokenKind } from './lexer.ts';
import { TokenList } from './token-list.ts';

/** A line that starts with one of these goes on from the line before. */
const CONTINUING: readonly TokenKind[] = [
  '::',
  '+',
  '*',
  '→',
  '↠',
  '=',
  ':',
  '.',
  'in',
  'operator',
  '|',
  'then',
  'else',
  'with',
  'of',
];
/** A line that ends in one of these goes on in the next. */
const UNFINISHED: readonly TokenKind[] = [...CONTINUING, ',', 'if', 'match', 'case', 'try'];

/** Whether a token that stands outside brackets is laid out as part of the item that starts with `first`. */
export const continuesItem = (token: Token, before: Token, first: Token): boolean =>
  !token.startsLine ||
  token.indent > first.indent ||
  CONTINUING.includes(token.kind) ||
  UNFINISHED.includes(before.kind);

const STRAY_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [/^[0-9]/, 'A name cannot start with a digit. Put a space or `*` after the number.'],
  [/^[–—]/, 'A word processor may have made this dash from `--` or `->`. Type it again with plain hyphens.'],
  [/^[%^/]/, 'Write a function as `λx. t` or `\\x. t`. A comment starts with `--` and runs to the end of the line.'],
  [/^[{}]/, 'Group with `(` and `)`. A comment starts with `--` and runs to the end of the line.'],
  [/^["“”`']/, 'There are no strings, and a prime comes after a letter. Remove the quotes.'],
  [/^-/, 'There is no subtraction: use `pred`. In a name write `_`. A comment starts with `--`.'],
  [/^@/, 'A setting such as `@over H` stands at the start of a line of its own.'],
  [/^\$/, 'Put the argument in brackets: `f (g x)`.'],
  [/^\uFFFD/, 'The text was damaged by a wrong encoding. Save it as UTF-8.'],
  [/^[□…]/, 'It marks a part that was left out. Write that part in its place.'],
];

const EXTENDED_STRAYS: readonly (readonly [RegExp, string])[] = [
  [/^&/, '"And" is `&&`.'],
  [/^[!¬]/, 'Write `not b`, or `!=`.'],
  [/^\^/, 'There are no powers: define one by recursion.'],
];

export class TokenStream {
  /** Comments and settings, which stand beside the items. */
  readonly asides: Token[] = [];
  readonly list = new TokenList();
  private all: readonly Token[] | null = null;
  /** Of the next token. */
  position = 0;
  /** The kind of the next token, or 'end' where the item ends. */
  kind: TokenKind = 'end';
  private itemStart = 0;
  /** Their positions. */
  private readonly openBrackets: number[] = [];

  /** In the extended language: the data types and the names of the constructors, known before any item is read. */
  readonly types = new Map<string, DataType>();
  readonly constructors = new Set<string>();

  constructor(
    readonly source: string,
    readonly isExtended = false,
  ) {
    scan(source, isExtended, (token) =>
      (token.kind === 'comment' || token.kind === 'setting' ? this.asides : this.list).push(token),
    );
    this.look();
  }

  /** All but the asides, for the advice and the errors that search them. */
  get tokens(): readonly Token[] {
    this.all ??= this.list.slice();
    return this.all;
  }

  /** A token ahead, whether or not it belongs to this item. */
  ahead(distance = 0): Token {
    return this.list.at(Math.min(this.position + distance, this.list.length - 1));
  }

  get previous(): Token {
    return this.list.at(Math.max(0, this.position - 1));
  }

  /** Whether a line break before the token `distance` ahead ends the item. */
  breaksBefore(distance = 0): boolean {
    if (this.openBrackets.length > 0 || this.position + distance === this.itemStart) return false;
    const token = this.ahead(distance);
    return token.startsLine && !continuesItem(token, this.ahead(distance - 1), this.list.at(this.itemStart));
  }

  /** After any change to the position, the item or the brackets. */
  private look(): void {
    this.kind = this.breaksBefore() ? 'end' : this.list.kindAt(Math.min(this.position, this.list.length - 1));
  }

  beginItem(position = this.position): void {
    this.itemStart = this.position = position;
    this.openBrackets.length = 0;
    this.look();
  }

  take(): Token {
    const token = this.list.at(this.position++);
    this.look();
    return token;
  }

  skip(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.take();
    return true;
  }

  open(): Token {
    this.openBrackets.push(this.position);
    return this.take();
  }

  close(): Token {
    const opened = this.openBrackets[this.openBrackets.length - 1];
    const closer = this.list.kindAt(opened) === '(' ? ')' : ']';
    if (this.kind !== closer) throw this.unclosed(this.list.at(opened), closer);
    this.openBrackets.pop();
    return this.take();
  }

  private unclosed(opener: Token, closer: TokenKind): ReadError {
    const found = this.ahead();
    const endsItem = ['end', '=', ';'].includes(found.kind) || (found.kind === ':' && found.line > opener.line);
    const neverClosed = endsItem && this.neverClosed(this.openBrackets[this.openBrackets.length - 1]);
    if (neverClosed) return neverClosed;
    return this.expected(
      `\`${closer}\` to close the \`${opener.kind}\` on line ${opener.line + 1}`,
      this.strayAdvice(),
    );
  }

  private neverClosed(position: number): ReadError | null {
    const opener = this.tokens[position];
    const closer = opener.kind === '(' ? ')' : ']';
    let depth = 0;
    const isClosed = this.tokens.slice(position).some(({ kind }) => {
      depth += +(kind === opener.kind) - +(kind === closer);
      return depth === 0;
    });
    return isClosed
      ? null
      : this.error(opener, `This \`${opener.kind}\` is never closed. Add the missing \`${closer}\`.`);
  }

  /** After an error: a bracket that has drawn the next item into this one, and is the likelier cause. */
  bracketLeftOpen(): ReadError | null {
    const { indent } = this.list.at(this.itemStart);
    const next = this.tokens.findIndex(
      (token, at) => at > this.itemStart && token.startsLine && token.indent <= indent,
    );
    const opened = this.openBrackets.findLast((position) => position < next);
    return opened !== undefined && next <= this.position ? this.neverClosed(opened) : null;
  }

  /** The likely mend, where a token turns up after a whole term. */
  strayAdvice(): string {
    const advice: Partial<Record<TokenKind, string>> = {
      ')': 'Remove it, or add a `(` before it.',
      ']': 'Remove it, or add a `[` before it.',
      ',': this.isExtended
        ? 'A tuple needs its brackets: `(x, y)`.'
        : 'There are no pairs. Write arguments side by side, `f x y`, and a list as `[x, y]`.',
      '|': 'An arm belongs after `match t with` or `try t with`, and "or" is `||`.',
      with: 'Is its `match` or `try` missing?',
      of: 'It is a reserved word, for `case t of`.',
      ':': 'Write `::` to build a list, or `(t : T)` to give a type.',
      '.': 'A dot belongs after `λx` or `catch α`. Is the `λ` or `\\` missing?',
      '→': 'Write a function as `λx. t` or `\\x. t`.',
      '=': 'A definition is `name parameters = term`, unindented, on a line of its own.',
      in: 'Is its `let` missing?',
    };
    if (['then', 'else'].includes(this.ahead().kind)) return 'Is its `if` missing?';
    const [first, second] = this.tokens.slice(this.itemStart, this.itemStart + 2);
    if (/^catch$/i.test(this.tokens[this.position - 2]?.text ?? '')) advice['.'] = 'Write `catch` in small letters.';
    if (second?.kind === '::') advice['→'] = 'A signature has one colon: `name : T`.';
    if (first.kind === 'number') advice['='] = 'A numeral cannot be defined. Start the name with a letter, as in `c0`.';
    return advice[this.ahead().kind] ?? '';
  }

  text(span: Span): string {
    return excerpt(this.source.slice(span.from, span.to));
  }

  error(span: Span, message: string): ReadError {
    return new ReadError(this.source, span, message);
  }

  /** From the start of the item being read to the end of the line that reading has reached. */
  get itemSoFar(): Span {
    const { line } = this.ahead();
    const end = this.tokens.findIndex((token, at) => at >= this.position && token.line > line);
    return { from: this.tokens[this.itemStart].from, to: end < 0 ? this.source.length : this.tokens[end].from - 1 };
  }

  expected(what: string, mend = ''): ReadError {
    const found = this.ahead();
    if (found.kind === 'unknown' && this.kind !== 'end') return this.strayCharacter(found);
    const decimal = this.decimalAhead();
    if (decimal) {
      const advice = 'There are only whole numbers. Round it, or count in a smaller unit.';
      return this.error(decimal, `\`${this.text(decimal)}\` has a decimal point. ${advice}`);
    }
    const [span, description] =
      this.kind === 'end'
        ? [this.previous, `nothing after \`${this.text(this.previous)}\``]
        : [found, `\`${this.text(found)}\``];
    const isPair =
      !this.isExtended &&
      (this.kind === ',' ? this.openBrackets.length > 0 : this.previous.kind === 'λ' && this.ahead(2).kind === ',');
    const message = `Expected ${what}, but found ${description}. ${mend}`.trim();
    return new ReadError(this.source, span, message, isPair ? TURN_EXTENDED_ON : undefined);
  }

  /** `1.5` or `.5`, if its dot comes next. In `x.5` it is more likely a λ that is missing. */
  private decimalAhead(): Span | null {
    const [before, dot, after] = [this.previous, this.ahead(), this.ahead(1)];
    if (this.kind !== '.' || after.kind !== 'number' || after.from !== dot.to) return null;
    if (before.to !== dot.from) return { from: dot.from, to: after.to };
    return before.kind === 'number' ? { from: before.from, to: after.to } : null;
  }

  private strayCharacter(token: Token): ReadError {
    const shown = /[\p{C}`]/u.test(token.text)
      ? `The character ${codePointName(token.text)}`
      : `\`${excerpt(token.text)}\``;
    const strays = this.isExtended ? [...EXTENDED_STRAYS, ...STRAY_CHARACTERS] : STRAY_CHARACTERS;
    const advice = strays.find(([pattern]) => pattern.test(token.text))?.[1] ?? 'Remove it.';
    return this.error(token, `${shown} has no meaning in this language. ${advice}`);
  }
}
