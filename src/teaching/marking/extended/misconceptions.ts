// The usual mistakes with the rules of the extended language.

import { armTaken, boundBy, fit, frameSide, run, substituteAll, throwOf } from '../../../core/reduction/index.ts';
import {
  armsOf,
  isRaised,
  type Match,
  type Path,
  put,
  subtermAt,
  type Term,
  termsAlong,
} from '../../../core/syntax/index.ts';
import type { Attempt, Slip } from '../slip.ts';

const MAX_TRIED = 24;

/** What each arm would give for a value, whether or not the rules would take it. */
function* bodiesFor(t: Match, value: Term): Iterable<{ path: Path; body: Term; matches: boolean }> {
  let left = MAX_TRIED;
  for (const { arm, path } of armsOf(t)) {
    const matches = fit(arm.left, value) === 'matches';
    yield { path, matches, body: matches ? substituteAll(arm.right, boundBy(arm, value)) : arm.right };
    if (--left === 0) return;
  }
}

export function* inChoosing({ quoter, term, move }: Attempt): Iterable<Slip> {
  if (move.kind !== 'step' || !['match', 'if', 'try1'].includes(move.rule)) return;
  const redex = subtermAt(term, move.path) as Match;
  const taken = armTaken(redex);
  const value = quoter.quote(move.path + taken.valueAt);
  yield {
    term: put(term, move.path, taken.arm.right),
    reason: 'The variables of the pattern were not replaced by their values.',
  };
  for (const { path, body, matches } of bodiesFor(redex, subtermAt(redex, taken.valueAt))) {
    if (path === taken.path) continue;
    const pattern = quoter.quote(`${move.path}${path}0`);
    const reason =
      move.rule === 'if'
        ? `That is the wrong branch: the test is ${value}.`
        : matches
          ? `${value} does match ${pattern}, but the arms are tried from the first.`
          : `${value} does not match ${pattern}.`;
    yield { term: put(term, move.path, body), reason };
  }
}

/** The handler's answer is put where the raise at `at` was, whether or not the `try` is kept. */
function* resuming(term: Term, at: Path, value: Term): Iterable<Slip> {
  const reason = 'The raise was resumed. What waits between it and its `try` is discarded, and never gets a value.';
  const around = termsAlong(term, at);
  const depth = around.findLastIndex(({ kind }) => kind === 'try');
  const waiting = around.slice(depth + 1, -1);
  if (depth < 0 || waiting.length === 0 || waiting.some((it) => frameSide(it) === null)) return;
  for (const { body, matches } of bodiesFor(around[depth] as Match, value))
    for (const answer of matches ? [body, run(body, { maxSteps: MAX_TRIED }).result] : []) {
      const [resumed, handler] = [put(term, at, answer), at.slice(0, depth)];
      yield { term: resumed, reason };
      yield { term: put(resumed, handler, subtermAt(resumed, `${handler}0`)), reason };
    }
}

export function* inRaising({ term, move }: Attempt): Iterable<Slip> {
  const at = throwOf(term, move);
  if (at === null) return;
  const [jump, redex] = [subtermAt(term, at), subtermAt(term, move.path)];
  const value = isRaised(jump) ? jump.arg : subtermAt(jump, '0');
  if (redex.kind === 'try' && move.rule === 'try2') {
    const reason = isRaised(jump)
      ? 'No pattern of that `try` matches, so it does not handle this raise.'
      : 'A `try` handles a raise, and never a throw.';
    for (const { body } of bodiesFor(redex, value)) yield { term: put(term, move.path, body), reason };
  }
  if (!isRaised(jump)) return;
  if (move.rule === 'catch2')
    yield { term: put(term, move.path, value), reason: 'A catch takes a throw to its own name, and never a raise.' };
  if (move.rule === 'try1')
    yield {
      term: put(term, move.path, value),
      reason: 'What was raised was taken for the result. It is handed to an arm.',
    };
  yield {
    term: put(term, at, value),
    reason: 'The raise was taken for a return. It does not hand its value to what waits around it.',
  };
  yield* resuming(term, at, value);
}

export function* inCallingRec({ term, move }: Attempt): Iterable<Slip> {
  if (move.kind === 'step' && move.rule === 'rec' && subtermAt(term, `${move.path}0`).kind === 'rec')
    yield {
      term: put(term, move.path, subtermAt(term, `${move.path}000`)),
      reason: 'The parameter was not replaced. A call puts the argument in its place.',
    };
}
