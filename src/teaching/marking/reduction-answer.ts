// Marking the answers that follow a strategy: a whole reduction written out, or one answer for each line.

import { type Move, type Strategy, walkerOn } from '../../core/reduction/index.ts';
import { counted, finish, LIMITS } from '../../core/support/index.ts';
import { equal, type Term, TermMap } from '../../core/syntax/index.ts';
import { printBrief, ReadError, readProgram, ruleNamed, tokenize, type WrittenLine } from '../../text/index.ts';
import type { Calculus } from '../checking/claims.ts';
import { Quoter } from '../explaining/quoting.ts';
import { moveArrow, ruleLabel } from '../explaining/rule-texts.ts';
import { diagnose, type Question } from './diagnose.ts';
import { type Marked, right, unfinished, unreadable, wrong } from './marked.ts';
import type { LineKind } from './questions.ts';
import { isCompound, markRule, markTerm, pickText } from './step-answers.ts';

export interface Way extends Calculus {
  readonly strategy: Strategy;
}

interface Line {
  readonly term: Term;
  readonly next: Move;
  readonly result: Term;
}

/** A question about a longer reduction is done after so many lines, or once they have taken the steps of a run. */
const MAX_LINES = 60;

/** The lines that a question covers. It `ends` where the strategy stops, where a term comes back, or at a limit. */
function linesAsked(start: Term, way: Way): { lines: Line[]; ends: 'stops' | 'loops' | 'limit' } {
  const walker = walkerOn(start, way);
  const lines: Line[] = [];
  const seen = new TermMap<true>();
  finish(walker.walk(0));
  for (let term = start; ; term = lines[lines.length - 1].result) {
    const next = walker.moveAt(walker.path());
    if (next === null || seen.get(term)) return { lines, ends: next === null ? 'stops' : 'loops' };
    const isSpent = lines.length === MAX_LINES || (lines.length > 0 && walker.effort > LIMITS.steps);
    if (isSpent || finish(walker.walk(1)).moves === 0) return { lines, ends: 'limit' };
    seen.add(term, true);
    lines.push({ term, next, result: walker.term() });
  }
}

export const countLinesAsked = (start: Term, way: Way): number => linesAsked(start, way).lines.length;

const questionAt = ({ term, next }: Line, way: Way): Question => ({
  ...way,
  next,
  quoter: Quoter.of(term, way.definitions, next.path),
  isDiscreet: true,
});

type Given = Pick<WrittenLine, 'term' | 'rule'>;

/** With arrows or with a term on each line, and with or without the starting term. */
function readLines(text: string, start: Term, { definitions }: Way): Given[] {
  const startsWithArrow = /^\s*(?:->|=>|[→↠⇒])/.test(text);
  const { terms } = readProgram(startsWithArrow ? `_ ${text.trimStart()}` : text, definitions);
  const lines = terms.flatMap(({ term, claims }) => [{ term, rule: null }, ...claims]);
  return startsWithArrow || (lines.length > 1 && equal(lines[0].term, start)) ? lines.slice(1) : lines;
}

export function markReduction(start: Term, text: string, way: Way): Marked {
  let given: Given[];
  try {
    given = readLines(text, start, way);
  } catch (error) {
    if (error instanceof ReadError) return unreadable(`Line ${error.line}: ${error.message}`);
    throw error;
  }
  const { lines, ends } = linesAsked(start, way);
  const unit = way.strategy === 'blackboard' ? 'move' : 'step';
  if (lines.length === 0 && given.length === 1 && equal(given[0].term, start))
    return right('The strategy has no step to take.');
  for (const [at, line] of lines.entries()) {
    const lead = at === 0 ? '' : `${counted(at, unit)} right, and then ${unit} ${at + 1} goes wrong. `;
    if (given[at] === undefined)
      return at === 0
        ? wrong('Write the term after each arrow.')
        : unfinished(`Right so far, but the strategy has another ${unit} to take.`);
    const { term, rule } = given[at];
    if (!equal(term, line.result)) return wrong(lead + diagnose(questionAt(line, way), term, line.result));
    const marked = rule && markRule(questionAt(line, way), rule);
    if (marked && !marked.isRight) return wrong(`${lead}The term is right, but not its rule. ${marked.reason}`);
  }
  const length = counted(lines.length, unit);
  if (ends === 'limit') return right(`That is all that is asked: the first ${length}.`);
  if (ends === 'loops') return right(`After ${length} a term has come back, so the reduction goes on for ever.`);
  return given.length > lines.length
    ? wrong(`The strategy stops after ${length}, so there is a line too many.`)
    : right(`That is the whole reduction, in ${length}.`);
}

/** The answer with one more line, which starts as a copy of the last, or of `start`. */
export function withNextLine(text: string, start: string): string {
  const line = text.trimEnd().split('\n').at(-1) as string;
  const [arrow, word, onward] = tokenize(line);
  const hasArrow = arrow.kind === '→' || arrow.kind === '↠';
  const hasRule = hasArrow && word.from === arrow.to && ruleNamed(word.text) && onward.kind !== 'end';
  const last = line.slice(hasRule ? word.to : hasArrow ? arrow.to : 0).trim();
  return `${text.trimEnd()}\n→ ${last || start}`.trimStart();
}

/** The reduction as a student would write it, a line to each entry. */
export const reductionInWords = (start: Term, way: Way): string[] =>
  linesAsked(start, way).lines.map(
    ({ next, result }) =>
      `${moveArrow(next)}${next.kind === 'step' ? ruleLabel(next.rule) : ''} ${printBrief(result, way, 400)}`,
  );

const IS_RIGHT_LINE: Readonly<Record<LineKind, (question: Question, answer: string) => boolean>> = {
  redex: ({ next }, answer) => answer === pickText(next.path),
  term: (question, answer) => markTerm(question, answer).isRight,
  rule(question, answer) {
    const rule = isCompound(answer) ? answer : ruleNamed(answer);
    return rule !== undefined && markRule(question, rule).isRight;
  },
};

/** For each line that the question covers, whether its answer is right. */
export function markLineByLine(start: Term, kind: LineKind, answers: readonly string[], way: Way): boolean[] {
  return linesAsked(start, way).lines.map((line, at) => {
    const answer = answers[at]?.trim() ?? '';
    return answer !== '' && IS_RIGHT_LINE[kind](questionAt(line, way), answer);
  });
}
