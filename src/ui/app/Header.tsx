import type { ReactNode } from 'react';
import { setMode } from '../../state/store/looking.ts';
import { currentSession } from '../../state/store/store.ts';
import { copyLink, linkTo } from '../browser/address.ts';
import { enterFullScreen, useFullScreen } from '../browser/full-screen.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { COMMANDS } from '../controls/commands.ts';
import { ExamplesMenu, ExerciseMenu, ExportMenu, FileMenu } from '../menus/Menus.tsx';
import { useApp } from '../shared/use-app.ts';

export function Header(): ReactNode {
  return (
    <header className="header">
      <h1>λ::catch</h1>
      <nav aria-label="Menus">
        <ExamplesMenu />
        <FileMenu />
        <ExportMenu />
        <ExerciseMenu />
      </nav>
      <div className="header-actions">
        <CommandButton command={COMMANDS.present} className="quiet" />
        <CommandButton command={COMMANDS.help} className="quiet" />
        <button type="button" onClick={() => copyLink('Link', currentSession())}>
          Copy link
        </button>
      </div>
    </header>
  );
}

/** The few controls of a presentation, or the way out of an embedded view. */
export function ModeActions(): ReactNode {
  const mode = useApp((state) => state.mode);
  const isFullScreen = useFullScreen();
  if (mode === 'explore') return null;
  if (mode === 'embed') {
    const openWhole = async (): Promise<void> => {
      if (window.top === window) setMode('explore');
      else open(await linkTo({ ...currentSession(), mode: 'explore' }), '_blank', 'noopener');
    };
    return (
      <button type="button" className="link" onClick={openWhole}>
        Open in λ::catch
      </button>
    );
  }
  return (
    <div className="mode-actions">
      <CommandButton command={COMMANDS.smaller} className="quiet symbol">
        A−
      </CommandButton>
      <CommandButton command={COMMANDS.larger} className="quiet symbol">
        A+
      </CommandButton>
      <CommandButton command={COMMANDS.theme} className="quiet" />
      {!isFullScreen && document.fullscreenEnabled && (
        <button type="button" className="quiet" onClick={enterFullScreen}>
          Full screen
        </button>
      )}
      <CommandButton command={{ ...COMMANDS.present, label: 'Exit' }} className="quiet" />
    </div>
  );
}
