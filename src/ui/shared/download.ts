// Handing the user a file.

import { notify, offer } from '../../state/store/store.ts';
import { copyText } from './clipboard.ts';

const KEEP_URL_MS = 60_000;
const MAX_SHOWN = 20_000;

export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content,
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  // A sandbox refuses in silence, and does not tell what it allows.
  if (window.top === window) return;
  const why =
    'If no file has come, this frame is sandboxed without `allow-downloads`. Open the page in a tab of its own';
  if (typeof content !== 'string') notify(`${why}.`);
  else
    offer(`${why}, or copy the text.`, 'Copy the text', async () =>
      (await copyText(Promise.resolve(content)))
        ? notify('Copied.')
        : notify(`Copy this: \`${content.slice(0, MAX_SHOWN)}\``, true),
    );
}
