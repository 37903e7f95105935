// Finds the types in slices, once the code for that is loaded.

import { useDeferredValue, useMemo } from 'react';
import type { Stage } from '../../state/store/store.ts';
import type { Typings } from '../shared/typings.ts';
import { useTask } from '../shared/use-task.ts';
import { views } from './late.tsx';

/** A term is typed a frame later, so that the step itself is painted first, unless it is this small and its derivation is on screen. */
const TYPED_AT_ONCE = 2000;

export function useComputedTypings(stage: Stage | undefined, isDerivationShown: boolean): Typings | null {
  const isAtStart = stage?.current.number === 0;
  const wanted = useMemo(
    () => ({ timeline: stage?.timeline, term: stage?.term, isStart: isAtStart, depth: stage?.next?.path.length ?? 0 }),
    [stage, isAtStart],
  );
  const later = useDeferredValue(wanted);
  const { timeline, term, isStart, depth } =
    isDerivationShown && (stage?.term.size ?? 0) <= TYPED_AT_ONCE ? wanted : later;
  const typingsOf = views.useModule()?.typingsOf;
  const start = useMemo(
    () => (typingsOf && timeline && term ? () => typingsOf(timeline, term, isStart, depth) : null),
    [typingsOf, timeline, term, isStart, depth],
  );
  const { value } = useTask(start);
  return value?.timeline === stage?.timeline ? value : null;
}
