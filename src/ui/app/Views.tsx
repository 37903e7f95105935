// The tabs under the term, and the view that is chosen.

import { type KeyboardEvent, memo, type ReactNode, useDeferredValue } from 'react';
import { VIEWS, type View } from '../../state/session.ts';
import { setView } from '../../state/store/looking.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { COMMANDS } from '../controls/commands.ts';
import { GraphView } from '../graph/GraphView.tsx';
import { JoinView } from '../join/JoinView.tsx';
import { ParallelView } from '../parallel/ParallelView.tsx';
import { RulesSheet } from '../rules/RulesSheet.tsx';
import { Guard } from '../shared/Guard.tsx';
import { usePreferences } from '../shared/preferences.ts';
import { SceneContext, useScene } from '../shared/scene.ts';
import { useApp } from '../shared/use-app.ts';
import { TreeView } from '../tree/TreeView.tsx';
import { TypingView } from '../typing/TypingView.tsx';

/** `givesAway`: it shows where a step leads, so an exercise hides it. */
const TABS: Readonly<Record<View, { label: string; Content: () => ReactNode; givesAway?: boolean }>> = {
  tree: { label: 'Tree', Content: TreeView },
  graph: { label: 'Graph', Content: GraphView, givesAway: true },
  join: { label: 'Join', Content: JoinView, givesAway: true },
  parallel: { label: 'Parallel', Content: ParallelView, givesAway: true },
  typing: { label: 'Typing', Content: TypingView },
  rules: { label: 'Rules', Content: RulesSheet },
};

const Panel = memo(function Panel({ view }: { view: View }): ReactNode {
  const { Content } = TABS[view];
  return (
    <Guard key={view}>
      <Content />
    </Guard>
  );
});

export function Views(): ReactNode {
  const isExercise = useApp(({ exercise }) => exercise !== null);
  const chosen = useApp(({ slide }) => slide.view);
  const split = usePreferences((preferences) => preferences.split);
  const views = VIEWS.filter((it) => !(isExercise && TABS[it].givesAway));
  const view = views.includes(chosen) ? chosen : 'tree';
  // The tree follows a frame later, so that the step itself is painted first. The others read the store too, and must not lag it.
  const scene = useScene();
  const deferred = useDeferredValue(scene);
  const moveAlong = (event: KeyboardEvent): void => {
    const direction = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    // After a click on a tab the arrows should go on stepping.
    if (direction === undefined || event.currentTarget.hasAttribute('data-clicked')) return;
    event.preventDefault();
    const next = views.at((views.indexOf(view) + direction) % views.length) as View;
    setView(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <div className="views">
      <div className="tabs">
        <div
          role="tablist"
          aria-label="Views"
          onKeyDown={moveAlong}
          onPointerUp={({ currentTarget }) => currentTarget.toggleAttribute('data-clicked', true)}
          onBlur={({ currentTarget }) => currentTarget.toggleAttribute('data-clicked', false)}
        >
          {views.map((it) => (
            <button
              key={it}
              id={`tab-${it}`}
              type="button"
              role="tab"
              aria-selected={it === view}
              tabIndex={it === view ? 0 : -1}
              onClick={() => setView(it)}
            >
              {TABS[it].label}
            </button>
          ))}
        </div>
        <CommandButton command={COMMANDS.termOnly} className="quiet term-only" aria-pressed={split === 'term'} />
        <CommandButton command={COMMANDS.enlarge} className="quiet" aria-pressed={split === 'view'} />
      </div>
      {split !== 'term' && (
        <div className="view" role="tabpanel" aria-labelledby={`tab-${view}`}>
          <SceneContext value={view === 'tree' ? deferred : scene}>
            <Panel key={scene.stage.timeline.id} view={view} />
          </SceneContext>
        </div>
      )}
    </div>
  );
}
