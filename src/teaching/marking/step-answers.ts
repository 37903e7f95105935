// Marking a student's answer about the strategy's next move. A first wrong answer gets no more than its reason.

import { afterMove, clauseOf, type RuleName, withoutQuiet } from '../../core/reduction/index.ts';
import { equal, isWithin, type Path, subtermAt } from '../../core/syntax/index.ts';
import { printBrief, ReadError } from '../../text/index.ts';
import { type CompoundKind, explainMove, MOVE_TEXTS, moveText } from '../explaining/move.ts';
import { aRedexOf } from '../explaining/rule-texts.ts';
import { why, whyPassedOver } from '../explaining/why.ts';
import { whyNotMove, whyNotRule } from '../explaining/wrong-rule.ts';
import { diagnose, type Question } from './diagnose.ts';
import { type Marked, unreadable } from './marked.ts';
import { readingsOfLines } from './spelling.ts';

export interface Verdict extends Marked {
  /** The wrong answers to this question so far. */
  readonly misses: number;
  /** The page has given the answer itself. */
  readonly isShown?: boolean;
}

/** With the verdict on the answer before, if there was one. */
type Asked = Question & { readonly verdict?: Verdict | null };

const missesIn = ({ verdict }: Asked): number => verdict?.misses ?? 0;
const wrong = (asked: Asked, reason: string): Verdict => ({ isRight: false, reason, misses: missesIn(asked) + 1 });
const hinting = (asked: Asked): Question => ({ ...asked, isDiscreet: missesIn(asked) === 0 });

function naming({ quoter, next, whatIf }: Question): string {
  const what = next.kind === 'step' ? aRedexOf(next.rule) : `the next move: ${moveText(next, whatIf).label}`;
  return `${quoter.quote(next.path)} is ${what}.`;
}

export const rightAnswer = (asked: Asked): Verdict => ({
  isRight: true,
  reason: `${naming(asked)} ${explainMove(asked.quoter, withoutQuiet(asked.next), asked.whatIf).sentence}`,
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
  const cannotRead = (reason: string): Verdict => ({ ...unreadable(reason), misses: missesIn(asked) });
  const readings = readingsOfLines(text, quoter.definitions);
  if (readings instanceof ReadError) return cannotRead(readings.message);
  const result = afterMove(quoter.root, next, whatIf);
  // The term may be written out first, and the answer in two spellings.
  const answers = readings.map((lines) => {
    const terms = lines.map(({ term }) => term).filter((term, at, all) => at === 0 || !equal(term, all[at - 1]));
    return terms.length > 1 && equal(terms[0], quoter.root) ? terms.slice(1) : terms;
  });
  if (answers.some((terms) => terms.length === 1 && equal(terms[0], result))) return rightAnswer(asked);
  if (answers[0].length !== 1) return cannotRead(`Write one term: the next. This has ${answers[0].length || 'none'}.`);
  const [[answer]] = answers;
  const reason = diagnose(hinting(asked), answer, result);
  return wrong(asked, missesIn(asked) === 0 ? reason : `${reason} Hint: ${naming(asked)}`);
}
