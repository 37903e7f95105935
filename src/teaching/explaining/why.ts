// "Why not here?" for any subterm: why it is no redex, or why the strategy passes it over.

import {
  awaitedArgument,
  inFrame,
  isReadyCall,
  isWaiting,
  type Move,
  oneStep,
  orderOf,
  type Redex,
  ruleAt,
  type Strategy,
  takesMoves,
  type WhatIf,
} from '../../core/reduction/index.ts';
import {
  isDelayed,
  isHandler,
  isJump,
  isWithin,
  nameOfJump,
  type Path,
  spineOf,
  termsAlong,
} from '../../core/syntax/index.ts';
import { moveText } from './move.ts';
import { isInArgumentOfVariable, type ObstacleKind, obstacleAt, wordObstacle } from './obstacles.ts';
import type { Quoter } from './quoting.ts';
import { aRedexOf, ruleLabel, strategyText } from './rule-texts.ts';

type PassedOver =
  'under-lambda' | 'in-arm' | 'behind-stuck' | 'outer-first' | 'inner-first' | 'left-first' | 'beta-first' | 'waits';

interface Reason {
  readonly kind: ObstacleKind | PassedOver | 'next' | 'part-of-redex';
  readonly text: string;
  /** The redex that the subterm is, if it is one. */
  readonly redex: Redex | null;
}

/** What is being reduced, and how. `next` is the strategy's move. */
export interface Situation {
  readonly quoter: Quoter;
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  readonly next: Move | null;
  /** Whether answers must not say where the next move is, or what it is. */
  readonly isDiscreet?: boolean;
}

/** "the β redex `…`" or "the jump `…`". */
function naming(quoter: Quoter, move: Move): string {
  const what = move.kind === 'step' ? `${ruleLabel(move.rule)} redex` : move.kind === 'jump' ? 'jump' : 'move';
  return `the ${what} ${quoter.quote(move.path)}`;
}

export function whyPassedOver({ quoter, strategy, next, isDiscreet }: Situation, redex: Redex | Move): Reason {
  const answer = (kind: PassedOver, reason: string): Reason => ({
    kind,
    redex,
    text: `This ${'kind' in redex && redex.kind !== 'step' ? 'move is ready' : `is ${aRedexOf(redex.rule)}`}, but ${reason}`,
  });
  const { path } = redex;
  const terms = termsAlong(quoter.root, path);
  const delayer = terms.find((t, depth) => depth < path.length && isDelayed(t, path[depth]));
  const order = strategy === 'name' ? 'Call by name' : 'Call by value';
  if (delayer && (orderOf(strategy) === 'value' || strategy === 'name')) {
    if (delayer.kind === 'arm')
      return answer(
        'in-arm',
        `it lies in a branch that has not been taken, and may never be. ${order} does not look inside.`,
      );
    return answer(
      'under-lambda',
      `it lies under a λ. A λ is already a value, so ${order.toLowerCase()} does not look inside.`,
    );
  }
  if (next?.path === path && next.kind === 'step')
    return answer(
      'beta-first',
      isDiscreet
        ? 'another rule applies here too, and goes first.'
        : `${ruleLabel(next.rule)} applies here too, and every strategy takes ${ruleLabel(next.rule)}.`,
    );
  if (next && strategy === 'applicative' && isWithin(next.path, path))
    return answer(
      'inner-first',
      `it holds ${isDiscreet ? 'another redex' : naming(quoter, next)}, and the innermost goes first.`,
    );
  if (next && isWithin(path, next.path)) {
    const precedence = next.kind === 'step' ? 'and the outermost goes first' : 'which the blackboard takes as a whole';
    return answer(
      'outer-first',
      `it lies inside ${isDiscreet ? `another ${next.kind === 'step' ? 'redex' : 'move'}` : naming(quoter, next)}, ${precedence}.`,
    );
  }
  let call = path.length;
  while (path[call - 1] === '0' && terms[call - 1].kind === 'apply' && isWaiting(terms[call])) call--;
  if (takesMoves(strategy) && call < path.length && (next === null || isWithin(next.path, path.slice(0, call))))
    return answer('waits', waitingText(quoter, path.slice(0, call), awaitedArgument(terms[call]) ?? '1'));
  if (next === null && strategy === 'name' && isInArgumentOfVariable(quoter.root, path))
    return answer('behind-stuck', 'it lies in an argument of a variable, and call by name does not go there.');
  if (next === null)
    return answer('behind-stuck', `a part to its left is stuck, and ${order.toLowerCase()} never gets past that.`);
  const first = isDiscreet ? 'another' : quoter.quote(next.path);
  if (path < next.path && delayer?.kind === 'arm')
    return answer('in-arm', `it lies in a branch, and ${first} can be reached without entering that branch.`);
  if (path < next.path)
    return answer('under-lambda', `it lies under a λ, and ${first} can be reached without entering that λ.`);
  let parting = 0;
  while (path[parting] === next.path[parting]) parting++;
  const fork = terms[parting];
  // On screen that body stands to the right.
  if (fork.kind === 'apply' && fork.fn.kind === 'lambda' && fork.fn.written === 'let')
    return answer('left-first', `a \`let\` is a λ with its argument, so its body goes first, and ${first} lies there.`);
  const isCall = fork.kind === 'apply' && !['operator', 'data', 'cons', 'lrec'].includes(spineOf(fork).head.kind);
  return answer(
    'left-first',
    `${first} lies further left, and ${isCall ? 'a function goes before its argument' : `${spineOf(fork).head.kind === 'cons' ? 'elements go' : 'evaluation goes'} from left to right`}.`,
  );
}

const waitingText = (quoter: Quoter, call: Path, awaited: Path): string =>
  `on the blackboard a function waits for all its arguments, and ${quoter.quote(call + awaited)} is not a value yet.`;

export function why(situation: Situation, path: Path): Reason {
  const { quoter, whatIf, next, strategy, isDiscreet } = situation;
  const terms = termsAlong(quoter.root, path);
  const [t, parent] = [terms[path.length], terms[path.length - 1]];
  const rule = ruleAt(t, whatIf);
  if (terms.some((outer, depth) => outer.kind === 'arm' && path[depth] === '0'))
    return { kind: 'pattern', redex: null, text: wordObstacle(quoter, path, { kind: 'pattern', culprit: '' }) };
  if (next?.path === path) {
    const { label, summary } = strategyText(strategy, whatIf);
    const what = `${moveText(next, whatIf).label} ${next.kind === 'step' ? 'redex' : 'move'}`;
    const text = `This ${what} is next. ${label}: ${summary[0].toLowerCase()}${summary.slice(1)}`;
    return { kind: 'next', redex: rule && { rule, path }, text };
  }
  if (next?.kind === 'jump' && isWithin(path, next.path) && isWithin(next.path + next.subject, path)) {
    const what =
      path === next.path + next.subject
        ? `A ${next.rule} is no move by itself`
        : `The ${next.rule} discards this frame`;
    const text = `${what}, and on the blackboard it jumps over all the frames around it at once. The move is wider than this.`;
    return { kind: 'part-of-redex', redex: rule && { rule, path }, text };
  }
  if (rule) return whyPassedOver(situation, { rule, path });
  if (takesMoves(strategy) && isReadyCall(t))
    return { ...whyPassedOver(situation, { ...oneStep({ rule: 'beta', path }), kind: 'call' }), redex: null };
  const awaited = takesMoves(strategy) && !whatIf.anyBeta ? awaitedArgument(t) : null;
  if (awaited)
    return { kind: 'waits', redex: null, text: `This call is not ready: ${waitingText(quoter, path, awaited)}` };
  // Whether a throw can move is decided by what is around it.
  const at =
    isJump(t) && parent && parent.kind !== 'arm' && (t.kind === 'throw' || parent.kind !== 'lambda')
      ? path.slice(0, -1)
      : path;
  const around = terms[at.length];
  if (at !== path && ruleAt(around, whatIf) && (isHandler(around) || inFrame(around) === t)) {
    return {
      kind: 'part-of-redex',
      redex: null,
      text: `A ${nameOfJump(t)} is no redex by itself. ${isDiscreet ? 'It moves only together with what is around it.' : `The redex is the term around it, ${quoter.quote(at)}.`}`,
    };
  }
  const obstacle = obstacleAt(around);
  return { kind: obstacle.kind, redex: null, text: wordObstacle(quoter, at, obstacle) };
}
