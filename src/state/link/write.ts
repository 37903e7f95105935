// Writing the fragment of a link.

import type { Session } from '../session.ts';
import { pack } from './packing.ts';
import { saveSession } from './save.ts';
import type { SavedSession, SavedSlide } from './schema.ts';

export const NEWEST_VERSION = 2;

/** Version 1 wherever release 1.0 can open it. To that release a line that starts with `@` is an error. */
function versionFor({ source, over, into, slides = [] }: SavedSession): number {
  const isNew = ({ strategy, view, moves = [] }: SavedSlide): boolean =>
    strategy === 'blackboard' || view === 'stack' || moves.some((move) => 'run' in move && move.run === 'blackboard');
  return over || into || slides.some(isNew) || /^[^\S\r\n]*[@＠]/mu.test(source) ? 2 : 1;
}

/** Beyond this many characters, some chat and mail programs cut a link. */
export const LONG_LINK = 2000;

/** With its `#`. Rejects with a LinkError if the session is beyond the limit. */
export async function writeFragment(session: Session): Promise<string> {
  const saved = saveSession(session);
  return `#v${versionFor(saved)}=${await pack(JSON.stringify(saved))}`;
}
