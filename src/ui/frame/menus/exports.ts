// What the File and Export menus save and copy.

import type { Task } from '../../../core/support/index.ts';
import { type Trace, writtenReduction } from '../../../export/index.ts';
import { writeFragment } from '../../../state/link/write.ts';
import { getState, notify } from '../../../state/store/store.ts';
import { work } from '../../../state/store/work.ts';
import { withEdits } from '../../../text/index.ts';
import { download } from '../../shared/download.ts';
import { pageWith } from '../browser/saved-copy.ts';
import { copyLink } from '../browser/sharing.ts';
import { applyEdits, pendingSetUp } from '../editor/edits.ts';
import { currentTrace } from './current-trace.ts';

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
