// Beside a line: the branches that fork there, and another branch that has the same term.

import { Fragment, type ReactNode } from 'react';
import { counted } from '../../../core/support/index.ts';
import type { Line } from '../../../state/history/lines.ts';
import { keyOf, samePosition } from '../../../state/history/tree.ts';
import { joinPositions } from '../../../state/store/looking.ts';
import { goTo, removeBranch, switchBranch } from '../../../state/store/stepping.ts';
import { Menu, MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import type { Forks } from './forks.ts';

export function LineNotes({ line: { position }, forks }: { line: Line; forks: Forks | null }): ReactNode {
  if (forks === null) return null;
  const own = forks.branches.find(({ tip }) => samePosition(tip, forks.tip));
  const others = forks.branches.filter((branch) => branch !== own && samePosition(branch.fork, position));
  const twin = forks.twins.get(keyOf(position));
  return (
    <>
      {others.length > 0 && (
        <Menu
          className="pill"
          name={counted(others.length, 'other branch', 'other branches')}
          label={
            <>
              {others.length} <span className="long">other </span>
              {others.length === 1 ? 'branch' : 'branches'}
            </>
          }
        >
          {others.map(({ name, tip, length, text }) => (
            <Fragment key={name}>
              <MenuItem onChoose={() => switchBranch(tip)} note={<code>{text}</code>}>
                Go to branch {name}, of {counted(length, 'line')}
              </MenuItem>
              <MenuItem onChoose={() => joinPositions([tip, forks.tip])}>Join with branch {name}</MenuItem>
              <MenuItem onChoose={() => removeBranch(tip)}>Delete branch {name}</MenuItem>
            </Fragment>
          ))}
          <MenuHeading>You are on branch {own?.name}</MenuHeading>
          <MenuItem onChoose={() => removeBranch(forks.tip)}>Delete branch {own?.name}</MenuItem>
        </Menu>
      )}
      {twin && (
        <button
          type="button"
          className="pill"
          title={`The same term is on branch ${twin.branch}`}
          aria-label={`Same term on branch ${twin.branch}`}
          onClick={() => goTo(twin.position)}
        >
          = {twin.branch}
        </button>
      )}
    </>
  );
}
