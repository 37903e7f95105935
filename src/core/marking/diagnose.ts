// Why a term is not the next one: the known mistake that gives it, or else the first place where it goes wrong.

import { Quoter } from '../explaining/quoting.ts';
import { ruleLabel } from '../explaining/rule-texts.ts';
import { type Situation, why, whyPassedOver } from '../explaining/why.ts';
import { isJump, nameOfJump } from '../extended/jumps.ts';
import { counted, unlessTooLarge } from '../limits.ts';
import { shownAt } from '../printing/shown.ts';
import { afterMove, type Move, stepsOfMove } from '../reduction/move.ts';
import { isCallRule } from '../reduction/rules.ts';
import { contractIfSmall, firstRedexes, type Redex } from '../reduction/step.ts';
import { walkerOn } from '../reduction/walker.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { equal, firstDifference } from '../syntax/equality.ts';
import { isWithin, subtermAt } from '../syntax/path.ts';
import { FREE, type Term } from '../syntax/term.ts';
import { finish } from '../task.ts';
import { asOnScreen } from './by-name.ts';
import { slipsIn } from './misconceptions.ts';

/** A situation in which there is a next move to ask about. */
export type Question = Situation & { readonly next: Move };

const MAX_REDUCTS_TRIED = 200;
const MAX_AHEAD = 40;
/** Nobody writes out a larger term, and each mistake that is tried copies it. */
const LARGEST_TRIED = 20_000;

export function stepTo(term: Term, answer: Term, whatIf: WhatIf): Redex | undefined {
  return firstRedexes(term, whatIf, MAX_REDUCTS_TRIED).find((redex) => {
    const step = contractIfSmall(term, redex, whatIf);
    return step !== null && equal(step.result, answer);
  });
}

function prematureBeta(question: Question, answer: Term): string | undefined {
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
  for (const { result } of next.kind === 'step' ? [] : stepsOfMove(quoter.root, next, whatIf)) {
    if (++count > MAX_AHEAD) break;
    if (equal(result, answer))
      return `That is the term after ${counted(count, 'single step')}, and the blackboard's move goes further.`;
  }
  return undefined;
}

function tooFar({ quoter, strategy, whatIf }: Question, answer: Term): string | undefined {
  const walker = walkerOn(quoter.root, { strategy, whatIf, maxSteps: LARGEST_TRIED });
  const isThere = (): boolean => equal(walker.term(), answer);
  const { moves } = finish(walker.walk(MAX_AHEAD, { onMove: isThere }));
  const unit = strategy === 'blackboard' ? 'move' : 'step';
  return moves > 1 && isThere() ? `That is the term after ${counted(moves, unit)}. Take just one.` : undefined;
}

function knownSlip({ quoter, next: move, whatIf }: Question, answer: Term): string | undefined {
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
  const node = shownAt(own.nodes[0], at);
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
  if (equal(answer, quoter.root)) return 'That is the same term. Something in it has to be contracted.';
  const known = (): string | undefined => {
    const partial = partOfMove(question, answer);
    const other = partial ? undefined : stepTo(quoter.root, answer, whatIf);
    if (other) return `You contracted ${quoter.quote(other.path)}. ${whyPassedOver(question, other).text}`;
    return partial ?? prematureBeta(question, answer) ?? knownSlip(question, answer) ?? tooFar(question, answer);
  };
  return unlessTooLarge(known) ?? whereItDiffers(question, answer, result);
}
