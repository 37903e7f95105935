// The bar above the three views of confluence, with the switch between them.

import type { ReactNode } from 'react';
import { setView } from '../../state/store/looking.ts';
import { useScene } from './scene.ts';

const CONFLUENCE_VIEWS = { join: 'Join', graph: 'Graph', parallel: 'Parallel' } as const;

export function ConfluenceBar({ children }: { children?: ReactNode }): ReactNode {
  const { slide, mode } = useScene();
  return (
    <div className="view-bar">
      {mode === 'explore' && (
        <fieldset className="joined pace" aria-label="Views of confluence">
          {(Object.keys(CONFLUENCE_VIEWS) as (keyof typeof CONFLUENCE_VIEWS)[]).map((view) => (
            <button key={view} type="button" aria-pressed={view === slide.view} onClick={() => setView(view)}>
              {CONFLUENCE_VIEWS[view]}
            </button>
          ))}
        </fieldset>
      )}
      {children}
    </div>
  );
}
