// What the Export menu saves. The text forms are made by src/export.

import { developmentMarks } from '../../../core/confluence/development.ts';
import { MAX_MARKS } from '../../../core/confluence/triangle.ts';
import type { Move } from '../../../core/reduction/move.ts';
import { firstRedexes } from '../../../core/reduction/step.ts';
import type { Task } from '../../../core/task.ts';
import type { Trace, TraceEntry } from '../../../export/trace.ts';
import { writtenReduction } from '../../../export/written-reduction.ts';
import { rowsOf } from '../../../state/history/rows.ts';
import { type Segment, stepsTo } from '../../../state/history/tree.ts';
import { writeFragment } from '../../../state/link/write.ts';
import { withEdits } from '../../../state/set-up.ts';
import { getState, notify, type Stage, slideOf } from '../../../state/store/store.ts';
import { work } from '../../../state/store/work.ts';
import { download } from '../../shared/download.ts';
import { pageWith } from '../browser/saved-copy.ts';
import { copyLink } from '../browser/sharing.ts';
import { applyEdits, pendingSetUp } from '../editor/edits.ts';

/** A branch of up to this many lines is exported whole, except for what the user skipped. A longer one keeps its ends. */
const WHOLE_TRACE = 500;
const AT_ENDS = 5;

function* currentTrace({ timeline }: Stage): Task<Trace> {
  const [{ history, whatIf }, { program, termIndex }] = [slideOf(), getState()];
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

function withTrace(use: (trace: Trace) => void): void {
  function* start(): Task<void> {
    const { stage } = getState();
    if (stage) use(yield* currentTrace(stage));
  }
  work({ label: 'Exporting', start });
}

export const saveTrace = (name: string, format: (trace: Trace) => string): void =>
  withTrace((trace) => download(name, format(trace)));

export const copyWrittenReduction = (): void =>
  withTrace((trace) => {
    const text = writtenReduction(trace);
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => notify('Copied. Paste it into a program, and each line is checked.'),
        () => download('reduction.lc', text),
      );
  });

export function writeSetUp(): void {
  applyEdits(pendingSetUp(getState()));
  notify('The set-up is now in the text. Undo in the editor takes it out again.');
}

export const saveProgram = (): void => download('program.lc', getState().source);

export const saveWithSetUp = (): void => download('program.lc', withEdits(getState().source, pendingSetUp(getState())));

export const savePage = (): Promise<void> =>
  writeFragment(getState()).then(
    (fragment) => download('lambda-catch.html', pageWith(fragment)),
    (error: Error) => notify(error.message, true),
  );

const iframe = (link: string): string =>
  `<iframe src="${link.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}" title="λ::catch" width="100%" height="440" style="border: 1px solid #ccc"></iframe>`;

export const copyEmbedding = (): Promise<void> => copyLink('Snippet', 'embed', iframe);
