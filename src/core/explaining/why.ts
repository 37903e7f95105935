// "Why not here?" for any subterm: why it is no redex, or why the strategy passes it over.

import { inFrame } from '../reduction/contexts.ts';
import { ruleAt } from '../reduction/rules.ts';
import { type Redex, sameRedex } from '../reduction/step.ts';
import type { Strategy } from '../reduction/strategies.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { isWithin, type Path, termsAlong } from '../syntax/path.ts';
import { type ObstacleKind, obstacleAt, wordObstacle } from './obstacles.ts';
import type { Quoter } from './quoting.ts';
import { ruleLabel, STRATEGY_TEXTS } from './rule-texts.ts';

export type PassedOver = 'under-lambda' | 'behind-stuck' | 'outer-first' | 'left-first' | 'beta-first';

export interface Answer {
  readonly kind: ObstacleKind | PassedOver | 'next' | 'part-of-redex';
  readonly text: string;
  /** The redex that the subterm is, if it is one. */
  readonly redex: Redex | null;
}

/** What is being reduced, and how. `next` is the strategy's redex. */
export interface Situation {
  readonly quoter: Quoter;
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  readonly next: Redex | null;
}

export function whyPassedOver({ quoter, strategy, next }: Situation, redex: Redex): Answer {
  const answer = (kind: PassedOver, reason: string): Answer => ({
    kind,
    redex,
    text: `This is a ${ruleLabel(redex.rule)} redex, but ${reason}`,
  });
  const { path } = redex;
  if (next?.path === path) return answer('beta-first', 'β applies here too, and every strategy takes β.');
  if (next && isWithin(path, next.path)) {
    return answer(
      'outer-first',
      `it lies inside the ${ruleLabel(next.rule)} redex ${quoter.quote(next.path)}, and the outermost goes first.`,
    );
  }
  const lambdaDepth = termsAlong(quoter.root, path).findLastIndex((t) => t.kind === 'lambda');
  const isShielded = lambdaDepth >= 0 && !(next && isWithin(next.path, path.slice(0, lambdaDepth)));
  if (isShielded && strategy === 'value') {
    return answer('under-lambda', 'it lies under a λ. A λ is already a value, so call by value does not look inside.');
  }
  if (next === null)
    return answer('behind-stuck', 'the function to its left is stuck, and call by value never gets past that.');
  if (path < next.path)
    return answer(
      'under-lambda',
      `it lies under a λ, and ${quoter.quote(next.path)} can be reached without entering that λ.`,
    );
  return answer('left-first', `${quoter.quote(next.path)} lies further left, and a function goes before its argument.`);
}

export function why(situation: Situation, path: Path): Answer {
  const { quoter, whatIf, next, strategy } = situation;
  const terms = termsAlong(quoter.root, path);
  const [t, parent] = [terms[path.length], terms[path.length - 1]];
  const rule = ruleAt(t, whatIf);
  if (rule) {
    const redex = { rule, path };
    if (!sameRedex(redex, next)) return whyPassedOver(situation, redex);
    const { label, summary } = STRATEGY_TEXTS[strategy];
    return {
      kind: 'next',
      redex,
      text: `This ${ruleLabel(rule)} redex is next. ${label}: ${summary[0].toLowerCase()}${summary.slice(1)}`,
    };
  }
  // Whether a throw can move is decided by what is around it.
  const at = t.kind === 'throw' && parent ? path.slice(0, -1) : path;
  const around = terms[at.length];
  if (at !== path && ruleAt(around, whatIf) && (around.kind === 'catch' || inFrame(around) === t)) {
    return {
      kind: 'part-of-redex',
      redex: null,
      text: `A throw is no redex by itself. The redex is the term around it, ${quoter.quote(at)}.`,
    };
  }
  const obstacle = obstacleAt(around);
  return { kind: obstacle.kind, redex: null, text: wordObstacle(quoter, at, obstacle) };
}
