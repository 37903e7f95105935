// The marks of a class, as a table and as CSV. What a student wrote stays text in both.

import type { Mark } from '../teaching/index.ts';
import { asText } from '../text/index.ts';

interface MarkedQuestion extends Mark {
  /** From 1. */
  readonly question: number;
  readonly kind: string;
  readonly attempts: number;
  readonly shown: number;
  readonly answer: string;
}

export interface Marking {
  readonly student: string;
  /** The questions that are right, with no answer shown. */
  readonly right: number;
  readonly of: number;
  readonly questions: readonly MarkedQuestion[];
  /** Why nothing could be marked. */
  readonly error?: string;
}

const COLUMNS = ['question', 'kind', 'verdict', 'attempts', 'shown', 'answer', 'reason'] as const;
/** A spreadsheet refuses a much longer cell. */
const LONGEST_CELL = 30_000;

/** A spreadsheet would run a cell that starts as a formula does, quoted or not. */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = value.slice(0, LONGEST_CELL).split('\n').map(asText).join('\n');
  // Where `;` separates cells, the quotes do not hold a cell together, and each `;` or line starts another.
  const safe = text.replace(/(?<=^|[;\n])(?=(?:[^\S\n]|[\p{Cf}"])*[=+\-@＝＋－＠])/gu, "'");
  return /^[\w ./]*$/.test(safe) ? safe : `"${safe.replaceAll('"', '""')}"`;
}

/** One row for each student and question. */
export function marksCsv(markings: readonly Marking[]): string {
  const rows = markings.flatMap(({ student, questions, error }) =>
    error
      ? [[student, '', '', 'unreadable', '', '', '', error]]
      : questions.map((it) => [student, ...COLUMNS.map((name) => it[name])]),
  );
  return [['student', ...COLUMNS], ...rows].map((row) => `${row.map(cell).join(',')}\r\n`).join('');
}

const SIGNS = { right: '✓', partly: '½', wrong: '✕', unanswered: '·' };

export function marksTable(markings: readonly Marking[]): string {
  const entry = ({ verdict, unreadable, attempts, shown }: MarkedQuestion): string =>
    `${unreadable ? '?' : SIGNS[verdict]}${attempts > 0 ? attempts : ''}${shown > 0 ? 's' : ''}`;
  const rows = [
    ['', 'right', ...Array.from({ length: markings[0].of }, (_, at) => `${at + 1}`)],
    ...markings.map(({ student, right, of, questions, error }) => [
      asText(student),
      error ? 'unread' : `${right}/${of}`,
      ...questions.map(entry),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const lines = rows.map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
  return `${lines.join('\n')}\n\n✓ right, ½ partly, ✕ wrong, ? cannot be read, · unanswered; then the attempts, and s if an answer was shown.\n`;
}
