import type { ReactNode } from 'react';
import { saveWithSetUp } from './menus/exports.ts';
import { useApp } from './use-app.ts';

export function StorageWarning(): ReactNode {
  const what = useApp(({ isStorageWorking, answers }) =>
    isStorageWorking ? null : answers.size > 0 ? 'Your answers are' : 'Your program is',
  );
  return (
    what && (
      <p className="banner" role="alert">
        <span>
          {what} not being kept: this browser’s storage is full or blocked. Deleting drafts under File makes room.
        </span>
        <button type="button" onClick={saveWithSetUp}>
          Save a file
        </button>
      </p>
    )
  );
}
