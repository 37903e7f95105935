// The branches of a history, and the terms that several of them share. Found in slices, after the board is drawn.

import { useCallback, useDeferredValue } from 'react';
import type { Task } from '../../../core/support/index.ts';
import { type Definitions, TermMap } from '../../../core/syntax/index.ts';
import { branchTips } from '../../../state/history/branches.ts';
import type { Timeline } from '../../../state/history/timeline.ts';
import { forkOf, type History, keyOf, leadsTo, type Position, stepsTo } from '../../../state/history/tree.ts';
import { visitsOf } from '../../../state/history/visits.ts';
import { branchName, printBrief } from '../../../text/index.ts';
import { useScene } from '../../shared/scene.ts';
import { useTask } from '../../shared/use-task.ts';

export interface Branch {
  readonly name: string;
  readonly tip: Position;
  /** Where it leaves the current branch. For that branch itself, its tip. */
  readonly fork: Position;
  readonly length: number;
  readonly text: string;
}

export interface Forks {
  readonly tip: Position;
  readonly branches: readonly Branch[];
  /** By the key of a position on the current branch: the same term on another. */
  readonly twins: ReadonlyMap<string, { readonly branch: string; readonly position: Position }>;
}

const TEXT_LENGTH = 60;

function* forksOf(history: History, timeline: Timeline, definitions: Definitions): Task<Forks> {
  const branches: Branch[] = [];
  for (const [index, tip] of branchTips(history).entries()) {
    const text = printBrief(yield* timeline.termAt(history, tip), { definitions }, TEXT_LENGTH);
    branches.push({
      name: branchName(index),
      tip,
      fork: forkOf(history, tip, history.tip),
      length: stepsTo(history, tip),
      text,
    });
    yield index;
  }
  const visits = yield* visitsOf(history, timeline);
  const elsewhere = new TermMap<Position>();
  for (const { term, position } of visits) {
    if (!leadsTo(history, position, history.tip) && elsewhere.get(term) === undefined) elsewhere.add(term, position);
    yield 0;
  }
  const twins = new Map<string, { branch: string; position: Position }>();
  for (const visit of visits) {
    const position = leadsTo(history, visit.position, history.tip) ? elsewhere.get(visit.term) : undefined;
    const branch = position && branches.find(({ tip }) => leadsTo(history, position, tip))?.name;
    if (position && branch) twins.set(keyOf(visit.position), { branch, position });
    yield 0;
  }
  return { tip: history.tip, branches, twins };
}

/** Null with one branch, and in an exercise, where other branches would give the answer away. */
export function useForks(): Forks | null {
  const { stage, slide, definitions, exercise, mode } = useScene();
  const [{ timeline }, { history }] = [stage, slide];
  const isWanted = exercise === null && mode === 'explore' && branchTips(history).length > 1;
  const find = useCallback(() => forksOf(history, timeline, definitions), [history, timeline, definitions]);
  const { value } = useTask(useDeferredValue(isWanted ? find : null));
  return isWanted ? value : null;
}
