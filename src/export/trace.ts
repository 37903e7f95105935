// A reduction sequence as plain data, and the rows that its text and LaTeX forms share.

import { type Move, oneStep, type Redex, stepsIn, type WhatIf } from '../core/reduction/index.ts';
import { counted } from '../core/support/index.ts';
import type { Definitions, Term } from '../core/syntax/index.ts';
import { moveArrow, moveLabel } from '../teaching/index.ts';

/** The width of a trace as text. */
export const PAGE_COLUMNS = 80;

export interface TraceEntry {
  readonly term: Term;
  /** Contracted in `term` to give the next entry; empty for the last entry or before a gap. */
  readonly redexes: readonly (Redex | Move)[];
  readonly parallel?: boolean;
  /** Steps left out between this entry and the next. */
  readonly omitted?: number;
  /** Whether the next entry is a written line that is not known to follow. */
  readonly isUnproved?: boolean;
}

export interface Trace {
  readonly entries: readonly TraceEntry[];
  readonly definitions: Definitions;
  readonly caption: string;
  readonly whatIf: WhatIf;
}

/** An entry, with how it was reached. */
export interface TraceRow {
  readonly entry: TraceEntry;
  /** The steps taken so far. */
  readonly number: number;
  readonly arrow: '' | '→' | '⇒' | '↠';
  /** The rule of a single step, or the name of a move. Otherwise ''. */
  readonly label: string;
  /** Says what is left out just before this row, or is ''. */
  readonly gap: string;
}

export function traceRows({ entries }: Trace): TraceRow[] {
  let number = 0;
  return entries.map((entry, index): TraceRow => {
    const row = { entry, label: '', gap: '' };
    if (index === 0) return { ...row, number, arrow: '' };
    const { redexes, parallel, omitted, isUnproved } = entries[index - 1];
    const move = omitted || parallel || redexes.length === 0 ? null : { ...oneStep(redexes[0]), ...redexes[0] };
    number += omitted ?? (move ? stepsIn(move) : 1);
    if (isUnproved) return { ...row, number, arrow: '↠', gap: 'as written, with no path found' };
    if (omitted !== undefined) return { ...row, number, arrow: '↠', gap: `${counted(omitted, 'step')} left out` };
    return move ? { ...row, number, arrow: moveArrow(move), label: moveLabel(move) } : { ...row, number, arrow: '⇒' };
  });
}
