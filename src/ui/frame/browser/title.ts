// The tab's title names what is on screen, so that bookmarks and entries in the history differ.

import { formatCount } from '../../../core/support/index.ts';
import { type AppState, getState, store } from '../../../state/store/store.ts';
import { printBrief } from '../../../text/index.ts';

const NAME = 'λ::catch';
const LENGTH = 60;
const PAUSE_MS = 200;

function titleOf({ program, termIndex, blank, stage }: AppState): string {
  const item = program?.terms[termIndex];
  if (blank) return `Define ${blank} · ${NAME}`;
  if (!program || !item) return NAME;
  const term = printBrief(item.term, { definitions: program.definitions }, LENGTH);
  const line = stage?.current.number ? `, line ${formatCount(stage.current.number)}` : '';
  const caption = [...item.caption.replaceAll('`', '')].slice(0, LENGTH).join('');
  return [term + line, caption, NAME].filter(Boolean).join(' · ');
}

export function keepTitle(): void {
  let isDue = false;
  const write = (): void => {
    isDue = false;
    document.title = titleOf(getState());
  };
  const writeSoon = (): void => {
    if (!isDue) setTimeout(write, PAUSE_MS);
    isDue = true;
  };
  writeSoon();
  store.subscribe(writeSoon);
}
