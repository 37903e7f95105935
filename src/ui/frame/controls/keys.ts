// From key presses to commands.

import { useEffect } from 'react';
import { getState } from '../../../state/store/store.ts';
import type { Scene } from '../../shared/scene.ts';
import { activate } from '../../shared/targets.ts';
import { COMMANDS, type Command, perform } from './commands.ts';

/** Some clickers send these in place of PageDown and PageUp. */
const WHILE_PRESENTING: Readonly<Record<string, Command>> = {
  ArrowDown: COMMANDS.advance,
  ArrowUp: COMMANDS.retreat,
  ' ': COMMANDS.advance,
};

/** Whether a key press is for the page, and not for the browser or the control that has the focus. */
function isForPage(event: KeyboardEvent): boolean {
  const target = event.target as HTMLElement;
  const hasShortcutKey = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  if (
    event.defaultPrevented ||
    event.isComposing ||
    hasShortcutKey ||
    document.querySelector('dialog[open], :popover-open')
  )
    return false;
  if (target.matches('input[type=range], select')) return !/^(Arrow|Home|End| )/.test(event.key);
  if (event.key === ' ') return !target.matches('button, input, [role=button], .cm-content');
  return !target.matches('input:not([type=checkbox]), .cm-content');
}

export function listenForKeys(): void {
  addEventListener('keydown', (event) => {
    if (!isForPage(event)) return;
    const key = event.shiftKey && event.key.length > 1 ? `Shift+${event.key}` : event.key;
    const whilePresenting = getState().mode === 'present' ? WHILE_PRESENTING[key] : undefined;
    const command = whilePresenting ?? Object.values<Command>(COMMANDS).find(({ keys }) => keys.includes(key));
    if (command === undefined) return;
    event.preventDefault();
    perform(command);
  });
}

/** The keys 1 to 9 pick the subterm with that number. */
export function useNumberKeys(scene: Scene | null): void {
  useEffect(() => {
    const pick = (event: KeyboardEvent): void => {
      if (!scene || !/^[1-9]$/.test(event.key) || !isForPage(event)) return;
      const target = scene.targets.list.find(({ number }) => number === Number(event.key));
      if (target) activate(target.node, target, scene);
    };
    addEventListener('keydown', pick);
    return () => removeEventListener('keydown', pick);
  }, [scene]);
}
