// The subterm under the pointer or the keyboard focus, which every view of the term lights up.

import { create } from 'zustand';
import { type Redex, sameRedex } from '../../core/reduction/index.ts';
import type { Path } from '../../core/syntax/index.ts';
import { store } from '../../state/store/store.ts';

interface Pointer {
  readonly path: Path | null;
  /** The redex that a click there would take. */
  readonly redex: Redex | null;
  /** Where a frame is pointed at: its hole, which is no part of it. */
  readonly hole: Path | null;
}

export const usePointer = create<Pointer>(() => ({ path: null, redex: null, hole: null }));

export function pointAt(path: Path | null, redex: Redex | null = null, hole: Path | null = null): void {
  const now = usePointer.getState();
  const isSame = now.path === path && now.hole === hole && (now.redex === redex || sameRedex(now.redex, redex));
  if (!isSame) usePointer.setState({ path, redex, hole });
}

export const pointAway = (): void => pointAt(null);

/** The handlers of an element that stands for a subterm. */
export function pointsAt(path: Path, redex: Redex | null, hole: Path | null = null) {
  const point = (): void => pointAt(path, redex, hole);
  return { onPointerMove: point, onFocus: point, onPointerLeave: pointAway, onBlur: pointAway };
}

// A position means nothing in another term.
store.subscribe((state, before) => {
  if (state.stage !== before.stage) pointAway();
});
