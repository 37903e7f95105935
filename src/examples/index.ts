// The examples, in the order of a course.

import type { SavedSession } from '../state/link/schema.ts';
import predecessor from './predecessor.lc?raw';

export interface Example {
  readonly title: string;
  /** The part of the course that it belongs to. */
  readonly chapter: string;
  /** The program, with the view and settings that each of its terms opens on. */
  readonly session: SavedSession;
}

/** What a first visit opens on. */
export const FIRST_EXAMPLE: Example = {
  title: 'Predecessor in constant time',
  chapter: 'Programs',
  session: { source: predecessor },
};

export const EXAMPLES: readonly Example[] = [FIRST_EXAMPLE];
