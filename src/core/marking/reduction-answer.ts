// Marking the answers that follow a strategy: a whole reduction written out, or one answer for each line.

import type { Calculus } from '../checking/claims.ts';
import { Quoter } from '../explaining/quoting.ts';
import { moveArrow, ruleLabel } from '../explaining/rule-texts.ts';
import { counted } from '../limits.ts';
import { printBrief } from '../printing/print.ts';
import { ReadError } from '../reading/errors.ts';
import { ruleNamed } from '../reading/parse-claims.ts';
import { readProgram, type WrittenLine } from '../reading/program.ts';
import type { Move } from '../reduction/move.ts';
import type { Strategy } from '../reduction/strategies.ts';
import { walkerOn } from '../reduction/walker.ts';
import { equal, TermMap } from '../syntax/equality.ts';
import type { Term } from '../syntax/term.ts';
import { finish } from '../task.ts';
import { diagnose, type Question } from './diagnose.ts';
import { type Marked, right, unfinished, unreadable, wrong } from './marked.ts';
import { isCompound, markRule, markTerm } from './step-answers.ts';

export interface Way extends Calculus {
  readonly strategy: Strategy;
}

interface Line {
  readonly term: Term;
  readonly next: Move;
  readonly result: Term;
}

/** A question about a longer reduction is done after so many lines. */
export const MAX_LINES = 60;

/** The lines that a question covers: to the end, or until a term comes back. */
function linesAsked(start: Term, way: Way): Line[] {
  const walker = walkerOn(start, { ...way, maxSteps: 200_000 });
  const lines: Line[] = [];
  const seen = new TermMap<true>();
  finish(walker.walk(0));
  for (let term = start; lines.length < MAX_LINES && !seen.get(term); term = lines[lines.length - 1].result) {
    seen.add(term, true);
    const next = walker.moveAt(walker.path());
    if (next === null || finish(walker.walk(1)).moves === 0) break;
    lines.push({ term, next, result: walker.term() });
  }
  return lines;
}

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
  const lines = linesAsked(start, way);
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
  const hasEnded = lines.length < MAX_LINES && !lines.some(({ term }) => equal(term, lines[lines.length - 1].result));
  if (hasEnded && given.length > lines.length)
    return wrong(`The strategy stops after ${counted(lines.length, unit)}, so there is a line too many.`);
  return right(`That is the whole reduction, in ${counted(lines.length, unit)}.`);
}

/** The reduction as a student would write it, a line to each entry. */
export const reductionInWords = (start: Term, way: Way): string[] =>
  linesAsked(start, way).map(
    ({ next, result }) =>
      `${moveArrow(next)}${next.kind === 'step' ? ruleLabel(next.rule) : ''} ${printBrief(result, way, 400)}`,
  );

/** How the subterm that was picked is kept: a path alone could be empty. */
export const pickText = (path: string): string => `at ${path || 'root'}`;

/** For each line that the question covers, whether its answer is right. */
export function markLineByLine(
  start: Term,
  kind: 'redex' | 'rule' | 'term',
  answers: readonly string[],
  way: Way,
): boolean[] {
  return linesAsked(start, way).map((line, at) => {
    const answer = answers[at]?.trim() ?? '';
    if (answer === '') return false;
    if (kind === 'term') return markTerm(questionAt(line, way), answer).isRight;
    if (kind === 'redex') return answer === pickText(line.next.path);
    const rule = isCompound(answer) ? answer : ruleNamed(answer);
    return rule !== undefined && markRule(questionAt(line, way), rule).isRight;
  });
}
