// Changes that the page makes to the program. They go through the editor, so that they can be undone.

import { setUpEdits } from '../../../state/set-up.ts';
import { type AppState, getState } from '../../../state/store/store.ts';
import type { Mend } from '../../../text/index.ts';
import { desk } from '../browser/desk.ts';

type Edits = Mend['edits'];

/** Set while there is an editor. `caret` is a place in the text before the edits. */
export const editor: { change: ((edits: Edits, caret: number) => void) | null } = { change: null };

export function applyEdits(edits: Edits): void {
  // The places are those of the text that was read.
  const { source, program, termIndex, readError } = getState();
  desk.takeTyped();
  if (getState().source !== source) return;
  // The term that holds the caret comes on screen, so the caret goes to the one that is there.
  editor.change?.(edits, (readError ?? program?.terms[termIndex])?.span.from ?? 0);
  desk.takeTyped();
}

/** What the text does not say yet of the slides and answers. */
export const pendingSetUp = (state: AppState): Edits =>
  state.program && !state.readError ? setUpEdits(state.program, state) : [];
