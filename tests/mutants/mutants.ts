// Bugs to plant in the core. The property tests must notice each.

export interface Mutant {
  /** Under src. */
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

const rule = plantedIn('core/reduction/rules.ts', 'reduction');
const substitution = plantedIn('core/reduction/substitution.ts', 'reduction');
const machine = plantedIn('core/reduction/machine.ts', 'reduction');
const blackboard = plantedIn('core/reduction/blackboard-search.ts', 'blackboard');
const extended = plantedIn('core/reduction/extended/rules.ts', 'extended');
const patterns = plantedIn('core/reduction/extended/patterns.ts', 'extended');
const naming = plantedIn('text/printing/naming.ts', 'printing');

export const MUTANTS: Readonly<Record<string, Mutant>> = {
  'beta takes any argument': rule("fn.kind === 'lambda' && isValue(arg)", "fn.kind === 'lambda'"),
  'throw leaves any argument': rule(
    "insideE(t).kind === 'throw',",
    "insideE(t).kind === 'throw' || (t.kind === 'apply' && t.arg.kind === 'throw'),",
  ),
  'catch1 drops its catch': rule('catchIn(name, body.body)', 'leaveCatch(body.body)'),
  'catch2 does not wait for a value': rule(' && isValue(body.body)', ''),
  'catch3 ignores a free α': rule('isValue(body) && !throwsToNearestCatch(body)', 'isValue(body)'),
  'nil returns the step function': rule('=> fn.fn.arg', '=> fn.arg'),
  'cons swaps head and tail': rule('apply(apply(fn.arg, head), tail)', 'apply(apply(fn.arg, tail), head)'),
  'rec swaps its function and its argument': extended('new Substitution([fn, arg])', 'new Substitution([arg, fn])'),
  'match binds its variables backwards': extended('boundBy(taken, value)', 'boundBy(taken, value).toReversed()'),
  'a call gets the last result of another function': plantedIn('core/reduction/machine.ts', 'extended')(
    'last?.redex.first === redex.first',
    'last',
  ),
  'a call gets the last result for another value': plantedIn('core/reduction/machine.ts', 'arms')(
    ' && last.redex.second === redex.second',
    '',
  ),
  'match passes over an arm that only waits': patterns(
    "if (outcome !== 'differs') return outcome === 'matches' ? arm : outcome;",
    "if (outcome === 'matches') return arm;",
  ),
  'if is never told from match': plantedIn('core/syntax/extended/shapes.ts', 'extended')(
    'isArmFor(right.right, FALSE)',
    'false',
  ),
  'delta compares functions': plantedIn('core/reduction/extended/operations.ts', 'extended')(
    '? isData(t) :',
    '? true :',
  ),
  'raise does not wait for a value': plantedIn('core/syntax/extended/jumps.ts', 'extended')(' && isValue(t.arg);', ';'),
  'a raise cannot leave a catch': extended('isRaised(body) &&', 'false &&'),
  'try1 returns what was raised': extended('=> takeArm(t, t.left.arg)', '=> t.left.arg'),
  'try2 lets a throw out too early': extended(': carriesValue(left))', ": left.kind === 'throw')"),
  'try3 takes a throw for a value': extended('=> isValue(left),', "=> isValue(left) || left.kind === 'throw',"),
  'a jump forgets the β of a waiting function': blackboard('spineOf(parent.fn).given', '0'),
  'the catch move ignores a free α': blackboard(' && !throwsToNearestCatch(thrown)', ''),
  'a call does not wait': blackboard('!isValue(context.parent.arg) && !this.whatIf.anyBeta', 'false'),
  'a λ captures a variable': substitution('shift(value, lambdas, catches)', 'shift(value, 0, catches)'),
  'a catch captures a throw': substitution('shift(value, lambdas, catches)', 'shift(value, lambdas, 0)'),
  'β leaves outer variables unshifted': substitution('t.index - values.length)', 't.index)'),
  'leaving a catch leaves throws unshifted': substitution('shift(t, 0, -1)', 't'),
  'the printer lets a λ or catch capture': naming('space.clearWay(target?.name ?? text, target, renamed);', ''),
  'the printer lets a λ hide a definition': naming("else if (form === 'name') {", 'else if (false) {'),
  'the printer lets a catch capture from a definition': naming('continuations.clearWay(name, target, renamed);', ''),
  'the printer picks a name that is taken': naming('if (!this.used.has(candidate)) ', ''),
  'full forgets a redex that it passed': machine('context?.passedRedex &&', 'false &&'),
  'a catch that a step frees is missed': machine('context?.inBlockedCatch || isBlockedCatch(focus)', 'false'),
};
