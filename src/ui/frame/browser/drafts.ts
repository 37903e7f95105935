// This tab's drafts.

import { Drafts } from '../../../state/drafts.ts';

export const drafts = new Drafts(() => localStorage);

/** Where storage is blocked or full, the address still holds the program. */
export function saveDraft(source: string): void {
  if (source.trim() !== '') drafts.save(source);
}
