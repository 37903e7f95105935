// What a student's answers to a sheet are worth.

import { rulesOf } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import type { Script } from '../../text/index.ts';
import { markBlank } from './blank-answer.ts';
import { type FilledIn, fillIn, fillingsIn } from './fill-in.ts';
import { type Marked, right, unfinished, wrong } from './marked.ts';
import { markLineByLine, markReduction } from './reduction-answer.ts';
import { type Answers, type Page, textOf } from './sheet.ts';
import { markType } from './type-answer.ts';

export interface Mark {
  /** `partly`: of a question that goes line by line, some lines are right; of a reduction, it stops too soon. */
  readonly verdict: 'right' | 'partly' | 'wrong' | 'unanswered';
  readonly reason: string;
  /** Set if the answer cannot be read, and the reason says why. */
  readonly unreadable?: true;
  /** Of a question that goes line by line: which lines are right. */
  readonly lines?: readonly boolean[];
}

const markOf = ({ isRight, isUnfinished, isUnreadable, reason }: Marked): Mark => ({
  verdict: isRight ? 'right' : isUnfinished ? 'partly' : 'wrong',
  reason,
  ...(isUnreadable && { unreadable: true }),
});

/** Marks every answer afresh. Null for a page that asks nothing. `known` spares marking the same answer twice. */
export function* markSheet(
  sheet: Script,
  pages: readonly Page[],
  answers: Answers,
  known = new Map<string, Mark | null>(),
): Task<(Mark | null)[]> {
  const fillings = fillingsIn(sheet, answers);
  let filledIn: FilledIn | undefined;

  function* mark(page: Page): Task<Mark | null> {
    const answer = answers.get(page.key);
    if (page.kind === null) return null;
    if (answer === undefined || textOf(answer).trim() === '') return { verdict: 'unanswered', reason: '' };
    if (page.kind === 'write') {
      filledIn ??= fillIn(sheet, fillings);
      return markOf(yield* markBlank(sheet, page.blank, filledIn));
    }
    const { term } = sheet.terms[page.index];
    const [{ strategy = 'value' }, whatIf] = [page.settings, rulesOf(page.settings)];
    const way = { strategy, whatIf, definitions: sheet.definitions };
    if (page.kind === 'type') return markOf(markType(term, textOf(answer), way));
    if (page.kind === 'reduction') return markOf(markReduction(term, textOf(answer), way));
    const lines = markLineByLine(term, page.kind, answer.lines, way);
    const count = lines.filter(Boolean).length;
    const marked = count === lines.length ? right : count > 0 ? unfinished : wrong;
    return { ...markOf(marked(`${count} of ${lines.length} lines are right.`)), lines };
  }

  const marks: (Mark | null)[] = [];
  for (const page of pages) {
    const given = page.kind === 'write' ? [...fillings] : [page.kind, page.settings, answers.get(page.key)?.lines];
    const id = JSON.stringify([page.key, given]);
    if (!known.has(id)) known.set(id, yield* mark(page));
    yield marks.push(known.get(id) ?? null);
  }
  return marks;
}
