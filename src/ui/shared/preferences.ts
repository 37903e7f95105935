// How this visitor likes the page to look. None of it belongs in a link.

import { create } from 'zustand';

interface Preferences {
  /** Null follows the system. */
  readonly theme: 'light' | 'dark' | null;
  readonly typeScale: number;
  /** In pixels, for a pane that has been resized. The wide views have a width of their own. */
  readonly widths: Readonly<Partial<Record<'program' | 'view' | 'wideView', number>>>;
  /** Null folds the editor only when a view needs its room. */
  readonly isProgramFolded: boolean | null;
  readonly helpIsOpen: boolean;
}

export const usePreferences = create<Preferences>(() => ({
  theme: null,
  typeScale: 1,
  widths: {},
  isProgramFolded: null,
  helpIsOpen: false,
}));
export const prefer = usePreferences.setState;

const SCALE_STEP = 1.15;

export const resizeType = (direction: 1 | -1): void =>
  prefer(({ typeScale }) => ({ typeScale: Math.min(2.5, Math.max(0.6, typeScale * SCALE_STEP ** direction)) }));

export const toggleTheme = (): void =>
  prefer({ theme: document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark' });

export function followTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    document.documentElement.dataset.theme = usePreferences.getState().theme ?? (system.matches ? 'dark' : 'light');
  };
  system.addEventListener('change', apply);
  usePreferences.subscribe(apply);
  apply();
}

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
