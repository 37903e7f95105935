// What the File and Export menus save and copy.

import type { Task } from '../../../core/support/index.ts';
import { type Trace, writtenReduction } from '../../../export/index.ts';
import { writeFragment } from '../../../state/link/write.ts';
import { getState, notify, offer } from '../../../state/store/store.ts';
import { work } from '../../../state/store/work.ts';
import { withEdits } from '../../../text/index.ts';
import { copyText } from '../../shared/clipboard.ts';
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

export async function copyWrittenReduction(): Promise<void> {
  const text = new Promise<string>((resolve) => withTrace((trace) => resolve(writtenReduction(trace))));
  if (await copyText(text)) notify('Copied. Paste it into a program, and each line is checked.');
  else download('reduction.lc', await text);
}

export function writeSetUp(): void {
  applyEdits(pendingSetUp(getState()));
  notify('The set-up is now in the text. Undo in the editor takes it out again.');
}

export function saveProgram(): void {
  const state = getState();
  const isBare = pendingSetUp(state).length > 0 && state.answers.size > 0;
  if (isBare) offer('That file has the sheet, and none of your answers.', 'Save it with them', saveWithSetUp);
  download('program.lc', state.source);
}

export const saveWithSetUp = (): void => download('program.lc', withEdits(getState().source, pendingSetUp(getState())));

export const savePage = (): Promise<void> =>
  writeFragment(getState()).then(
    (fragment) => download('lambda-catch.html', pageWith(fragment)),
    (error: Error) => notify(error.message, true),
  );

/** All that the page needs, for a host that sandboxes its frames. */
const SANDBOX = 'allow-scripts allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox';

const iframe = (link: string): string =>
  `<iframe src="${link.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}" title="λ::catch" sandbox="${SANDBOX}" allow="clipboard-write; fullscreen" width="100%" height="440" style="border: 1px solid #ccc"></iframe>`;

export const copyEmbedding = (): Promise<void> => copyLink('Snippet', 'embed', { wrap: iframe });
