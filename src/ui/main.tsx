// Starts the page.

import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { followAddress } from './browser/address.ts';
import { acceptDroppedFiles } from './browser/files.ts';
import { tieFullScreenToPresenting } from './browser/full-screen.ts';
import { listenForKeys } from './controls/keys.ts';
import { FONT_FACE } from './shared/font.ts';
import { followTheme } from './shared/preferences.ts';
import './styles.css';

document.head.append(Object.assign(document.createElement('style'), { textContent: FONT_FACE }));
followTheme();
listenForKeys();
tieFullScreenToPresenting();
acceptDroppedFiles();
followAddress().finally(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
