// The usual mistakes in taking a step, each as a wrong semantics that can be run.

import { afterMove, frameSide, isCallRule, substitute, substitutes, throwOf } from '../../core/reduction/index.ts';
import {
  apply,
  asCons,
  boundOccurrences,
  isJumpRule,
  type Path,
  put,
  replaceAt,
  subtermAt,
  type Term,
  termsAlong,
  unrolled,
} from '../../core/syntax/index.ts';
import { bindByName, ignoringShadows } from './by-name.ts';
import { inCallingRec, inChoosing, inRaising } from './extended/misconceptions.ts';
import type { Attempt, Slip } from './slip.ts';

type Misconception = (attempt: Attempt) => Iterable<Slip>;

/** Only so many frames around a redex are tried. */
const NEAR = 24;

const nearDepths = ({ length }: Path): number[] =>
  Array.from({ length: Math.min(length, NEAR) }, (_, up) => length - 1 - up);

function* inSubstituting({ quoter, term, move, result, whatIf }: Attempt): Iterable<Slip> {
  if (move.kind === 'over') return;
  if (substitutes(move.rule))
    yield {
      term: result,
      reason:
        'A variable was captured: the substitution has put it under a binder of the same name. Rename that binder first.',
    };
  if (!isCallRule(move.rule)) return;
  const head = move.path + '0'.repeat(move.steps);
  const lambda = subtermAt(term, head);
  yield {
    term: afterMove(put(term, head, ignoringShadows(lambda, move.steps)), move, whatIf),
    reason:
      'Shadowing was ignored: a variable that an inner binder of the same name binds is another variable, and is not replaced.',
  };
  if (move.steps > 1 || lambda.kind !== 'lambda') return;
  const x = `\`${quoter.name(head)}\``;
  const argument = subtermAt(term, `${move.path}1`);
  const [first, second] = boundOccurrences(lambda.body, 2);
  const kept = {
    term: put(term, move.path, lambda.body),
    reason: `${x} was not replaced. β puts the argument in its place.`,
  };
  if (first !== undefined) yield kept;
  if (second !== undefined)
    yield {
      term: put(kept.term, move.path + first, argument),
      reason: `Only the first ${x} was replaced. β replaces every one.`,
    };
  yield {
    term: put(term, move.path, put(lambda, '0', substitute(lambda.body, argument))),
    reason: `The binder of ${x} is still there. A function that has been called is used up.`,
  };
  yield {
    term: put(term, move.path, argument),
    reason: 'The argument was taken for the result. The result comes from the body.',
  };
}

function* inThrowing({ term, move }: Attempt): Iterable<Slip> {
  const at = throwOf(term, move);
  if (at === null) return;
  const thrown = subtermAt(term, at);
  if (thrown.kind !== 'throw') return;
  const [value, around] = [subtermAt(thrown, '0'), termsAlong(term, at)];
  const catches = nearDepths(at).filter((depth) => around[depth].kind === 'catch');
  if (move.kind === 'step' && move.rule === 'catch1') {
    yield {
      term: put(term, move.path, value),
      reason: 'The catch was removed together with the throw. It stays for now, in case what was thrown throws again.',
    };
  } else if (move.rule === 'catch2') {
    const reason = 'That catch has taken a throw that is meant for another. Compare their names.';
    for (const path of [move.path, at]) yield { term: put(term, path, value), reason };
  } else if (move.rule === 'throw') {
    const reason = 'The throw was taken for a return. It does not hand its value to what waits around it.';
    const returned = put(term, at, value);
    yield { term: returned, reason };
    for (const depth of catches)
      yield { term: replaceAt(returned, at.slice(0, depth), (it) => subtermAt(it, '0')), reason };
  }
}

function* inJumpingTooFar({ term, move }: Attempt): Iterable<Slip> {
  if (move.kind !== 'step' || !isJumpRule(move.rule)) return;
  const [jump, around] = [subtermAt(term, throwOf(term, move) as Path), termsAlong(term, move.path)];
  for (const depth of nearDepths(move.path)) {
    if (frameSide(around[depth]) === null) break;
    yield {
      term: put(term, move.path.slice(0, depth), jump),
      reason: `That ${move.rule} has jumped over several frames at once. It discards one frame a step.`,
    };
  }
}

function* inListRecursion({ term, move }: Attempt): Iterable<Slip> {
  if (move.kind !== 'step' || (move.rule !== 'cons' && move.rule !== 'nil')) return;
  const [recursor, base, step, list] = ['0', '001', '01', '1'].map((path) => subtermAt(term, move.path + path));
  const slip = (reason: string, ...[head, ...args]: Term[]): Slip => ({
    term: put(
      term,
      move.path,
      args.reduce((fn, arg) => apply(fn, arg), head),
    ),
    reason,
  });
  const pair = asCons(unrolled(list));
  if (pair === null) {
    yield slip('The step function is for lists that have a head, and this list has none.', step);
    yield slip('The empty list was taken for the result. `lrec` gives one of its other arguments there.', list);
    return;
  }
  const { head, tail } = pair;
  const rest = apply(recursor, tail);
  yield slip('The step function takes three arguments, and the tail is missing.', step, head, rest);
  yield slip('The step function takes three arguments, and the recursion is missing.', step, head, tail);
  yield slip('The head and the tail have changed places.', step, tail, head, rest);
  yield slip(
    'The recursion is on the whole list again, so it would never end.',
    step,
    head,
    tail,
    apply(recursor, list),
  );
  yield slip('The base case is for the empty list, and this list is not empty.', base);
  yield slip('The base case is for the empty list, and the recursion has to get there first.', step, head, tail, base);
}

function* inKeepingContext({ move, result }: Attempt): Iterable<Slip> {
  const reason = 'The context was dropped: that is only part of the term. What stands around the redex stays.';
  for (const depth of nearDepths(move.path)) {
    const inner = subtermAt(result, move.path.slice(0, depth + 1));
    yield { term: inner, reason };
    yield { term: put(result, move.path.slice(0, depth), inner), reason };
  }
}

/** Where two give the same term, the first is the likelier. */
const MISCONCEPTIONS: readonly Misconception[] = [
  inSubstituting,
  inThrowing,
  inListRecursion,
  inChoosing,
  inRaising,
  inJumpingTooFar,
  inCallingRec,
  inKeepingContext,
];

export function* slipsIn(attempt: Attempt): Iterable<Slip> {
  for (const misconception of MISCONCEPTIONS)
    for (const { term, reason } of misconception(attempt)) yield { term: bindByName(term), reason };
}
