// The page: the program on the left, the reduction in the middle, and a view on the right.

import { type CSSProperties, type ReactNode, use, useEffect } from 'react';
import { isDerivation } from '../../state/look.ts';
import { isAsked, isViewLeading } from '../../state/store/store.ts';
import { traitsOf } from '../../teaching/index.ts';
import { Guard } from '../shared/Guard.tsx';
import { SceneContext } from '../shared/scene.ts';
import { useIsNarrow, useTypeSizes } from '../shared/type-sizes.ts';
import { TypingsContext } from '../shared/typings.ts';
import { BoardPane } from './BoardPane.tsx';
import { SlideBar } from './controls/SlideBar.tsx';
import { Stepping } from './controls/Stepping.tsx';
import { editor, loadLateParts, views } from './late.tsx';
import { Notice } from './Notice.tsx';
import { FoldedProgram, Splitter, usePaneWidths } from './Panes.tsx';
import { useApp } from './use-app.ts';
import { useSnapshot } from './use-snapshot.ts';
import { useComputedTypings } from './use-typings.ts';
import { VIEW_TABLE, viewOnScreen } from './view-table.ts';

const Header = views.part((it) => it.Header);
const HelpSheet = views.part((it) => it.HelpSheet);
const Printout = views.part((it) => it.Printout);
const ViewPane = views.part((it) => it.ViewPane);
const ProgramPane = editor.part((it) => it.ProgramPane);

function WithScene({ children }: { children: ReactNode }): ReactNode {
  return <SceneContext value={useSnapshot()}>{children}</SceneContext>;
}

function WithTypings({ children }: { children: ReactNode }): ReactNode {
  const scene = use(SceneContext);
  // Where the type is asked for, no part of the page knows it.
  const stage = traitsOf(scene?.exercise)?.hidesType ? undefined : scene?.stage;
  const typings = useComputedTypings(stage, isDerivation(scene?.slide.view ?? null));
  return <TypingsContext value={typings}>{children}</TypingsContext>;
}

export function App(): ReactNode {
  useEffect(() => void loadLateParts(), []);
  const mode = useApp((state) => state.mode);
  const view = useApp(viewOnScreen);
  const chosenScreen = useApp((state) => state.screen);
  const isQuestion = useApp(isAsked);
  const isExploring = mode === 'explore';
  const isLeading = useApp(isViewLeading);
  const screen = useIsNarrow() && isExploring ? (isLeading && chosenScreen === 'steps' ? 'views' : chosenScreen) : null;
  // A narrow window has no room for a view beside the board.
  const leads = screen === null ? isLeading : screen === 'views';
  const shape = view && VIEW_TABLE[view].shape;
  const panes = usePaneWidths(shape !== 'narrow' && !leads);
  const { text } = useTypeSizes(mode);
  const hasPanes = isExploring && screen === null;
  const style = {
    '--program': `${panes.program}px`,
    '--view': `${panes.view}px`,
    '--tabs': `${panes.tabs}px`,
    ...(!isExploring && { fontSize: text }),
  };
  return (
    <WithScene>
      <WithTypings>
        <div
          className="app"
          style={style as CSSProperties}
          data-mode={mode}
          data-screen={screen}
          data-view={view}
          data-shape={leads ? undefined : shape}
          data-leads={leads || undefined}
        >
          {isExploring ? (
            <header className="header">
              <Header screen={screen} />
            </header>
          ) : (
            <header className="unseen">
              <h1>λ::catch</h1>
            </header>
          )}
          {/* Hidden and not removed, so that the editor can still undo afterwards. */}
          <aside className="program-pane" aria-label="Editor" hidden={hasPanes ? panes.isFolded : screen !== 'program'}>
            <Guard>
              <ProgramPane canFold={hasPanes} />
            </Guard>
            {hasPanes && <Splitter pane="program" width={panes.program} />}
          </aside>
          {hasPanes && panes.isFolded && <FoldedProgram />}
          <BoardPane screen={screen} isBrief={leads} isProgramFolded={panes.isFolded} />
          {view && screen !== 'program' && screen !== 'steps' && (
            <aside className="view-pane" aria-label="View">
              <ViewPane view={view} canLead={hasPanes} />
              {hasPanes && !leads && <Splitter pane={shape === 'narrow' ? 'view' : 'wideView'} width={panes.view} />}
            </aside>
          )}
          {!isExploring && <SlideBar />}
          {screen !== null && screen !== 'program' && !isQuestion && (
            <footer className="thumb-bar">
              <Stepping />
            </footer>
          )}
          <Notice />
          <HelpSheet />
        </div>
        <Printout />
      </WithTypings>
    </WithScene>
  );
}
