// The types of the starting term and the current one.

import { LIMITS, type Task } from '../../core/support/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import { infer, type Typing } from '../../core/typing/index.ts';
import type { Timeline } from '../../state/history/timeline.ts';
import type { Typings } from '../shared/typings.ts';

/** A term with a redex this deep is all but certain to be beyond the limit for typing, which is slow to find out. */
const MAX_DEPTH = LIMITS.writtenNodes / 2;

const startTypings = new WeakMap<Timeline, Typing | null>();

export function* typingsOf(timeline: Timeline, term: Term, isStart: boolean, depth: number): Task<Typings> {
  const { whatIf } = timeline;
  if (!startTypings.has(timeline)) startTypings.set(timeline, yield* infer(timeline.start, { whatIf }));
  const start = startTypings.get(timeline) ?? null;
  if (isStart) return { term, timeline, start, principal: start, shown: start, isChecked: false };
  const principal = depth > MAX_DEPTH ? null : yield* infer(term, { whatIf, annotations: false });
  const against = principal && start && !start.failure ? start.derivation : undefined;
  const shown = against ? yield* infer(term, { whatIf, annotations: false, against }) : principal;
  return { term, timeline, start, principal, shown, isChecked: against !== undefined };
}
