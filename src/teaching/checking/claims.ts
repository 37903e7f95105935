// The verdict on each line of a written reduction. A line is checked from the one before, right or not.

import { hasRedex, type Redex, rulesOf, type WhatIf } from '../../core/reduction/index.ts';
import { counted, finish, type Task } from '../../core/support/index.ts';
import { BLANK, type Definitions, subterms, type Term } from '../../core/syntax/index.ts';
import { type Program, type ProgramTerm, printBrief, readProgram, type WrittenLine } from '../../text/index.ts';
import { Quoter } from '../explaining/quoting.ts';
import { ruleLabel } from '../explaining/rule-texts.ts';
import { whyNotRule } from '../explaining/wrong-rule.ts';
import { diagnoseAnyStep, knownSlipAnywhere } from '../marking/diagnose.ts';
import { findReduction } from './many-steps.ts';
import { findParallelStep, findStep } from './one-step.ts';

type ClaimVerdict = 'holds' | 'fails' | 'unknown';
export const VERDICT_SIGNS: Readonly<Record<ClaimVerdict, string>> = { holds: '✓', fails: '✕', unknown: '?' };

export interface Checked {
  readonly verdict: ClaimVerdict;
  /** With `code` in backticks; '' where it holds. */
  readonly reason: string;
  /** The steps of the path that was found, and for `→` and `⇒` what they contract. */
  readonly steps: number;
  readonly redexes: readonly Redex[];
}

export interface Calculus {
  readonly whatIf: WhatIf;
  readonly definitions: Definitions;
}

const holds = (steps: number, redexes: readonly Redex[] = []): Checked => ({
  verdict: 'holds',
  reason: '',
  steps,
  redexes,
});
const fails = (reason: string): Checked => ({ verdict: 'fails', reason, steps: 1, redexes: [] });
const UNKNOWN: Checked = {
  ...fails('The search met its limit with no path found. A line in between may settle it.'),
  verdict: 'unknown',
};

function* checkStep(from: Term, { term: to, rule }: WrittenLine, { whatIf, definitions }: Calculus): Task<Checked> {
  const redex = yield* findStep(from, to, rule, whatIf);
  if (redex === 'unknown') return UNKNOWN;
  if (redex && (rule === null || rule === redex.rule)) return holds(1, [redex]);
  const quoter = Quoter.of(from, definitions, redex?.path);
  if (redex && rule)
    return fails(
      `This is a step, but by ${ruleLabel(redex.rule)}. ${whyNotRule(quoter, redex.path, rule, redex.rule, whatIf)}`,
    );
  return fails(diagnoseAnyStep(quoter, to, whatIf));
}

function* checkSteps(from: Term, to: Term, { whatIf, definitions }: Calculus): Task<Checked> {
  const reach = yield* findReduction(from, to, whatIf);
  if (reach.status === 'reached') return holds(reach.steps);
  if (reach.status === 'unknown') return UNKNOWN;
  const quote = (term: Term): string => `\`${printBrief(term, { definitions }, 44)}\``;
  const slip = knownSlipAnywhere(Quoter.of(from, definitions), to, whatIf);
  if (reach.status === 'loops') return fails(slip ?? 'It goes round in a loop, and never reaches this term.');
  if (reach.status !== 'ends-apart')
    return fails(
      slip ??
        (hasRedex(from, whatIf)
          ? 'No reduct of the line before is this term, though the two may have one in common.'
          : `${quote(from)} cannot step at all, and \`↠\` goes one way only.`),
    );
  const [own, other] = reach.ends.map(quote);
  const ends = hasRedex(to, whatIf)
    ? `The line before ends in ${own} and this one in ${other}, so neither leads to the other.`
    : `It reduces to ${own}, and not to ${other}.`;
  return fails(slip ? `${slip} ${ends}` : ends);
}

function* checkParallelStep(from: Term, to: Term, calculus: Calculus): Task<Checked> {
  const marks = yield* findParallelStep(from, to, calculus.whatIf);
  if (marks !== null && marks !== 'unknown') return holds(1, marks);
  const { verdict, reason, steps } = yield* checkSteps(from, to, calculus);
  if (verdict === 'fails') return fails(reason);
  if (marks === 'unknown') return UNKNOWN;
  const lead =
    verdict === 'holds'
      ? `It is reached in ${counted(steps, 'step')}, but not in one parallel step`
      : 'No parallel step gives this term';
  return fails(`${lead}: that contracts only redexes which are there at its start.`);
}

export function checkLine(from: Term, line: WrittenLine, calculus: Calculus): Task<Checked> {
  if (line.arrow === '→') return checkStep(from, line, calculus);
  return (line.arrow === '↠' ? checkSteps : checkParallelStep)(from, line.term, calculus);
}

export const lineBefore = ({ term, claims }: Pick<ProgramTerm, 'term' | 'claims'>, index: number): Term =>
  claims[index - 1]?.term ?? term;

export interface CheckResult {
  readonly verdicts: ClaimVerdict[];
  /** Why, for each claim that does not hold. Otherwise ''. */
  readonly reasons: string[];
}

function hasBlank(term: Term): boolean {
  const pending = new Set([term]);
  for (const t of pending) {
    if (t.kind === 'variable' && t.name === BLANK) return true;
    for (const part of subterms(t)) pending.add(part);
  }
  return false;
}

export function checkTerm(item: ProgramTerm, calculus: Calculus): CheckResult {
  const checked = item.claims.map((line, at) => {
    const from = lineBefore(item, at);
    const { verdict, reason } = finish(checkLine(from, line, calculus));
    return {
      verdict,
      reason: verdict !== 'holds' && (hasBlank(from) || hasBlank(line.term)) ? 'A `?` is still to be written.' : reason,
    };
  });
  return { verdicts: checked.map(({ verdict }) => verdict), reasons: checked.map(({ reason }) => reason) };
}

/** Checks the written reductions of a program, with one result for each term. `whatIf` overrides its settings. */
export function check(program: string | Program, options: { readonly whatIf?: WhatIf } = {}): CheckResult[] {
  const { terms, definitions } = typeof program === 'string' ? readProgram(program) : program;
  return terms.map((item) => checkTerm(item, { definitions, whatIf: options.whatIf ?? rulesOf(item.settings) }));
}
