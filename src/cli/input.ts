// The program that a command works on, and remarks that point into its file.

import type { Span } from '../core/syntax/index.ts';
import type { Session } from '../state/session.ts';
import { placeOf, ReadError, readScript, type Script } from '../text/index.ts';
import { flush, warn } from './output.ts';
import { BadInput, Refusal } from './refusal.ts';
import { bytesOf, isLink, sourceIn } from './source.ts';

const START = { offset: 0, line: 1, column: 1 };

export class Input {
  private lastPlace = START;

  private constructor(
    private readonly file: string,
    readonly program: Script,
    readonly session: Session | null,
  ) {}

  /** Throws a Refusal unless the file or link holds a program. */
  static async open(argument: string): Promise<Input> {
    const name = isLink(argument) ? 'link' : argument;
    const { text, session } = await sourceIn(bytesOf(argument, name), name);
    try {
      return new Input(name, readScript(text), session);
    } catch (error) {
      throw error instanceof ReadError ? new BadInput(name, error.message, error) : error;
    }
  }

  /** Throws a Refusal if there is none. */
  requireTerm(): void {
    if (this.program.terms.length > 0) return;
    const [hint] = this.program.hints;
    if (hint) throw new Refusal(`${this.place(hint.span.from)}: The program has no term. ${hint.message}`);
    const end = this.place(this.program.source.trimEnd().length);
    throw new Refusal(`${end}: The program has no term. Add one on a line of its own, such as \`pred 3\`.`);
  }

  /** FILE:LINE:COLUMN. Counting goes on from the last place, as a file may have a remark on every line. */
  place(offset: number): string {
    const known = offset >= this.lastPlace.offset ? this.lastPlace : START;
    const onward = placeOf(this.program.source.slice(known.offset, offset), offset - known.offset);
    const line = known.line + onward.line - 1;
    const column = onward.line === 1 ? known.column + onward.column - 1 : onward.column;
    this.lastPlace = { offset, line, column };
    return `${this.file}:${line}:${column}`;
  }

  remark({ from }: Span, message: string): void {
    flush();
    warn(`${this.place(from)}: ${message}`);
  }
}
