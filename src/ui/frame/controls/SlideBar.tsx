// The controls of a presentation, which fade until the pointer moves, and those of an embedded slide.

import { type ReactNode, use, useEffect, useState } from 'react';
import { setMode } from '../../../state/store/looking.ts';
import { isViewLeading } from '../../../state/store/store.ts';
import { Menu, MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import { SceneContext } from '../../shared/scene.ts';
import { enterFullScreen, useFullScreen } from '../browser/full-screen.ts';
import { copyLink, linkHere } from '../browser/sharing.ts';
import { Place } from '../StatusLine.tsx';
import { useApp } from '../use-app.ts';
import { chooseView, VIEW_TABLE, viewOnScreen, viewsOnOffer } from '../view-table.ts';
import { CommandButton, CommandItem } from './CommandButton.tsx';
import { COMMANDS } from './commands.ts';
import { PaceSwitch } from './PaceSwitch.tsx';
import { Stepping } from './Stepping.tsx';

const REST_MS = 2500;

/** Marks the page as at rest while the pointer has not moved for a moment. */
function useRest(): void {
  const [isResting, setResting] = useState(false);
  useEffect(() => {
    let timer = setTimeout(setResting, REST_MS, true);
    const wake = (): void => {
      clearTimeout(timer);
      setResting(false);
      timer = setTimeout(setResting, REST_MS, true);
    };
    const events = ['pointermove', 'pointerdown'];
    for (const name of events) addEventListener(name, wake);
    return () => {
      clearTimeout(timer);
      for (const name of events) removeEventListener(name, wake);
    };
  }, []);
  useEffect(() => {
    document.body.classList.toggle('at-rest', isResting);
    return () => document.body.classList.remove('at-rest');
  }, [isResting]);
}

function PresentingActions(): ReactNode {
  useRest();
  const view = useApp(viewOnScreen);
  const views = viewsOnOffer(useApp(({ exercise }) => exercise));
  const isLeading = useApp(isViewLeading);
  const isFullScreen = useFullScreen();
  return (
    <div className="mode-actions">
      <button
        type="button"
        className="quiet"
        aria-pressed={view === 'tree'}
        onClick={() => chooseView(view === 'tree' ? null : 'tree')}
      >
        Tree
      </button>
      <Menu label="Show">
        <MenuItem isChosen={view === null} onChoose={() => chooseView(null)}>
          Only the board
        </MenuItem>
        {views.map((it) => (
          <MenuItem key={it} isChosen={view === it} onChoose={() => chooseView(it)}>
            {VIEW_TABLE[it].label}
          </MenuItem>
        ))}
        {view && (
          <CommandItem
            command={{ ...COMMANDS.enlarge, label: isLeading ? 'Put it beside the board' : 'Let it lead' }}
          />
        )}
        <MenuHeading>On this screen</MenuHeading>
        <CommandItem command={COMMANDS.larger} />
        <CommandItem command={COMMANDS.smaller} />
        <CommandItem command={COMMANDS.theme} />
        {!isFullScreen && document.fullscreenEnabled && <MenuItem onChoose={enterFullScreen}>Full screen</MenuItem>}
        <MenuItem onChoose={() => copyLink('Link', 'explore')}>Copy a link to this step</MenuItem>
      </Menu>
      <CommandButton command={{ ...COMMANDS.present, label: 'Exit' }} className="quiet" />
    </div>
  );
}

async function openWhole(): Promise<void> {
  if (window.top === window) return setMode('explore');
  const link = await linkHere('explore');
  if (link) open(link, '_blank', 'noopener');
}

export function SlideBar(): ReactNode {
  const isPresenting = useApp(({ mode }) => mode === 'present');
  const hasScene = use(SceneContext) !== null;
  return (
    <footer className="slide-bar">
      <Stepping />
      <PaceSwitch />
      <span className="status">{hasScene && <Place />}</span>
      {isPresenting ? (
        <PresentingActions />
      ) : (
        <button type="button" className="link" onClick={openWhole}>
          Open in λ::catch
        </button>
      )}
    </footer>
  );
}
