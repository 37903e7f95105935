// The column beside the board: the tabs, and the view that is chosen.

import { memo, type ReactNode, use, useDeferredValue } from 'react';
import type { View } from '../../text/index.ts';
import { Guard } from '../shared/Guard.tsx';
import { SceneContext } from '../shared/scene.ts';
import { GraphView } from '../views/graph/GraphView.tsx';
import { JoinView } from '../views/join/JoinView.tsx';
import { ParallelView } from '../views/parallel/ParallelView.tsx';
import { RulesSheet } from '../views/rules/RulesSheet.tsx';
import { StackView } from '../views/stack/StackView.tsx';
import { TreeView } from '../views/tree/TreeView.tsx';
import { TypingView } from '../views/typing/TypingView.tsx';
import { CommandButton } from './controls/CommandButton.tsx';
import { COMMANDS } from './controls/commands.ts';
import { Tabs } from './Tabs.tsx';
import { useApp } from './use-app.ts';
import { chooseTab, tabOf, VIEW_TABLE, viewsOnOffer } from './view-table.ts';

const CONTENTS: Readonly<Record<View, () => ReactNode>> = {
  tree: TreeView,
  stack: StackView,
  graph: GraphView,
  join: JoinView,
  parallel: ParallelView,
  typing: TypingView,
  proof: TypingView,
  rules: RulesSheet,
};

const Panel = memo(function Panel({ view }: { view: View }): ReactNode {
  const Content = CONTENTS[view];
  return (
    <Guard key={view === 'proof' ? 'typing' : view}>
      <Content />
    </Guard>
  );
});

export function ViewPane({ view, canLead }: { view: View; canLead: boolean }): ReactNode {
  const hasTabs = useApp(({ mode }) => mode === 'explore');
  const views = viewsOnOffer(useApp(({ exercise }) => exercise));
  // Beside the board the tree follows a frame later, so that the step itself is painted first.
  const scene = use(SceneContext);
  const deferred = useDeferredValue(scene);
  const shown =
    view === 'tree' && !scene?.leads && deferred?.stage.timeline === scene?.stage.timeline ? deferred : scene;
  return (
    <>
      {hasTabs && (
        <div className="view-head">
          <Tabs
            label="Views"
            tabs={[...new Set(views.map(tabOf))].map((tab) => [tab, tab])}
            chosen={tabOf(view)}
            choose={chooseTab}
          />
          {canLead && (
            <CommandButton
              command={{ ...COMMANDS.enlarge, label: scene?.leads ? 'Shrink' : 'Enlarge' }}
              className="quiet lead"
            />
          )}
        </div>
      )}
      <div className="view" role="tabpanel" translate="no" aria-label={VIEW_TABLE[view].label}>
        {shown && (
          <SceneContext value={shown}>
            {/* The tree needs no fresh start, and measuring its frame again would lay out the page at each edit. */}
            <Panel key={view === 'tree' ? view : shown.stage.timeline.id} view={view} />
          </SceneContext>
        )}
      </div>
    </>
  );
}
