// The types of the starting term and the current one, which all views share.

import { createContext, use } from 'react';
import type { Term } from '../../core/syntax/index.ts';
import type { Typing } from '../../core/typing/index.ts';
import type { Timeline } from '../../state/history/timeline.ts';

export interface Typings {
  /** The term that these are about. Until its successor is typed, it can lag behind the one on screen. */
  readonly term: Term;
  readonly timeline: Timeline;
  readonly start: Typing | null;
  /** The current term by itself. Null if it is too large. */
  readonly principal: Typing | null;
  /** The current term checked against the type of a well-typed start. Otherwise as `principal`. */
  readonly shown: Typing | null;
  readonly isChecked: boolean;
}

export const TypingsContext = createContext<Typings | null>(null);
export const useTypings = (): Typings | null => use(TypingsContext);

/** The typing of exactly this term, once it is known. */
export function useTypingOf(term: Term): Typing | null {
  const typings = useTypings();
  return typings?.term === term ? typings.shown : null;
}
