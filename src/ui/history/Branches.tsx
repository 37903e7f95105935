// The branches of the history, to switch between, delete and join.

import type { ReactNode } from 'react';
import { formatCount } from '../../core/limits.ts';
import { keyOf, samePosition } from '../../state/history/tree.ts';
import { joinPositions } from '../../state/store/looking.ts';
import { removeBranch, switchBranch } from '../../state/store/stepping.ts';
import type { Listing } from './entries.ts';

export function Branches({ listing: { branches, history } }: { listing: Listing }): ReactNode {
  if (branches.length < 2) return null;
  return (
    <div className="branches">
      <h2 className="heading">Branches</h2>
      <ul>
        {branches.map(({ name, tip, steps, text }) => (
          <li key={keyOf(tip)}>
            <button
              type="button"
              className="entry"
              aria-current={samePosition(tip, history.tip)}
              aria-label={`Branch ${name}, of length ${steps}, ends in ${text}`}
              onClick={() => switchBranch(tip)}
            >
              <span className="branch-name">{name}</span>
              <code>{text}</code>
              <span className="number">{formatCount(steps)}</span>
            </button>
            <button
              type="button"
              className="quiet symbol"
              aria-label={`Delete branch ${name}`}
              title="Delete this branch"
              onClick={() => removeBranch(tip)}
            >
              ✕
            </button>
          </li>
        ))}
      </ul>
      <button type="button" onClick={() => joinPositions([])}>
        {branches.length === 2 ? 'Join the two branches' : 'Join with the latest other branch'}
      </button>
    </div>
  );
}
