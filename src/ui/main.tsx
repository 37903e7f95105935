// Starts the page.

import { createRoot } from 'react-dom/client';
import { App } from './frame/App.tsx';
import { followAddress } from './frame/browser/address.ts';
import { acceptDroppedFiles } from './frame/browser/files.ts';
import { tieFullScreenToPresenting } from './frame/browser/full-screen.ts';
import { yieldToKeyboard } from './frame/browser/keyboard-room.ts';
import { listenForKeys } from './frame/controls/keys.ts';
import { FONT_FACE } from './shared/font.ts';
import { followTheme } from './shared/preferences.ts';
import './styles.css';

document.head.append(Object.assign(document.createElement('style'), { textContent: FONT_FACE }));
followTheme();
listenForKeys();
tieFullScreenToPresenting();
acceptDroppedFiles();
yieldToKeyboard();
followAddress().finally(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
