// Starts the page.

import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { rememberRehearsals } from '../state/store/rehearsal.ts';
import { App } from './frame/App.tsx';
import { startDesk } from './frame/browser/desk.ts';
import { acceptDroppedFiles } from './frame/browser/files.ts';
import { tieFullScreenToPresenting } from './frame/browser/full-screen.ts';
import { yieldToKeyboard } from './frame/browser/keyboard-room.ts';
import { keepTitle } from './frame/browser/title.ts';
import { listenForKeys } from './frame/controls/keys.ts';
import { loadFont } from './shared/font.ts';
import { followTheme } from './shared/preferences.ts';
import './styles.css';

followTheme();
listenForKeys();
rememberRehearsals();
tieFullScreenToPresenting();
acceptDroppedFiles();
yieldToKeyboard();
Promise.all([loadFont(), startDesk()]).finally(() => {
  // At once, or the browser would read the rest of the file first.
  flushSync(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
  keepTitle();
});
