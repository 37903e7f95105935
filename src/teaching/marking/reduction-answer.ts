// Marking the answers that follow a strategy: a whole reduction written out, or one answer for each line.

import { type Move, type Strategy, takesMoves, walkerOn } from '../../core/reduction/index.ts';
import { counted, finish, LIMITS } from '../../core/support/index.ts';
import { equal, type Term, TermMap } from '../../core/syntax/index.ts';
import { printBrief, ReadError, ruleNamed, tokenize } from '../../text/index.ts';
import type { Calculus } from '../checking/claims.ts';
import { Quoter } from '../explaining/quoting.ts';
import { moveArrow, ruleLabel } from '../explaining/rule-texts.ts';
import { diagnose, type Question } from './diagnose.ts';
import { type Marked, right, unfinished, unreadable, wrong } from './marked.ts';
import type { LineKind } from './questions.ts';
import { type GivenLine, plainly, readingsOfLines, withoutComments } from './spelling.ts';
import { isCompound, markRule, markTerm, pickText } from './step-answers.ts';

interface Way extends Calculus {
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
function linesAsked(start: Term, way: Way, atLeast = 0): { lines: Line[]; ends: 'stops' | 'loops' | 'limit' } {
  const walker = walkerOn(start, way);
  const lines: Line[] = [];
  const seen = new TermMap<true>();
  finish(walker.walk(0));
  for (let term = start; ; term = lines[lines.length - 1].result) {
    const next = walker.moveAt(walker.path());
    if (next === null || (seen.get(term) && lines.length >= atLeast))
      return { lines, ends: next === null ? 'stops' : 'loops' };
    const isSpent = lines.length >= Math.max(MAX_LINES, atLeast) || (lines.length > 0 && walker.effort > LIMITS.steps);
    if (isSpent || finish(walker.walk(1)).moves === 0) return { lines, ends: 'limit' };
    if (!seen.get(term)) seen.add(term, true);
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

function markLines(start: Term, written: readonly GivenLine[], way: Way): Marked {
  const asked = linesAsked(start, way);
  const unit = takesMoves(way.strategy) ? 'move' : 'step';
  // What is written beyond a loop or the limit is checked too.
  const { lines } =
    asked.ends !== 'stops' && written.length > asked.lines.length ? linesAsked(start, way, written.length) : asked;
  let done = 0;
  for (const { term, rule } of written) {
    const line = lines[done];
    const isNext = line !== undefined && equal(term, line.result);
    // The starting term, or the line before in another spelling.
    if (!isNext && equal(term, lines[done - 1]?.result ?? start)) continue;
    if (line === undefined) {
      if (asked.ends === 'stops')
        return wrong(`The strategy stops after ${counted(done, unit)}, so there is a line too many.`);
      return wrong(`Only ${counted(done, unit)} can be checked here. Leave out the lines after those.`);
    }
    const lead = done === 0 ? '' : `${counted(done, unit)} right, and then ${unit} ${done + 1} goes wrong. `;
    if (!isNext) return wrong(lead + diagnose(questionAt(line, way), term, line.result));
    const marked = rule && markRule(questionAt(line, way), rule);
    if (marked && !marked.isRight) return wrong(`${lead}The term is right, but not its rule. ${marked.reason}`);
    done++;
  }
  if (written.length === 0) return unreadable('Write the term after each arrow.');
  if (lines.length === 0) return right('The strategy has no step to take.');
  if (done === 0) return wrong(diagnose(questionAt(lines[0], way), start, lines[0].result));
  if (done < asked.lines.length) return unfinished(`Right so far, but the strategy has another ${unit} to take.`);
  const length = counted(asked.lines.length, unit);
  if (asked.ends === 'limit') return right(`That is all that is asked: the first ${length}.`);
  if (asked.ends === 'loops') return right(`After ${length} a term has come back, so the reduction goes on for ever.`);
  return right(`That is the whole reduction, in ${length}.`);
}

export function markReduction(start: Term, text: string, way: Way): Marked {
  const readings = readingsOfLines(text, way.definitions);
  if (readings instanceof ReadError) return unreadable(`Line ${readings.line}: ${readings.message}`);
  const marks = readings.map((lines) => markLines(start, lines, way));
  return marks.find(({ isRight }) => isRight) ?? marks.find(({ isUnfinished }) => isUnfinished) ?? marks[0];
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
      `${moveArrow(next)}${moveArrow(next) === '→' ? ruleLabel(next.rule) : ''} ${printBrief(result, way, 400)}`,
  );

const IS_RIGHT_LINE: Readonly<Record<LineKind, (question: Question, answer: string) => boolean>> = {
  redex: ({ next }, answer) => answer === pickText(next.path),
  term: (question, answer) => markTerm(question, answer).isRight,
  rule(question, answer) {
    const word = answer.toLowerCase().replace(' ', '');
    const rule = isCompound(word) ? word : ruleNamed(word);
    return rule !== undefined && markRule(question, rule).isRight;
  },
};

/** For each line that the question covers, whether its answer is right. An answer too many is a wrong line. */
export function markLineByLine(start: Term, kind: LineKind, given: readonly string[], way: Way): boolean[] {
  const { lines, ends } = linesAsked(start, way);
  // In a file they may be written as a reduction, or as a list of rules.
  const isReduction =
    kind === 'term' && given.every((line) => line.trim()) && markReduction(start, given.join('\n'), way).isRight;
  if (isReduction) return lines.map(() => true);
  const bare = given.map((line) => withoutComments(plainly(line)));
  const answers =
    kind === 'term'
      ? given
      : kind === 'redex'
        ? bare
        : bare.flatMap((line) => line.replace(/^\s*(?:\d+[.)]|->|→)|[().]/g, '').split(/[,;]/));
  const marks = lines.map((line, at) => {
    const answer = answers[at]?.trim() ?? '';
    return answer !== '' && IS_RIGHT_LINE[kind](questionAt(line, way), answer);
  });
  return ends === 'stops' && answers.slice(lines.length).some((line) => line.trim()) ? [...marks, false] : marks;
}
