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
  const isAltGr =
    event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey && /^[^\p{L}\d]$/u.test(event.key));
  const hasShortcutKey = (event.ctrlKey || event.metaKey || event.altKey) && !isAltGr;
  if (
    event.defaultPrevented ||
    event.isComposing ||
    hasShortcutKey ||
    document.querySelector('dialog[open], :popover-open')
  )
    return false;
  if (target.matches('input[type=range]')) return !/^(Arrow|Home|End| )/.test(event.key);
  if (event.key === ' ') return !target.matches('button, input, textarea, [role=button], .cm-content');
  return !target.matches('input:not([type=checkbox]), textarea, .cm-content');
}

const BY_PLACE: Readonly<Record<string, string>> = { BracketLeft: '[', BracketRight: ']' };

/** The key as the table of commands has it. Caps Lock changes nothing, and a letter of another script counts by its place. */
function keyOf({ key, code, shiftKey }: KeyboardEvent): string {
  if (key.length > 1) return shiftKey ? `Shift+${key}` : key;
  if (!/\p{L}/u.test(key)) return key;
  const letter = /[a-z]/i.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? BY_PLACE[code] ?? key);
  return shiftKey ? letter.toUpperCase() : letter.toLowerCase();
}

/** On a French keyboard the digits need Shift, and their keys serve without it too. */
function digitOf({ key, code, shiftKey }: KeyboardEvent): number {
  const isCommand = Object.values<Command>(COMMANDS).some(({ keys }) => keys.includes(key));
  return Number(/^\d$/.test(key) ? key : !shiftKey && !isCommand && /^Digit(\d)$/.exec(code)?.[1]);
}

export function listenForKeys(): void {
  addEventListener('keydown', (event) => {
    if (!isForPage(event)) return;
    const key = keyOf(event);
    const whilePresenting = getState().mode !== 'explore' ? WHILE_PRESENTING[key] : undefined;
    const command = whilePresenting ?? Object.values<Command>(COMMANDS).find(({ keys }) => keys.includes(key));
    if (command === undefined) return;
    event.preventDefault();
    perform(command);
  });
  // When presenting, a button that kept the focus after a click would take the Space that is meant for the next step.
  addEventListener('click', ({ detail, target }) => {
    const control = (target as Element).closest<HTMLElement>(
      'button:not([popovertarget]), [role=button], [type=checkbox]',
    );
    if (detail > 0 && getState().mode === 'present') control?.blur();
  });
}

/** The keys 1 to 9 pick the subterm with that number. */
export function useNumberKeys(scene: Scene | null): void {
  useEffect(() => {
    const pick = (event: KeyboardEvent): void => {
      if (!scene || !digitOf(event) || !isForPage(event)) return;
      const target = scene.targets.list.find(({ number }) => number === digitOf(event));
      if (target) activate(target.node, target, scene);
    };
    addEventListener('keydown', pick);
    return () => removeEventListener('keydown', pick);
  }, [scene]);
}
