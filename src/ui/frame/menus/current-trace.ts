// The current branch, as the trace that src/export writes out.

import { developmentMarks, MAX_MARKS } from '../../../core/confluence/index.ts';
import { firstRedexes, type Move } from '../../../core/reduction/index.ts';
import type { Task } from '../../../core/support/index.ts';
import type { Trace, TraceEntry } from '../../../export/index.ts';
import { rowsOf } from '../../../state/history/rows.ts';
import type { Timeline } from '../../../state/history/timeline.ts';
import { type History, type Segment, stepsTo } from '../../../state/history/tree.ts';
import { getState, type Stage, slideOf } from '../../../state/store/store.ts';

/** A branch of up to this many lines is exported whole, except for what the user skipped. A longer one keeps its ends. */
const WHOLE_TRACE = 500;
const AT_ENDS = 5;

export const currentTrace = ({ timeline }: Stage): Task<Trace> =>
  traceOf(getState().termIndex, timeline, slideOf().history);

export function* traceOf(termIndex: number, timeline: Timeline, history: History): Task<Trace> {
  const [{ whatIf }, { program }] = [timeline, getState()];
  const ends = stepsTo(history, history.tip) <= WHOLE_TRACE ? WHOLE_TRACE : AT_ENDS;
  const rows = rowsOf(history, history.tip, { first: ends, last: ends });
  const entries: TraceEntry[] = [];
  for (const [at, { position, number }] of rows.entries()) {
    const [term, next] = [yield* timeline.termAt(history, position), rows[at + 1]];
    const recorded = next && (history.segments.get(next.position.segment) as Segment).move;
    const written = next?.number === number + 1 ? yield* timeline.writtenInto(history, next.position) : null;
    if (next === undefined) entries.push({ term, redexes: [] });
    else if (next.number > number + 1) {
      const before = yield* timeline.singleStepsTo(history, position);
      entries.push({ term, redexes: [], omitted: (yield* timeline.singleStepsTo(history, next.position)) - before });
    } else if (written && !written.move) {
      const { verdict, arrow, redexes, steps } = written;
      entries.push({
        term,
        redexes,
        isUnproved: verdict !== 'holds',
        ...(arrow === '⇒' ? { parallel: true } : { omitted: steps }),
      });
    } else if (recorded.kind === 'parallel') {
      const marks = recorded.marks === 'all' ? developmentMarks(term, whatIf, MAX_MARKS) : recorded.marks;
      entries.push({ term, parallel: true, redexes: marks ?? firstRedexes(term, whatIf, 1) });
    } else entries.push({ term, redexes: [(yield* timeline.moveInto(history, next.position)) as Move] });
    yield at;
  }
  const caption = program?.terms[termIndex]?.caption ?? '';
  return { entries, whatIf, caption, definitions: program?.definitions ?? new Map() };
}
