import type { ReactNode } from 'react';
import { keyOnScreen, pagesIn } from '../../../state/store/exercising.ts';
import { isSheet } from '../../../state/store/store.ts';
import { useApp } from '../use-app.ts';
import { CommandButton } from './CommandButton.tsx';
import { COMMANDS } from './commands.ts';

/** Pages through the terms of the program, or the questions of a sheet. */
export function TermChooser(): ReactNode {
  const count = useApp((state) => (isSheet(state) ? pagesIn(state).length : (state.program?.terms.length ?? 0)));
  const index = useApp((state) =>
    isSheet(state) ? pagesIn(state).findIndex(({ key }) => key === keyOnScreen(state)) : state.termIndex,
  );
  if (count < 2) return null;
  return (
    <div className="term-chooser">
      <CommandButton command={COMMANDS.previousTerm} className="quiet symbol">
        ‹
      </CommandButton>
      <span translate="no">
        {index + 1} of {count}
      </span>
      <CommandButton command={COMMANDS.nextTerm} className="quiet symbol">
        ›
      </CommandButton>
    </div>
  );
}
