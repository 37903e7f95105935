// The sizes of type, in pixels, for this window and mode.

import { useMemo, useSyncExternalStore } from 'react';
import type { Mode } from '../../state/session.ts';
import { usePreferences } from './preferences.ts';

/** A narrower window shows the program, the steps and the views as three screens. */
const THREE_PANES = 900;
export const PHONE = 600;

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export const useWindowWidth = (): number => useSyncExternalStore(onResize, () => innerWidth);
export const useIsNarrow = (): boolean => useSyncExternalStore(onResize, () => innerWidth < THREE_PANES);

export interface TypeSizes {
  /** Sentences, and the earlier lines. */
  readonly text: number;
  readonly line: number;
  /** The current term takes one of these, largest first. With four, it shrinks three times at most. */
  readonly term: readonly number[];
  /** Whether the lines of the term stand too close for numbers between them. */
  readonly isCompact: boolean;
}

function sizesFor(mode: Mode, width: number, height: number): [text: number, line: number, ...term: number[]] {
  if (width < PHONE) return [14, 12, 18, 16, 14.5, 13];
  if (mode === 'embed') return [14, 13, 21, 18, 16, 14];
  if (mode === 'explore')
    return width >= 1700 && height >= 900 ? [17, 17, 30, 26, 22, 19] : [14.5, 14.5, 24, 21, 18, 16];
  const zoom = Math.max(0.7, Math.min(width / 1024, height / 690));
  const sizes = [20, 18, 34, 29, 25, 22].map((size) => size * zoom);
  return sizes as ReturnType<typeof sizesFor>;
}

export function useTypeSizes(mode: Mode): TypeSizes {
  const width = useWindowWidth();
  const height = useSyncExternalStore(onResize, () => innerHeight);
  const scale = usePreferences(({ typeScale }) => typeScale);
  const key = sizesFor(mode, width, height)
    .map((size) => Math.round(size * scale * 2) / 2)
    .join();
  const isCompact = width < PHONE;
  return useMemo(() => {
    const [text, line, ...term] = key.split(',').map(Number);
    return { text, line, term, isCompact };
  }, [key, isCompact]);
}
