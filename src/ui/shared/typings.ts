// The types of the starting term and the current one, found in slices and shared by all views.

import { createContext, use, useCallback, useDeferredValue, useMemo } from 'react';
import { LIMITS } from '../../core/limits.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Task } from '../../core/task.ts';
import { infer, type Typing } from '../../core/typing/infer.ts';
import type { Timeline } from '../../state/history/timeline.ts';
import type { Stage } from '../../state/store/store.ts';
import { useTask } from './use-task.ts';

export interface Typings {
  /** The term that these are about. Until its successor is typed, it can lag behind the one on screen. */
  readonly term: Term;
  readonly timeline: Timeline;
  readonly start: Typing | null;
  /** The current term by itself. Null if it is too large. */
  readonly principal: Typing | null;
  /** The current term checked against the type of a well-typed start. Otherwise as `principal`. */
  readonly shown: Typing | null;
  readonly isChecked: boolean;
}

/** A larger term is typed a frame later, so that the step itself is painted first. */
const TYPED_AT_ONCE = 2000;

/** A term with a redex this deep is all but certain to be beyond the limit for typing, which is slow to find out. */
const MAX_DEPTH = LIMITS.writtenNodes / 2;

const startTypings = new WeakMap<Timeline, Typing | null>();

function* typingsOf(timeline: Timeline, term: Term, isStart: boolean, depth: number): Task<Typings> {
  const { whatIf } = timeline;
  if (!startTypings.has(timeline)) startTypings.set(timeline, yield* infer(timeline.start, { whatIf }));
  const start = startTypings.get(timeline) ?? null;
  if (isStart) return { term, timeline, start, principal: start, shown: start, isChecked: false };
  const principal = depth > MAX_DEPTH ? null : yield* infer(term, { whatIf, annotations: false });
  const against = principal && start && !start.failure ? start.derivation : undefined;
  const shown = against ? yield* infer(term, { whatIf, annotations: false, against }) : principal;
  return { term, timeline, start, principal, shown, isChecked: against !== undefined };
}

export function useComputedTypings(stage: Stage | undefined): Typings | null {
  const isAtStart = stage?.current.number === 0;
  const wanted = useMemo(
    () => ({ timeline: stage?.timeline, term: stage?.term, isStart: isAtStart, depth: stage?.next?.path.length ?? 0 }),
    [stage, isAtStart],
  );
  const later = useDeferredValue(wanted);
  const { timeline, term, isStart, depth } = (stage?.term.size ?? 0) > TYPED_AT_ONCE ? later : wanted;
  const start = useCallback(
    () => typingsOf(timeline as Timeline, term as Term, isStart, depth),
    [timeline, term, isStart, depth],
  );
  const { value } = useTask(term ? start : null);
  return value?.timeline === stage?.timeline ? value : null;
}

export const TypingsContext = createContext<Typings | null>(null);
export const useTypings = (): Typings | null => use(TypingsContext);

/** The typing of exactly this term, once it is known. */
export function useTypingOf(term: Term): Typing | null {
  const typings = useTypings();
  return typings?.term === term ? typings.shown : null;
}
