// Bugs to plant in the core. The property tests must notice each.

export interface Mutant {
  /** Under src/core. */
  readonly file: string;
  /** Text that the file holds exactly once. */
  readonly right: string;
  readonly wrong: string;
  /** Under tests/property. */
  readonly caughtBy: string;
}

const plantedIn =
  (file: string, caughtBy: string) =>
  (right: string, wrong: string): Mutant => ({ file, right, wrong, caughtBy });

const rule = plantedIn('reduction/rules.ts', 'reduction');
const substitution = plantedIn('reduction/substitution.ts', 'reduction');
const calls = plantedIn('reduction/substitution.ts', 'extended');
const machine = plantedIn('reduction/machine.ts', 'reduction');
const blackboard = plantedIn('reduction/blackboard.ts', 'blackboard');
const extended = plantedIn('extended/rules.ts', 'extended');
const patterns = plantedIn('extended/patterns.ts', 'extended');
const postponed = plantedIn('extended/postponed.ts', 'postponed');
const naming = plantedIn('printing/naming.ts', 'printing');

export const MUTANTS: Readonly<Record<string, Mutant>> = {
  'beta takes any argument': rule('(isValue(t.arg) || whatIf.anyBeta === true)', 'true'),
  'throw leaves any argument': plantedIn('reduction/rules.ts', 'rule-table')(
    "inFrame(t)?.kind === 'throw',",
    "inFrame(t)?.kind === 'throw' || (t.kind === 'apply' && t.arg.kind === 'throw'),",
  ),
  'catch1 drops its catch': rule('catchIn(t.name, t.body.body)', 'leaveCatch(t.body.body)'),
  'catch2 does not wait for a value': rule('carriesValue(t.body)', 'isJump(t.body)'),
  'catch3 ignores a free α': rule('isValue(t.body) && !throwsToNearestCatch(t.body)', 'isValue(t.body)'),
  'nil returns the step function': rule('(t: Recursor) => t.fn.fn.arg', '(t: Recursor) => t.fn.arg'),
  'cons swaps head and tail': rule('apply(apply(step, head), tail)', 'apply(apply(step, tail), head)'),
  'rec swaps its function and its argument': calls(
    "only(fn, fn.origin?.definition ? 'named' : 'unnamed').and(value)",
    'only(value, null).and(fn)',
  ),
  'match binds its variables backwards': extended('boundBy(taken, value),', 'boundBy(taken, value).toReversed(),'),
  'a call gets the last result of another function': calls(' && partial.fn === fn', ''),
  'a call gets the last result for another value': plantedIn('reduction/substitution.ts', 'postponed')(
    ' && partial.value === value',
    '',
  ),
  'postponed arms forget an unused variable': postponed('earlier.lambdas - earlier.lambdaReach', '0'),
  'postponed arms miscount their size': postponed('uses[index] * (value.size - 1)', 'value.size - 1'),
  'postponed arms take an open value': postponed('!isSelfContained(value)', 'false'),
  'match passes over an arm that only waits': patterns(
    "if (outcome !== 'differs') return outcome === 'matches' ? arm : outcome;",
    "if (outcome === 'matches') return arm;",
  ),
  'if is never told from match': extended('held.right.flat === FALSE.name', 'false'),
  'delta compares functions': extended('? isData(t) :', '? true :'),
  'raise does not wait for a value': plantedIn('extended/jumps.ts', 'extended')(' && isValue(t.arg);', ';'),
  'a raise cannot leave a catch': plantedIn('reduction/rules.ts', 'extended')(
    'carriesValue(t.body)',
    "t.body.kind === 'throw' && carriesValue(t.body)",
  ),
  'try1 returns what was raised': extended('=> takeArm(t, t.left.arg)', '=> t.left.arg'),
  'try2 lets a throw out too early': extended(': carriesValue(t.left))', ": t.left.kind === 'throw')"),
  'try3 takes a throw for a value': extended(
    "t.kind === 'try' && isValue(t.left)",
    "t.kind === 'try' && (isValue(t.left) || t.left.kind === 'throw')",
  ),
  'a jump forgets the β of a waiting function': blackboard('spineOf(parent.fn).given', '0'),
  'the catch move ignores a free α': blackboard(' && !throwsToNearestCatch(thrown)', ''),
  'a call does not wait': blackboard('!isValue(context.parent.arg) && !this.whatIf.anyBeta', 'false'),
  'a λ captures a variable': substitution('shift(value, lambdas, catches)', 'shift(value, 0, catches)'),
  'a catch captures a throw': substitution('shift(value, lambdas, catches)', 'shift(value, lambdas, 0)'),
  'β leaves outer variables unshifted': substitution('t.index - this.count)', 't.index)'),
  'leaving a catch leaves throws unshifted': substitution('shift(t, 0, -1)', 't'),
  'the printer lets a λ or catch capture': naming('space.clearWay(target?.name ?? text, target, renamed);', ''),
  'the printer lets a λ hide a definition': naming("else if (form === 'name') {", 'else if (false) {'),
  'the printer lets a catch capture from a definition': naming('continuations.clearWay(name, target, renamed);', ''),
  'the printer picks a name that is taken': naming('if (!this.used.has(candidate)) ', ''),
  'full forgets a redex that it passed': machine('context?.passedRedex &&', 'false &&'),
  'a catch that a step frees is missed': machine('context?.inBlockedCatch || isBlockedCatch(focus)', 'false'),
};
