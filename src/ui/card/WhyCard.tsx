// The answer to "why not here?" for the selected subterm, and what can be done with it.

import { type ReactNode, useMemo } from 'react';
import { why } from '../../core/explaining/why.ts';
import { type Shown, shownAt } from '../../core/printing/shown.ts';
import { hasRedex } from '../../core/reduction/contents.ts';
import type { Path } from '../../core/syntax/path.ts';
import { open, select } from '../../state/store/looking.ts';
import { contractRedex, evaluateSubterm } from '../../state/store/stepping.ts';
import { Prose } from '../shared/Prose.tsx';
import { useScene } from '../shared/scene.ts';

function Move({ to, children }: { to: Shown | null | undefined; children: string }): ReactNode {
  return (
    <button type="button" className="quiet" aria-disabled={!to} onClick={() => to && select(to.path)}>
      {children}
    </button>
  );
}

export function WhyCard({ path }: { path: Path }): ReactNode {
  const scene = useScene();
  const node = shownAt(scene.nodes[0], path);
  const { text, redex } = useMemo(() => why(scene, node.path), [scene, node]);
  return (
    <div className="card-note">
      <p className="one-line">
        <span className="chip selected">why?</span> <code>{scene.quoter.print(node.path, 64)}</code>
      </p>
      <p aria-live="polite">
        <Prose text={text} />
      </p>
      <p className="actions">
        {redex && (
          <button type="button" onClick={() => contractRedex(redex)}>
            Contract it
          </button>
        )}
        {hasRedex(node.term, scene.whatIf) && (
          <button type="button" onClick={() => evaluateSubterm(node.path)}>
            Evaluate it to its end
          </button>
        )}
        {(node.form === 'name' || node.form === 'operator') && (
          <button type="button" onClick={() => open(node.path)}>
            Unfold it
          </button>
        )}
        <Move to={node.parent}>Wider</Move>
        <Move to={scene.nodes[node.id + 1]}>Next part</Move>
        <button type="button" className="quiet" onClick={() => select(null)}>
          Close
        </button>
      </p>
    </div>
  );
}
