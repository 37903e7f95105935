// What the Export menu saves. The text forms are made by src/export.

import { developmentMarks } from '../../core/confluence/development.ts';
import { MAX_MARKS } from '../../core/confluence/triangle.ts';
import { firstRedexes } from '../../core/reduction/step.ts';
import type { Task } from '../../core/task.ts';
import type { Judgement } from '../../core/typing/derivation.ts';
import type { Typing } from '../../core/typing/infer.ts';
import { derivationLatex } from '../../export/derivation-latex.ts';
import type { Trace, TraceEntry } from '../../export/trace.ts';
import { rowsOf } from '../../state/history/rows.ts';
import { writeFragment } from '../../state/link/write.ts';
import { currentSession, getState, notify, type Stage } from '../../state/store/store.ts';
import { work } from '../../state/store/work.ts';
import { copyLink } from '../browser/address.ts';
import { download } from '../browser/files.ts';
import { pageWith } from '../browser/saved-copy.ts';

/** A branch of up to this many steps is exported whole, except for what the user skipped. */
const WHOLE_TRACE = 500;

function about() {
  const { program, termIndex, slide } = getState();
  return {
    definitions: program?.definitions ?? new Map(),
    caption: program?.terms[termIndex]?.caption ?? '',
    whatIf: slide.whatIf,
  };
}

function* currentTrace({ timeline }: Stage): Task<Trace> {
  const { history } = getState().slide;
  const rows = rowsOf(history, [], history.tip, WHOLE_TRACE);
  const entries: TraceEntry[] = [];
  for (const [at, row] of rows.entries()) {
    if (row.kind === 'fold') continue;
    const [term, next] = [yield* timeline.termAt(history, row.position), rows[at + 1]];
    if (next?.kind !== 'term') entries.push({ term, redexes: [], omitted: next && next.count + 1 });
    else if (next.move?.kind === 'parallel') {
      const { marks } = next.move;
      entries.push({
        term,
        parallel: true,
        redexes:
          marks !== 'all'
            ? marks
            : (developmentMarks(term, timeline.whatIf, MAX_MARKS) ?? firstRedexes(term, timeline.whatIf, 1)),
      });
    } else
      entries.push({
        term,
        redexes: [yield* timeline.redexInto(history, next.position)].filter((redex) => redex !== null),
      });
    yield at;
  }
  return { entries, ...about() };
}

export function saveTrace(name: string, format: (trace: Trace) => string): void {
  function* start(): Task<void> {
    const { stage } = getState();
    if (stage) download(name, format(yield* currentTrace(stage)));
  }
  work({ label: 'Exporting', start });
}

export const saveDerivation = (typing: Typing, isOpen?: (judgement: Judgement) => boolean): void =>
  download('derivation.tex', derivationLatex(typing, { ...about(), isOpen }));

export const saveProgram = (): void => download('program.lc', getState().source);

export const savePage = (): Promise<void> =>
  writeFragment(currentSession()).then(
    (fragment) => download('lambda-catch.html', pageWith(fragment)),
    (error: Error) => notify(error.message, true),
  );

const iframe = (link: string): string =>
  `<iframe src="${link.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}" title="λ::catch" width="100%" height="440" style="border: 1px solid #ccc"></iframe>`;

export const copyEmbedding = (): Promise<void> => copyLink('Snippet', { ...currentSession(), mode: 'embed' }, iframe);
