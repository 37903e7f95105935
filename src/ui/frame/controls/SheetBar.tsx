// The questions of a sheet, each marked once it is done.

import { type ReactNode, useEffect, useRef } from 'react';
import { choosePage } from '../../../state/store/exercising.ts';
import type { Progress, Sheet } from '../use-sheet.ts';

const WORDS: Readonly<Record<Progress, string>> = {
  right: ', right',
  shown: ', answer shown',
  begun: ', begun',
  open: '',
};

export function SheetBar({ sheet: { pages, key, handIn } }: { sheet: Sheet }): ReactNode {
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    if (key) list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [key]);
  let number = 0;
  return (
    <div className="sheet-bar">
      <nav ref={list} aria-label="Questions">
        {pages.map(({ page, progress }) => {
          number += +(progress !== null);
          return (
            <button
              key={page.key}
              type="button"
              className={`quiet ${progress ?? ''}`}
              aria-current={page.key === key}
              aria-label={progress ? `Question ${number}${WORDS[progress]}` : 'Example'}
              onClick={() => choosePage(page)}
            >
              {progress === null ? '·' : progress === 'right' ? '✓' : number}
            </button>
          );
        })}
      </nav>
      <button type="button" title="Copy a link that holds your answers" onClick={handIn}>
        Hand in
      </button>
    </div>
  );
}
