// The middle of the page: controls, the term, its card and the views.

import { type ReactNode, useMemo } from 'react';
import { counted } from '../../core/limits.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import type { Stage as StageState } from '../../state/store/store.ts';
import { Card } from '../card/Card.tsx';
import { Controls } from '../controls/Controls.tsx';
import { useNumberKeys } from '../controls/keys.ts';
import { WhatIfBanner } from '../controls/Settings.tsx';
import { TermChooser } from '../controls/TermChooser.tsx';
import { Guard } from '../shared/Guard.tsx';
import { Prose } from '../shared/Prose.tsx';
import { usePreferences } from '../shared/preferences.ts';
import { SceneContext, sceneOf } from '../shared/scene.ts';
import { targetsOf, toolOf } from '../shared/targets.ts';
import { useApp } from '../shared/use-app.ts';
import { TermView } from '../term/TermView.tsx';
import { ModeActions } from './Header.tsx';
import { StatusLine } from './StatusLine.tsx';
import { Views } from './Views.tsx';

function Reduction({ stage, definitions }: { stage: StageState; definitions: Definitions }): ReactNode {
  const opened = useApp((state) => state.opened);
  const strategy = useApp(({ slide }) => slide.strategy);
  const tool = useApp(toolOf);
  const hasViews = useApp(({ mode, slide }) => mode !== 'embed' || slide.view !== 'tree');
  const scene = useMemo(() => sceneOf(stage, definitions, opened, strategy), [stage, definitions, opened, strategy]);
  const targets = useMemo(() => targetsOf(scene.nodes, scene, tool), [scene, tool]);
  useNumberKeys(scene, targets);
  return (
    <SceneContext value={scene}>
      <StatusLine targets={targets} />
      <Guard>
        <TermView targets={targets} />
      </Guard>
      <Card />
      {hasViews && <Views />}
    </SceneContext>
  );
}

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

const MAX_CAPTION = 600;

export function Stage(): ReactNode {
  const stage = useApp((state) => state.stage);
  const definitions = useApp(({ program }) => program?.definitions);
  const caption = useApp(({ program, termIndex }) => program?.terms[termIndex]?.caption ?? '');
  const split = usePreferences((preferences) => preferences.split);
  const view = useApp(({ slide }) => slide.view);
  return (
    <main className="stage" data-split={split} data-view={view}>
      <div className="toolbar">
        <Controls />
        <TermChooser />
        <ModeActions />
      </div>
      <WhatIfBanner />
      {caption && (
        <p className="caption">
          <Prose text={caption.length > MAX_CAPTION ? `${caption.slice(0, MAX_CAPTION)}…` : caption} />
        </p>
      )}
      <Guard>{stage && definitions ? <Reduction stage={stage} definitions={definitions} /> : <NoTerm />}</Guard>
    </main>
  );
}
