// Marking a student's answer about the strategy's next move. A first wrong answer gets no more than its reason.

import { afterMove, clauseOf, type RuleName } from '../../core/reduction/index.ts';
import { equal, isWithin, type Path, subtermAt, type Term } from '../../core/syntax/index.ts';
import { printBrief, ReadError, readTerm } from '../../text/index.ts';
import { type CompoundKind, explainMove, MOVE_TEXTS, moveText } from '../explaining/move.ts';
import { aRedexOf } from '../explaining/rule-texts.ts';
import { why, whyPassedOver } from '../explaining/why.ts';
import { whyNotMove, whyNotRule } from '../explaining/wrong-rule.ts';
import { diagnose, type Question } from './diagnose.ts';
import { type Marked, unreadable } from './marked.ts';

export interface Verdict extends Marked {
  /** The wrong answers to this question so far. */
  readonly misses: number;
  /** The page has given the answer itself. */
  readonly isShown?: boolean;
}

/** With the verdict on the answer before, if there was one. */
export type Asked = Question & { readonly verdict?: Verdict | null };

const missesIn = ({ verdict }: Asked): number => verdict?.misses ?? 0;
const wrong = (asked: Asked, reason: string): Verdict => ({ isRight: false, reason, misses: missesIn(asked) + 1 });
const hinting = (asked: Asked): Question => ({ ...asked, isDiscreet: missesIn(asked) === 0 });

function naming({ quoter, next, whatIf }: Question): string {
  const what = next.kind === 'step' ? aRedexOf(next.rule) : `the next move: ${moveText(next, whatIf).label}`;
  return `${quoter.quote(next.path)} is ${what}.`;
}

export const rightAnswer = (asked: Asked): Verdict => ({
  isRight: true,
  reason: `${naming(asked)} ${explainMove(asked.quoter, asked.next, asked.whatIf).sentence}`,
  misses: missesIn(asked),
});

/** The right answer with the term that it gives, for a student who has given up. */
export function shownTerm(asked: Asked): Verdict {
  const { quoter, next, whatIf } = asked;
  const text = printBrief(
    afterMove(quoter.root, next, whatIf),
    { definitions: quoter.definitions, focus: next.path },
    400,
  );
  return { ...rightAnswer(asked), reason: `${naming(asked)} It gives \`${text}\`.` };
}

/** How the subterm that was picked is kept: a path alone could be empty. */
export const pickText = (path: Path): string => `at ${path || 'root'}`;

/** `isFolded`: the student pointed at a name, which stands for everything inside it. */
export function markRedex(asked: Asked, path: Path, isFolded: boolean): Verdict {
  const { next } = asked;
  const isJumping = next.kind === 'jump' && path === next.path + next.subject;
  const isRight = isJumping || (isFolded ? isWithin(next.path, path) : next.path === path);
  return isRight ? rightAnswer(asked) : wrong(asked, why(hinting(asked), path).text);
}

export const isCompound = (answer: string): answer is CompoundKind => Object.hasOwn(MOVE_TEXTS, answer);

/** A jump over one frame is the throw rule, and a call on one argument is β. */
const SHORTEST: Partial<Record<RuleName, CompoundKind>> = { throw: 'jump', raise: 'jump', beta: 'call', rec: 'call' };

export function markRule(asked: Asked, rule: RuleName | CompoundKind): Verdict {
  const { quoter, next, whatIf } = asked;
  if (next.kind === 'step' ? rule === next.rule || rule === SHORTEST[next.rule] : rule === next.kind)
    return rightAnswer(asked);
  if (isCompound(rule) || next.kind !== 'step') return wrong(asked, whyNotMove(quoter, next, rule));
  if (clauseOf(rule, subtermAt(quoter.root, next.path), whatIf))
    return wrong(asked, whyPassedOver(hinting(asked), { rule, path: next.path }).text);
  return wrong(asked, whyNotRule(quoter, next.path, rule, next.rule, whatIf));
}

export function markTerm(asked: Asked, text: string): Verdict {
  const { quoter, next, whatIf } = asked;
  let answer: Term;
  try {
    answer = readTerm(text, quoter.definitions);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { ...unreadable(`Column ${error.column}: ${error.message}`), misses: missesIn(asked) };
  }
  const result = afterMove(quoter.root, next, whatIf);
  if (equal(answer, result)) return rightAnswer(asked);
  const reason = diagnose(hinting(asked), answer, result);
  return wrong(asked, missesIn(asked) === 0 ? reason : `${reason} Hint: ${naming(asked)}`);
}
