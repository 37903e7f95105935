// The answer to "why not here?" for the selected subterm, and what can be done with it.

import { type ReactNode, useMemo } from 'react';
import { hasRedex } from '../../../core/reduction/index.ts';
import { open, select } from '../../../state/store/looking.ts';
import { contractRedex, evaluateSubterm } from '../../../state/store/stepping.ts';
import { why } from '../../../teaching/index.ts';
import type { Shown } from '../../../text/index.ts';
import { Definition, nameOf } from '../../shared/Definition.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import { isName } from '../../shared/targets.ts';

function Go({ to, children }: { to: Shown | null | undefined; children: string }): ReactNode {
  return (
    <button type="button" className="quiet" aria-disabled={!to} onClick={() => to && select(to.path)}>
      {children}
    </button>
  );
}

export function WhyCard({ node }: { node: Shown }): ReactNode {
  const scene = useScene();
  const { text, redex } = useMemo(() => why(scene, node.path), [scene, node]);
  return (
    <div className="card-note">
      <p className="one-line">
        <span className="chip selected">why?</span> <code>{scene.quoter.print(node.path, 64)}</code>
      </p>
      <p aria-live="polite">
        <Prose text={text} />
      </p>
      {isName(node) && <Definition name={nameOf(node)} definitions={scene.definitions} />}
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
        {isName(node) && (
          <button type="button" onClick={() => open(node.path)}>
            Unfold it
          </button>
        )}
        <Go to={node.parent}>Wider</Go>
        <Go to={scene.nodes[node.id + 1]}>Next part</Go>
        <button type="button" className="quiet" onClick={() => select(null)}>
          Close
        </button>
      </p>
    </div>
  );
}
