// Opening a program from a file, or from a link in a mail or the like.

import { linksIn } from '../../../state/link/find.ts';
import { LinkError } from '../../../state/link/link-error.ts';
import { sessionOf } from '../../../state/session.ts';
import { notify } from '../../../state/store/store.ts';
import { decodeSource, MAX_FILE_BYTES, ReadError, readScript, unlessUnreadable } from '../../../text/index.ts';
import { desk } from './desk.ts';

async function openFile(file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer());
    const text = unlessUnreadable(() => decodeSource(bytes));
    const isProgram = text !== null && (unlessUnreadable(() => readScript(text))?.terms.length ?? 0) > 0;
    const [link, ...others] = isProgram ? [] : await linksIn(text ?? new TextDecoder('latin1').decode(bytes));
    if (link?.session instanceof LinkError) throw link.session;
    desk.open(link?.session ?? sessionOf(decodeSource(bytes)));
    if (others.length > 0) notify(`${file.name} holds ${others.length + 1} links, and this is the first.`);
  } catch (error) {
    const place = error instanceof ReadError ? `, line ${error.line}, column ${error.column}` : '';
    notify(`${file.name}${place}: ${(error as Error).message}`, true);
  }
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files?.[0] && openFile(input.files[0]));
  input.click();
}

export function acceptDroppedFiles(): void {
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    void openFile(file);
  });
}
