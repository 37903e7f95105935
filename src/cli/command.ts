// What a command is given, and what it supplies.

import type { WalkOptions } from '../core/reduction/index.ts';
import type { Definitions } from '../core/syntax/index.ts';
import type { ProgramTerm, Settings } from '../text/index.ts';
import type { CommandCall } from './call.ts';
import type { Input } from './input.ts';

/** One term of the program. */
export interface Job extends ProgramTerm {
  readonly index: number;
  /** With the term's own settings, where no flag overrides them. */
  readonly call: CommandCall & WalkOptions & Pick<Settings, 'view'>;
  readonly input: Input;
  readonly definitions: Definitions;
}

export interface Command {
  /** Writes the answer for one term. Returns the message of the limit that it met, if any. */
  answer(job: Job): Limit | Promise<Limit>;
  /** What stands around the answers in the command's LaTeX or DOT. */
  readonly document?: { readonly start: string; readonly end: string };
  /** Checks what belongs to no single term. */
  checkProgram?(input: Input, call: CommandCall): void;
}

export type Limit = string | null;

/** The command goes on, and ends with status 1. */
export function fail(): void {
  process.exitCode = 1;
}
