// The tokens of a program, kept as numbers.

import { Table } from '../../core/support/index.ts';
import type { Token, TokenKind } from './lexer.ts';

const [KIND, TEXT, FROM, TO, LINE, INDENT, STARTS_LINE, COLUMNS] = [0, 1, 2, 3, 4, 5, 6, 7];

export class TokenList {
  private readonly table = new Table(COLUMNS);
  private readonly words: string[] = [];
  private readonly numbers = new Map<string, number>();

  get length(): number {
    return this.table.length;
  }

  push({ kind, text, from, to, line, indent, startsLine }: Token): void {
    const { table } = this;
    const row = table.add();
    table.set(row, KIND, this.numberOf(kind));
    table.set(row, TEXT, this.numberOf(text));
    table.set(row, FROM, from);
    table.set(row, TO, to);
    table.set(row, LINE, line);
    table.set(row, INDENT, indent);
    table.set(row, STARTS_LINE, +startsLine);
  }

  /** Whether the kind or the text of some token passes a test, which is made once for each distinct one. */
  hasWord(test: (word: string) => boolean): boolean {
    return this.words.some(test);
  }

  kindAt(place: number): TokenKind {
    return this.words[this.table.get(place + 1, KIND)] as TokenKind;
  }

  at(place: number): Token {
    const { table } = this;
    const row = place + 1;
    return {
      kind: this.kindAt(place),
      text: this.words[table.get(row, TEXT)],
      from: table.get(row, FROM),
      to: table.get(row, TO),
      line: table.get(row, LINE),
      indent: table.get(row, INDENT),
      startsLine: table.get(row, STARTS_LINE) === 1,
    };
  }

  slice(from = 0, to = this.length): Token[] {
    return Array.from({ length: Math.min(to, this.length) - from }, (_, offset) => this.at(from + offset));
  }

  private numberOf(word: string): number {
    let number = this.numbers.get(word);
    if (number === undefined) {
      number = this.words.push(word) - 1;
      this.numbers.set(word, number);
    }
    return number;
  }
}
