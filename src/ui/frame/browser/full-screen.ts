// Full screen, which goes with presenting.

import { useSyncExternalStore } from 'react';
import { setMode } from '../../../state/store/looking.ts';
import { getState, store } from '../../../state/store/store.ts';

const isFullScreen = (): boolean => Boolean(document.fullscreenElement);

function onChange(listener: () => void): () => void {
  document.addEventListener('fullscreenchange', listener);
  return () => document.removeEventListener('fullscreenchange', listener);
}

export const useFullScreen = (): boolean => useSyncExternalStore(onChange, isFullScreen);

/** A browser may refuse, and presenting works in a window too. */
export const enterFullScreen = (): void => void document.documentElement.requestFullscreen?.().catch(() => {});

/** Each ends the other. In full screen the browser keeps Escape for itself, so that is how the key reaches us. */
export function tieFullScreenToPresenting(): void {
  onChange(() => !isFullScreen() && getState().mode === 'present' && setMode('explore'));
  store.subscribe(
    ({ mode }, before) =>
      mode !== before.mode && before.mode === 'present' && isFullScreen() && document.exitFullscreen(),
  );
}
