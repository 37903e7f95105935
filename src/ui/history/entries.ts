// The rows of the history with their text, found in slices since a row can lie deep inside a long run.

import { printBrief } from '../../core/printing/print.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import type { RuleName } from '../../core/reduction/rules.ts';
import { TermMap } from '../../core/syntax/equality.ts';
import type { Path } from '../../core/syntax/path.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Task } from '../../core/task.ts';
import { branchName, branchTips } from '../../state/history/branches.ts';
import { type Row, rowsOf } from '../../state/history/rows.ts';
import type { Timeline } from '../../state/history/timeline.ts';
import {
  forkOf,
  type History,
  keyOf,
  leadsTo,
  type Position,
  samePosition,
  stepsTo,
  successors,
} from '../../state/history/tree.ts';
import { visitsOf } from '../../state/history/visits.ts';

interface Label {
  readonly text: string;
  readonly rule: RuleName | null;
  /** Kept only if it is shallow, since a deep one shares nothing with its neighbours. */
  readonly term: Term | null;
}

export interface Branch {
  readonly name: string;
  readonly tip: Position;
  readonly steps: number;
  readonly text: string;
}

export type Entry = Row & {
  readonly label?: Label;
  /** The branches that leave this one here. */
  readonly forks?: readonly Branch[];
  /** The same term on another branch. */
  readonly twin?: { readonly branch: string; readonly position: Position };
};

export interface Listing {
  readonly history: History;
  readonly timeline: Timeline;
  readonly entries: readonly Entry[];
  readonly branches: readonly Branch[];
}

const LABEL_LENGTH = 56;
const MAX_LABELS = 2000;
const SHALLOW = 300;
const labels = new WeakMap<Timeline, Map<string, Label>>();

function* labelOf(history: History, timeline: Timeline, definitions: Definitions, position: Position): Task<Label> {
  const brief = (term: Term, focus?: Path): string => printBrief(term, { definitions, focus }, LABEL_LENGTH);
  const deep = yield* timeline.glimpse(history, position, SHALLOW);
  if (deep) return { text: brief(deep.term, deep.path).replace(/^(… )?/, '… '), rule: deep.rule, term: null };
  const redex = yield* timeline.redexInto(history, position);
  const term = yield* timeline.termAt(history, position);
  return { text: brief(term, redex?.path), rule: redex?.rule ?? null, term };
}

export function* listHistory(
  history: History,
  timeline: Timeline,
  definitions: Definitions,
  unfolded: readonly Position[],
  end: Position,
): Task<Listing> {
  const known = labels.get(timeline) ?? new Map<string, Label>();
  labels.set(timeline, known);
  if (known.size > MAX_LABELS) known.clear();
  function* labelAt(position: Position): Task<Label> {
    const cached = known.get(keyOf(position));
    if (cached) return cached;
    const label = yield* labelOf(history, timeline, definitions, position);
    known.set(keyOf(position), label);
    yield known.size;
    return label;
  }

  const branches: Branch[] = [];
  for (const [index, tip] of branchTips(history).entries()) {
    branches.push({ name: branchName(index), tip, steps: stepsTo(history, tip), text: (yield* labelAt(tip)).text });
  }

  const elsewhere = new TermMap<Position>();
  for (const { term, position } of branches.length > 1 ? yield* visitsOf(history, timeline) : []) {
    if (!leadsTo(history, position, history.tip) && elsewhere.get(term) === undefined) elsewhere.add(term, position);
    yield 0;
  }

  const entries: Entry[] = [];
  for (const row of rowsOf(history, unfolded, end)) {
    if (row.kind === 'fold') {
      entries.push(row);
      continue;
    }
    const label = yield* labelAt(row.position);
    const isFork = successors(history, row.position).length > 1;
    const forks = isFork
      ? branches.filter(({ tip }) => samePosition(forkOf(history, tip, history.tip), row.position))
      : [];
    const position = branches.length > 1 && label.term ? elsewhere.get(label.term) : undefined;
    const twin = position && {
      position,
      branch: branches.find(({ tip }) => leadsTo(history, position, tip))?.name ?? '',
    };
    entries.push({ ...row, label, forks, twin });
  }
  return { history, timeline, entries, branches };
}
