// A name that has been clicked: its definition, and the ways over it and into it.

import { type ReactNode, useState } from 'react';
import { callHeadedBy, missingArguments, takesMoves } from '../../../core/reduction/index.ts';
import { definitionOf, isValue } from '../../../core/syntax/index.ts';
import { isSteppedOverBy } from '../../../state/pace.ts';
import { open, select } from '../../../state/store/looking.ts';
import { setSteppedOver } from '../../../state/store/pacing.ts';
import { takeCall } from '../../../state/store/stepping.ts';
import type { Shown } from '../../../text/index.ts';
import { Definition, nameOf } from '../../shared/Definition.tsx';
import { useScene } from '../../shared/scene.ts';

export function NameCard({ node }: { node: Shown }): ReactNode {
  const { stage, definitions, exercise, over, strategy } = useScene();
  const defined = definitionOf(node.term);
  const [names, setNames] = useState([defined.name]);
  const isCallable = missingArguments(node.term) > 0 || !isValue(node.term);
  const call = isCallable && exercise === null ? callHeadedBy(stage.term, node.path) : null;
  const add = (inner: Shown): void => setNames([...new Set([...names, nameOf(inner)])]);
  return (
    <div className="card-note">
      {names.map((name) => (
        <Definition key={name} name={name} definitions={definitions} onName={add} />
      ))}
      <p className="actions">
        {call?.isComplete && (
          <button type="button" onClick={() => takeCall(defined, call, true)}>
            Step over
          </button>
        )}
        {call?.isReady && (
          <button type="button" onClick={() => takeCall(defined, call, false)}>
            Step into
          </button>
        )}
        {exercise === null && (
          <button type="button" className="quiet" onClick={() => open(node.path)}>
            Unfold it
          </button>
        )}
        {isCallable && exercise === null && takesMoves(strategy) && (
          <label>
            <input
              type="checkbox"
              checked={isSteppedOverBy(over, defined)}
              onChange={({ target }) => setSteppedOver(defined, target.checked)}
            />
            Step over every call
          </label>
        )}
        <button type="button" className="quiet" onClick={() => select(null)}>
          Close
        </button>
      </p>
    </div>
  );
}
