// What has been reached when a strategy stops.

import {
  firstRedexes,
  type Redex,
  type Strategy,
  takesMoves,
  type WhatIf,
  walkerOn,
} from '../../core/reduction/index.ts';
import { formatCount } from '../../core/support/index.ts';
import {
  equal,
  isDelayed,
  isFinished,
  isJump,
  isRaised,
  isValue,
  isWithin,
  type Path,
  subtermAt,
  type Term,
  termsAlong,
} from '../../core/syntax/index.ts';
import { isInArgumentOfVariable, type ObstacleKind, obstacleAt, wordObstacle } from './obstacles.ts';
import type { Quoter } from './quoting.ts';

interface Outcome {
  readonly kind: 'value' | 'uncaught-throw' | 'uncaught-raise' | 'stuck';
  readonly text: string;
  /** Whether the text says which definition or numeral it is. */
  readonly isKnown?: boolean;
  /** Where a stuck term is stuck, and on what. */
  readonly obstacle: { readonly path: Path; readonly kind: ObstacleKind } | null;
  /** A redex that is left, which this strategy does not enter. */
  readonly unentered: Redex | null;
  /** In a normal form: an application of a λ whose argument is stuck on a variable. `any-beta` would contract it. */
  readonly blockedBeta: Path | null;
}

/** The innermost subterm that is no value, in the hole of an evaluation context. */
function stuckAt(root: Term, whatIf: WhatIf, strategy: Strategy): Path {
  const isOwnWay = takesMoves(strategy) || strategy === 'name';
  const end = walkerOn(root, { strategy: isOwnWay ? strategy : 'value', whatIf }).path();
  // The others give up at a value in the hole, and call by name may do so at the stuck call itself.
  const path = strategy === 'name' && !isValue(subtermAt(root, end)) ? end : end.slice(0, -1);
  // `throw α v` is as far as a throw gets, so it is the catch around it that is stuck.
  return isJump(subtermAt(root, path)) ? path.slice(0, -1) : path;
}

/** An argument that is stuck for another reason is a fault of its own, and no matter of call by value. */
function blockedBetaIn(root: Term, whatIf: WhatIf, strategy: Strategy): Path | null {
  const path = firstRedexes(root, { anyBeta: true }, 1)[0]?.path;
  if (path === undefined || !(isFinished(root) || isWithin(stuckAt(root, whatIf, strategy), path))) return null;
  const argument = subtermAt(root, `${path}1`);
  const stuck = subtermAt(argument, stuckAt(argument, whatIf, 'value'));
  return subtermAt(stuck, obstacleAt(stuck).culprit).kind === 'variable' ? path : null;
}

/** n, where t is `λf x. f (… (f x))` with n applications. */
function churchNumeralIn(t: Term): number | null {
  if (t.kind !== 'lambda' || t.body.kind !== 'lambda') return null;
  const isBound = (it: Term, index: number): boolean => it.kind === 'variable' && it.index === index;
  let [body, count] = [t.body.body, 0];
  for (; body.kind === 'apply' && isBound(body.fn, 1); body = body.arg) count++;
  return isBound(body, 0) ? count : null;
}

/** What else a value is known as, with a space behind it. */
function identityOf({ root, nodes, definitions }: Quoter): string {
  const names = [...definitions]
    .filter(
      ([name, term]) =>
        term.origin?.definition?.isPrelude === false &&
        !(nodes[0].form === 'name' && name === nodes[0].text) &&
        equal(term, root),
    )
    .slice(0, 3);
  const numeral = churchNumeralIn(root);
  const known = [
    ...names.map(([name]) => `\`${name}\``),
    ...(numeral === null ? [] : [`the Church numeral ${formatCount(numeral)}`]),
  ];
  return known.length > 0 ? `It is ${known.join(', and ')}. ` : '';
}

/** For a term in which the strategy finds no redex. */
export function explainOutcome(quoter: Quoter, whatIf: WhatIf, strategy: Strategy = 'value'): Outcome {
  const { root } = quoter;
  const unentered = firstRedexes(root, whatIf, 1)[0] ?? null;
  const blockedBeta = unentered ? null : blockedBetaIn(root, whatIf, strategy);
  const base = { obstacle: null, unentered, blockedBeta };
  const blocked =
    blockedBeta === null
      ? ''
      : ` ${quoter.quote(blockedBeta)} looks like a redex, but its argument ${quoter.quote(`${blockedBeta}1`)} is no value and never becomes one. That is call by value, and no bug.`;
  const left = (where: string): string =>
    unentered
      ? ` The redex ${quoter.quote(unentered.path)} is left ${where}, where this strategy does not go.`
      : blocked;

  const delayer = unentered && termsAlong(root, unentered.path).find((t, depth) => isDelayed(t, unentered.path[depth]));
  const delayed = delayer?.kind === 'arm' ? 'in an arm' : 'under a λ';
  if (isValue(root)) {
    const text = unentered
      ? `Evaluation is finished.${left(delayed)}`
      : `No rule applies anywhere, so it is a normal form too.${blocked}`;
    const identity = identityOf(quoter);
    return { ...base, kind: 'value', text: identity + text, isKnown: identity !== '' };
  }
  if (root.kind === 'throw' && isValue(root.body)) {
    return {
      ...base,
      kind: 'uncaught-throw',
      text: `No \`catch ${quoter.name('')}\` is around this throw, so it has nowhere to go.${left(delayed)}`,
    };
  }
  if (isRaised(root))
    return {
      ...base,
      kind: 'uncaught-raise',
      text: `No \`try\` is left to handle ${quoter.quote('1')}.${left(delayed)}`,
    };
  const path = stuckAt(root, whatIf, strategy);
  const obstacle = obstacleAt(subtermAt(root, path));
  const where = takesMoves(strategy)
    ? 'beside it'
    : strategy === 'name' && unentered && isInArgumentOfVariable(root, unentered.path)
      ? 'in an argument of a variable'
      : 'outside every evaluation context';
  const text = wordObstacle(quoter, path, obstacle) + left(where);
  return { ...base, kind: 'stuck', obstacle: { path, kind: obstacle.kind }, text };
}

export const OUTCOME_LABELS: Readonly<Record<Outcome['kind'], string>> = {
  value: 'a value',
  'uncaught-throw': 'an uncaught throw',
  'uncaught-raise': 'an uncaught raise',
  stuck: 'a stuck term',
};
