// The page: program on the left, the reduction in the middle, its history on the right.

import type { ReactNode } from 'react';
import { Settings } from '../controls/Settings.tsx';
import { ProgramPane } from '../editor/ProgramPane.tsx';
import { HistoryPane } from '../history/HistoryPane.tsx';
import { HelpSheet } from '../menus/HelpSheet.tsx';
import { Guard } from '../shared/Guard.tsx';
import { TypingsContext, useComputedTypings } from '../shared/typings.ts';
import { useApp } from '../shared/use-app.ts';
import { Header } from './Header.tsx';
import { Notice } from './Notice.tsx';
import { Stage } from './Stage.tsx';

function WithTypings({ children }: { children: ReactNode }): ReactNode {
  return <TypingsContext value={useComputedTypings()}>{children}</TypingsContext>;
}

export function App(): ReactNode {
  const mode = useApp((state) => state.mode);

  const isExploring = mode === 'explore';
  return (
    <WithTypings>
      <div className="app" data-mode={mode}>
        {isExploring ? (
          <Header />
        ) : (
          <header>
            <h1 className="unseen">λ::catch</h1>
          </header>
        )}
        <Stage />
        {/* Hidden and not removed, so that the editor can still undo after a presentation. */}
        <aside className="pane program-pane" aria-label="Editor and settings" hidden={!isExploring}>
          <Guard>
            <ProgramPane />
          </Guard>
          <Settings />
        </aside>
        {isExploring && (
          <aside className="pane history-pane" aria-label="History">
            <Guard>
              <HistoryPane />
            </Guard>
          </aside>
        )}
        <Notice />
        <HelpSheet />
      </div>
    </WithTypings>
  );
}
