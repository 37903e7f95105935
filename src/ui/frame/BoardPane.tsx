// The middle of the page: the controls, the caption, the board, and where the reduction stands.

import { type ReactNode, use, useCallback, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { counted } from '../../core/support/index.ts';
import { isAsked, isViewLeading, type Screen } from '../../state/store/store.ts';
import type { Blank } from '../../text/index.ts';
import { Guard } from '../shared/Guard.tsx';
import { Prose } from '../shared/Prose.tsx';
import { SceneContext, SheetContext } from '../shared/scene.ts';
import { Board } from '../views/board/Board.tsx';
import { DefinitionsInUse } from '../views/board/DefinitionsInUse.tsx';
import { Headline } from '../views/board/Headline.tsx';
import { SideBySide } from '../views/board/SideBySide.tsx';
import { ExtendedTag, WhatIfBanner } from './controls/Calculus.tsx';
import { useNumberKeys } from './controls/keys.ts';
import { PaceSwitch } from './controls/PaceSwitch.tsx';
import { SheetBar } from './controls/SheetBar.tsx';
import { Stepping } from './controls/Stepping.tsx';
import { TermChooser } from './controls/TermChooser.tsx';
import { views } from './late.tsx';
import { Announcer, StatusLine } from './StatusLine.tsx';
import { useApp } from './use-app.ts';
import { useSheet } from './use-sheet.ts';

const Question = views.part((it) => it.Question);
const BlankQuestion = views.part((it) => it.BlankQuestion);

const StorageWarning = views.part((it) => it.StorageWarning);

function NoTerm(): ReactNode {
  const busy = useApp((state) => state.busy);
  const error = useApp((state) => state.readError);
  let text = 'The program has no term yet. Type one, such as `pred 3`, or open an example.';
  if (error) text = `The program cannot be read. Line ${error.line}, column ${error.column}: ${error.message}`;
  if (busy) text = `Replaying the steps: ${counted(busy.progress, 'step')} so far…`;
  return (
    <p className="empty">
      <span>
        <Prose text={text} />
      </span>
    </p>
  );
}

function BlankPage({ blank }: { blank: Blank }): ReactNode {
  const [sheet, answers, verdict, openings] = useApp(
    useShallow((state) => [state.program, state.answers, state.verdict, state.openings] as const),
  );
  return sheet && <BlankQuestion key={`${openings} ${blank.key}`} {...{ sheet, blank, answers, verdict }} />;
}

const MAX_CAPTION = 600;

interface Props {
  screen: Screen | null;
  /** A view leads, and the board is only its term and one sentence. */
  isBrief: boolean;
  isProgramFolded: boolean;
}

export function BoardPane({ screen, isBrief, isProgramFolded }: Props): ReactNode {
  const scene = use(SceneContext);
  const mode = useApp((state) => state.mode);
  const sheet = useSheet();
  const isSheet = sheet.pages.length > 0 && mode !== 'embed';
  const isQuestion = useApp(isAsked);
  const isLeading = useApp(isViewLeading);
  const blank = useApp(({ program, blank: name }) => program?.blanks.find(({ key }) => key === name));
  const ownCaption = useApp(({ program, termIndex }) => program?.terms[termIndex]?.caption ?? '');
  const caption = blank ? blank.caption || `Define \`${blank.key}\`.` : ownCaption;
  const isSettled = views.useModule() !== null;
  useNumberKeys(scene);
  // A board keeps its measured size through an edit, unless what stands around it changes.
  const surroundings = `${useApp(({ openings, termIndex }) => `${openings} ${termIndex}`)} ${caption} ${JSON.stringify(scene?.whatIf)}`;
  const isBare = screen === 'views';
  // A term that cannot be shown whole takes the room of the definitions too.
  const [crowdedAt, setCrowdedAt] = useState<unknown>(null);
  const onCrowded = useCallback(() => mode !== 'explore' && setCrowdedAt(scene?.stage), [mode, scene?.stage]);
  return (
    <main className="board-pane" hidden={screen === 'program'}>
      {mode === 'explore' && !isBare && (
        <div className="toolbar">
          {isSheet && <SheetBar sheet={sheet} />}
          {screen === null && !isQuestion && <Stepping />}
          <PaceSwitch />
          {screen !== null && !isSheet && <TermChooser />}
        </div>
      )}
      {isSheet && !isBrief && sheet.prose && (
        <p className="sheet-prose" tabIndex={0}>
          <Prose text={sheet.prose} />
        </p>
      )}
      {(!isBare || (isLeading && caption !== '')) && (
        <div className="caption-row">
          <p className="caption">
            <Prose text={caption.length > MAX_CAPTION ? `${caption.slice(0, MAX_CAPTION)}…` : caption} />
          </p>
          {(screen !== null || mode !== 'explore' || isProgramFolded) && <ExtendedTag />}
          {(mode === 'present' || isBare || (screen === null && mode === 'explore' && !isSheet)) && <TermChooser />}
        </div>
      )}
      <WhatIfBanner />
      {!isBrief && <StorageWarning />}
      <Guard>
        <SheetContext value={sheet}>
          {blank ? (
            <BlankPage blank={blank} />
          ) : scene && isBrief ? (
            <Headline key={`${surroundings} ${mode}`} question={<Question />} />
          ) : scene?.stage.beside && scene.tool !== 'ask' && scene.selected === null ? (
            <SideBySide beside={scene.stage.beside} />
          ) : scene ? (
            <Board key={`${surroundings} ${mode}`} question={<Question />} onCrowded={onCrowded} />
          ) : (
            <NoTerm />
          )}
        </SheetContext>
      </Guard>
      {scene && !blank && mode === 'explore' && !isBare && <StatusLine />}
      {scene && mode !== 'explore' && !isBrief && crowdedAt !== scene.stage && <DefinitionsInUse />}
      {scene && isSettled && <Announcer />}
    </main>
  );
}
