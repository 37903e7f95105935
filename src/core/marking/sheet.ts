// A problem sheet: its questions, and what a student's answers to them are worth.

import type { Answer } from '../reading/answers.ts';
import type { Blank, Script } from '../reading/program.ts';
import type { Exercise, Settings } from '../reading/settings.ts';
import { Machine } from '../reduction/machine.ts';
import { PAPER } from '../reduction/what-if.ts';
import type { Task } from '../task.ts';
import { fillIn, markBlank, termsTesting } from './blank-answer.ts';
import { type Marked, right, unfinished, wrong } from './marked.ts';
import { markLineByLine, markReduction } from './reduction-answer.ts';
import { markType } from './type-answer.ts';

/** One page of a sheet: a definition to write, a term with an exercise, or a term that is only shown. */
export type Page = { readonly key: string; readonly caption: string } & (
  | { readonly kind: 'write'; readonly blank: Blank; readonly index: number | undefined }
  | { readonly kind: Exercise | null; readonly index: number; readonly settings: Settings }
);

export type Answers = ReadonlyMap<string, Answer>;

/** Whether it is asked again on each line of the reduction. */
export const goesByLine = (exercise: Exercise | 'write' | null): exercise is 'redex' | 'rule' | 'term' =>
  exercise === 'redex' || exercise === 'rule' || exercise === 'term';

/** In the order of the text. `chosen` overrides the settings of a term. */
export function pagesOf(sheet: Script, chosen: (index: number) => Settings | undefined = () => undefined): Page[] {
  const written = sheet.blanks.map((blank): [number, Page] => [
    blank.start,
    { kind: 'write', key: blank.key, caption: blank.caption, blank, index: termsTesting(sheet, blank)[0] },
  ]);
  const shown = sheet.terms.flatMap(({ key, term, caption, blanks, start, settings: own }, index): [number, Page][] => {
    const settings = { ...own, ...chosen(index) };
    const { exercise = null, strategy = 'value', whatIf = PAPER } = settings;
    const hasNoLine =
      goesByLine(exercise) && new Machine(term, strategy === 'blackboard' ? 'value' : strategy, whatIf).rule === null;
    return blanks.length > 0 ? [] : [[start, { kind: hasNoLine ? null : exercise, key, caption, index, settings }]];
  });
  return [...written, ...shown].sort(([a], [b]) => a - b).map(([, page]) => page);
}

/** The answers that a program holds in its `@answer` lines. */
export const answersIn = ({ terms, blanks }: Script): Map<string, Answer> =>
  new Map([...terms, ...blanks].flatMap(({ key, above: { answer } }) => (answer ? [[key, answer]] : [])));

export const textOf = (answer: Answer | undefined): string => answer?.lines.join('\n') ?? '';

export interface Mark {
  /** `partly`: of a question that goes line by line, some lines are right; of a reduction, it stops too soon. */
  readonly verdict: 'right' | 'partly' | 'wrong' | 'unanswered';
  readonly reason: string;
}

export const fillingsIn = ({ blanks }: Script, answers: Answers): Map<string, string> =>
  new Map(blanks.flatMap(({ key }) => (textOf(answers.get(key)).trim() ? [[key, textOf(answers.get(key))]] : [])));

/** Marks every answer afresh. Null for a page that asks nothing. `known` spares marking the same answer twice. */
export function* markSheet(
  sheet: Script,
  pages: readonly Page[],
  answers: Answers,
  known = new Map<string, Mark | null>(),
): Task<(Mark | null)[]> {
  const fillings = fillingsIn(sheet, answers);
  let filling: ReturnType<typeof fillIn> | undefined;
  const markOf = ({ isRight, isUnfinished, reason }: Marked): Mark => ({
    verdict: isRight ? 'right' : isUnfinished ? 'partly' : 'wrong',
    reason,
  });

  function* mark(page: Page): Task<Mark | null> {
    const answer = answers.get(page.key);
    if (page.kind === null) return null;
    if (answer === undefined || textOf(answer).trim() === '') return { verdict: 'unanswered', reason: '' };
    if (page.kind === 'write') {
      filling ??= fillIn(sheet, fillings);
      return markOf(yield* markBlank(sheet, page.blank, filling));
    }
    const { term } = sheet.terms[page.index];
    const { strategy = 'value', whatIf = PAPER } = page.settings;
    const way = { strategy, whatIf, definitions: sheet.definitions };
    if (page.kind === 'type') return markOf(markType(term, textOf(answer), way));
    if (page.kind === 'reduction') return markOf(markReduction(term, textOf(answer), way));
    const lines = markLineByLine(term, page.kind, answer.lines, way);
    const count = lines.filter(Boolean).length;
    const marked = count === lines.length ? right : count > 0 ? unfinished : wrong;
    return markOf(marked(`${count} of ${lines.length} lines are right.`));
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
