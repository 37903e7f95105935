// The column beside the board: the tabs, and the view that is chosen.

import { memo, type ReactNode, use, useDeferredValue } from 'react';
import type { View } from '../../core/reading/settings.ts';
import { Guard } from '../shared/Guard.tsx';
import { SceneContext } from '../shared/scene.ts';
import { Tabs } from './Tabs.tsx';
import { useApp } from './use-app.ts';
import { chooseView, VIEW_TABLE, viewsOnOffer } from './view-table.ts';

const Panel = memo(function Panel({ view }: { view: View }): ReactNode {
  const { Content } = VIEW_TABLE[view];
  return (
    <Guard key={view}>
      <Content />
    </Guard>
  );
});

export function ViewPane({ view, children }: { view: View; children: ReactNode }): ReactNode {
  const hasTabs = useApp(({ mode }) => mode === 'explore');
  const views = viewsOnOffer(useApp(({ exercise }) => exercise));
  // The tree follows a frame later, so that the step itself is painted first.
  const scene = use(SceneContext);
  const deferred = useDeferredValue(scene);
  const shown = view === 'tree' && deferred?.stage.timeline === scene?.stage.timeline ? deferred : scene;
  return (
    <aside className="view-pane" aria-label="View">
      {hasTabs && (
        <Tabs<View>
          label="Views"
          tabs={views.map((it) => [it, VIEW_TABLE[it].label])}
          chosen={view}
          choose={chooseView}
        />
      )}
      <div className="view" role="tabpanel" translate="no" aria-label={VIEW_TABLE[view].label}>
        {shown && (
          <SceneContext value={shown}>
            <Panel key={shown.stage.timeline.id} view={view} />
          </SceneContext>
        )}
      </div>
      {children}
    </aside>
  );
}
