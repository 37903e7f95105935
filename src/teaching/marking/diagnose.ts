// Why a term is not the next one: the known mistake that gives it, or else the first place where it goes wrong.

import {
  afterMove,
  contractIfSmall,
  firstRedexes,
  isCallRule,
  isOneStep,
  type Move,
  oneStep,
  type Redex,
  stepsOfMove,
  takesMoves,
  type WhatIf,
  walkerOn,
  withoutQuiet,
} from '../../core/reduction/index.ts';
import { counted, finish, unlessTooLarge } from '../../core/support/index.ts';
import {
  equal,
  FREE,
  firstDifference,
  isJump,
  isWithin,
  nameOfJump,
  subtermAt,
  type Term,
} from '../../core/syntax/index.ts';
import { shownAt } from '../../text/index.ts';
import { Quoter } from '../explaining/quoting.ts';
import { ruleLabel } from '../explaining/rule-texts.ts';
import { type Situation, why, whyPassedOver } from '../explaining/why.ts';
import { asOnScreen } from './by-name.ts';
import { slipsIn } from './misconceptions.ts';

/** A situation in which there is a next move to ask about. */
export type Question = Situation & { readonly next: Move };

const MAX_REDUCTS_TRIED = 200;
const SAME_TERM = 'That is the same term. Something in it has to be contracted.';
const MAX_AHEAD = 40;
/** Nobody writes out a larger term, and each mistake that is tried copies it. */
const LARGEST_TRIED = 20_000;

function stepTo(term: Term, answer: Term, whatIf: WhatIf): Redex | undefined {
  return firstRedexes(term, whatIf, MAX_REDUCTS_TRIED).find((redex) => {
    const step = contractIfSmall(term, redex, whatIf);
    return step !== null && equal(step.result, answer);
  });
}

function prematureBeta(question: Situation, answer: Term): string | undefined {
  const { quoter } = question;
  const redex = stepTo(quoter.root, answer, { anyBeta: true });
  if (!redex || !isCallRule(redex.rule) || question.whatIf.anyBeta) return undefined;
  const argument = `${redex.path}1`;
  const given = subtermAt(quoter.root, argument);
  const reason = isJump(given)
    ? `${ruleLabel(redex.rule)} takes only values, and ${quoter.quote(argument)} is a ${nameOfJump(given)}. A ${nameOfJump(given)} is no value.`
    : why({ ...question, strategy: 'value', next: null }, redex.path).text;
  return `That is ${ruleLabel(redex.rule)} on ${quoter.quote(redex.path)}. ${reason}`;
}

function partOfMove({ quoter, next, whatIf }: Question, answer: Term): string | undefined {
  let count = 0;
  for (const { result } of isOneStep(next) ? [] : stepsOfMove(quoter.root, next, whatIf)) {
    if (++count > MAX_AHEAD) break;
    if (equal(result, answer))
      return `That is the term after ${counted(count, 'single step')}, and the move goes further.`;
  }
  return undefined;
}

function tooFar({ quoter, strategy, whatIf }: Situation, answer: Term, mend = 'Take just one.'): string | undefined {
  const walker = walkerOn(quoter.root, { strategy, whatIf, maxSteps: LARGEST_TRIED });
  const isThere = (): boolean => equal(walker.term(), answer);
  const { moves } = finish(walker.walk(MAX_AHEAD, { onMove: isThere }));
  const unit = takesMoves(strategy) ? 'move' : 'step';
  return moves > 1 && isThere() ? `That is the term after ${counted(moves, unit)}. ${mend}` : undefined;
}

function knownSlip({ quoter, next, whatIf }: Question, answer: Term): string | undefined {
  const move = withoutQuiet(next);
  if (quoter.root.size > LARGEST_TRIED) return undefined;
  const term = asOnScreen(quoter);
  // The names on screen can hide a difference only inside a definition that throws.
  if (!equal(term, quoter.root)) return undefined;
  for (const slip of slipsIn({ quoter, term, move, whatIf, result: afterMove(term, move, whatIf) }))
    if (equal(slip.term, answer)) return slip.reason;
  return undefined;
}

/** It quotes the answer only, and so gives nothing away. */
function whereItDiffers({ quoter, next }: Question, answer: Term, result: Term): string {
  const at = firstDifference(answer, result) as string;
  const own = Quoter.of(answer, quoter.definitions, at);
  let node = shownAt(own.nodes[0], at);
  // Nobody wrote `(+) 3`, so a fault in the operator is one in `3 + 4`.
  while (node.parent && ['infix', 'section'].includes(node.parent.form) && node.path === `${node.parent.path}0`)
    node = node.parent;
  const { path, term } = node;
  const place = path === '' ? own.quote(path) : `${own.quote(path)}, at the □ of \`${own.context('', path, 60)}\``;
  if (path === at && (term.kind === 'variable' || term.kind === 'throw') && subtermAt(result, at).kind === term.kind) {
    const what = term.kind === 'variable' ? `The variable ${place},` : `The name \`${own.name(path)}\` in ${place},`;
    return `${what} is not the right one.${term.index === FREE ? ' In your term it is free.' : ''} Check which binder it should belong to.`;
  }
  if (path === '') return 'No step gives that term: it differs from the next one already in its outermost form.';
  const isOutside = !isWithin(path, next.path) && !isWithin(next.path, path);
  return `Your term first goes wrong in ${place}.${isOutside ? ' The step leaves that part as it is.' : ''}`;
}

/** `result` is the term after the next move, and `answer` is another. */
export function diagnose(question: Question, answer: Term, result: Term): string {
  const { quoter, whatIf } = question;
  if (equal(answer, quoter.root)) return SAME_TERM;
  const known = (): string | undefined => {
    const partial = partOfMove(question, answer);
    const other = partial ? undefined : stepTo(quoter.root, answer, whatIf);
    if (other) return `You contracted ${quoter.quote(other.path)}. ${whyPassedOver(question, other).text}`;
    return partial ?? prematureBeta(question, answer) ?? knownSlip(question, answer) ?? tooFar(question, answer);
  };
  return unlessTooLarge(known) ?? whereItDiffers(question, answer, result);
}

const MAX_REDEXES_BLAMED = 12;

const questionsAbout = (quoter: Quoter, whatIf: WhatIf): Question[] =>
  firstRedexes(quoter.root, whatIf, MAX_REDEXES_BLAMED).map((redex) => ({
    quoter,
    whatIf,
    strategy: 'value',
    next: oneStep(redex),
  }));

/** The known mistake that gives a term, at whichever redex. */
export function knownSlipAnywhere(quoter: Quoter, answer: Term, whatIf: WhatIf): string | undefined {
  const find = (): string | undefined =>
    questionsAbout(quoter, whatIf).reduce<string | undefined>(
      (found, question) => found ?? knownSlip(question, answer),
      prematureBeta({ quoter, whatIf, strategy: 'value', next: null }, answer),
    );
  return quoter.root.size > LARGEST_TRIED ? undefined : (unlessTooLarge(find) ?? undefined);
}

/** The same as `diagnose` where any redex may be taken, for a term that no step gives. */
export function diagnoseAnyStep(quoter: Quoter, answer: Term, whatIf: WhatIf): string {
  if (equal(answer, quoter.root)) return SAME_TERM;
  const far = (strategy: 'full' | 'normal'): string | undefined =>
    tooFar(
      { quoter, whatIf, strategy, next: null },
      answer,
      'One arrow `→` is one step: write the lines between, or `↠`.',
    );
  const known = knownSlipAnywhere(quoter, answer, whatIf) ?? far('full') ?? far('normal');
  if (known) return known;
  // The step that was meant is taken to be the one whose result agrees with the answer the longest.
  const tried = questionsAbout(quoter, whatIf).flatMap((question) => {
    const result = contractIfSmall(quoter.root, question.next, whatIf)?.result;
    return result ? { question, result, at: firstDifference(answer, result) ?? '' } : [];
  });
  const [nearest] = tried.sort((a, b) => (a.at > b.at ? -1 : +(a.at < b.at)));
  if (nearest === undefined) return 'No rule applies to the line before, so it has no step.';
  const differs = whereItDiffers(nearest.question, answer, nearest.result);
  return tried.length === 1
    ? differs
    : `No step gives this term. The nearest is on ${quoter.quote(nearest.question.next.path)}. ${differs.replace(/^No step gives that term: it/, 'It')}`;
}
