// Marking a student's answer about the strategy's next step.

import { type CompoundKind, explainMove, MOVE_TEXTS, moveText } from '../core/explaining/move.ts';
import { ruleLabel } from '../core/explaining/rule-texts.ts';
import { explainRenaming } from '../core/explaining/step.ts';
import { type Situation, why, whyPassedOver } from '../core/explaining/why.ts';
import { whyNotMove, whyNotRule } from '../core/explaining/wrong-rule.ts';
import { ReadError } from '../core/reading/errors.ts';
import { readTerm } from '../core/reading/program.ts';
import { afterMove, type Move } from '../core/reduction/move.ts';
import { RULES, type RuleName } from '../core/reduction/rules.ts';
import { contractIfSmall, firstRedexes, type Redex, type Step } from '../core/reduction/step.ts';
import { nextRedex } from '../core/reduction/walker.ts';
import type { WhatIf } from '../core/reduction/what-if.ts';
import { equal } from '../core/syntax/equality.ts';
import { isWithin, type Path, subtermAt } from '../core/syntax/path.ts';
import { hasBody, type Term } from '../core/syntax/term.ts';

export interface Verdict {
  readonly isRight: boolean;
  /** A sentence with `code` in backticks. */
  readonly reason: string;
}

/** A situation in which there is a next step to ask about. */
export type Question = Situation & { readonly next: Move };

const MAX_REDUCTS_TRIED = 200;
const MAX_STEPS_AHEAD = 30;

const wrong = (reason: string): Verdict => ({ isRight: false, reason });

export const rightAnswer = ({ quoter, next, whatIf }: Question): Verdict => ({
  isRight: true,
  reason: `${quoter.quote(next.path)} is ${next.kind === 'step' ? `a ${ruleLabel(next.rule)} redex` : `the next move: ${moveText(next, whatIf).label}`}. ${explainMove(quoter, next, whatIf).sentence}`,
});

/** `isFolded`: the student pointed at a name, which stands for everything inside it. */
export function markRedex(question: Question, path: Path, isFolded: boolean): Verdict {
  const isRight = isFolded ? isWithin(question.next.path, path) : question.next.path === path;
  return isRight ? rightAnswer(question) : wrong(why(question, path).text);
}

const isCompound = (answer: string): answer is CompoundKind => answer in MOVE_TEXTS;

/** A jump over one frame is the throw rule, and a call on one argument is β. */
const SHORTEST: Partial<Record<RuleName, CompoundKind>> = { throw: 'jump', beta: 'call' };

export function markRule(question: Question, rule: RuleName | CompoundKind): Verdict {
  const { quoter, next, whatIf } = question;
  if (next.kind === 'step' ? rule === next.rule || rule === SHORTEST[next.rule] : rule === next.kind)
    return rightAnswer(question);
  if (isCompound(rule) || next.kind !== 'step') return wrong(whyNotMove(quoter, next, rule));
  if (RULES[rule].matches(subtermAt(quoter.root, next.path), whatIf))
    return wrong(whyPassedOver(question, { rule, path: next.path }).text);
  return wrong(whyNotRule(quoter, next.path, rule, next.rule, whatIf));
}

/** Whether two terms agree in everything but which binder each variable refers to. */
function sameShape(first: Term, second: Term): boolean {
  const pending = [[first, second]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b] = next;
    if (a.kind !== b.kind || a.size !== b.size) return false;
    if (a.kind === 'apply') pending.push([a.fn, (b as typeof a).fn], [a.arg, (b as typeof a).arg]);
    else if (hasBody(a)) pending.push([a.body, (b as typeof a).body]);
  }
  return true;
}

function stepTo(term: Term, answer: Term, whatIf: WhatIf): Redex | undefined {
  return firstRedexes(term, whatIf, MAX_REDUCTS_TRIED).find((redex) => {
    const step = contractIfSmall(term, redex, whatIf);
    return step !== null && equal(step.result, answer);
  });
}

function stepsAhead({ strategy, whatIf }: Question, first: Step, answer: Term): number | null {
  let step: Step | null = first;
  for (let steps = 1; step && steps <= MAX_STEPS_AHEAD; steps++) {
    if (equal(step.result, answer)) return steps;
    const redex: Redex | null = nextRedex(step.result, strategy, whatIf);
    step = redex && contractIfSmall(step.result, redex, whatIf);
  }
  return null;
}

export function markTerm(question: Question, text: string): Verdict {
  const { quoter, next, whatIf } = question;
  let answer: Term;
  try {
    answer = readTerm(text, quoter.definitions);
  } catch (error) {
    if (error instanceof ReadError) return wrong(`Column ${error.column}: ${error.message}`);
    throw error;
  }
  const step = { ...next, result: afterMove(quoter.root, next, whatIf) };
  if (equal(answer, step.result)) return rightAnswer(question);
  if (equal(answer, quoter.root)) return wrong('That is the same term. Contract the next redex in it.');
  const other = stepTo(quoter.root, answer, whatIf);
  if (other) return wrong(`You contracted ${quoter.quote(other.path)}. ${whyPassedOver(question, other).text}`);
  const premature = stepTo(quoter.root, answer, { anyBeta: true });
  if (premature)
    return wrong(`You applied β to ${quoter.quote(premature.path)}. ${why(question, premature.path).text}`);
  const ahead = stepsAhead(question, step, answer);
  if (ahead) return wrong(`That is the term after ${ahead} steps. Take just one.`);
  if (sameShape(answer, step.result)) {
    const [renaming] = explainRenaming(quoter, step);
    return wrong(
      renaming
        ? `A variable was captured. ${renaming}`
        : 'The shape is right, but a variable is not. Check which binder each one belongs to.',
    );
  }
  return wrong(
    `No step gives that term. The next redex is ${quoter.quote(next.path)}: apply ${ruleLabel(next.rule)} there and keep the rest.`,
  );
}
