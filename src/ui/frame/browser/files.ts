// Opening a program from a file.

import { sessionOf } from '../../../state/session.ts';
import { notify } from '../../../state/store/store.ts';
import { decodeSource, MAX_FILE_BYTES, ReadError } from '../../../text/index.ts';
import { desk } from './desk.ts';

async function openFile(file: File): Promise<void> {
  try {
    desk.open(sessionOf(decodeSource(new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()))));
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
