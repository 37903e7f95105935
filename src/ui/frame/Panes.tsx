// How the width of the window is shared between the program, the board and the view.

import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useRef } from 'react';
import { getState, isSheet } from '../../state/store/store.ts';
import { prefer, usePreferences } from '../shared/preferences.ts';
import { useWindowWidth } from '../shared/type-sizes.ts';
import { useApp } from './use-app.ts';

const LEAST = { program: 170, board: 500, view: 230 };
const FOLDED = 36;
/** A wide view that would get less than this has the editor's room too. */
const WIDE_ENOUGH = 480;
const KEY_STEP = 24;
const [EDITOR_CELL, EDITOR_MARGINS] = [8.5, 48];

/** A comment that is longer than this may wrap. */
const COMMENT_COLUMNS = 46;
const columnsOf = (line: string, withComment: boolean): number =>
  Math.max(line.split('--')[0].length, withComment ? Math.min(line.length, COMMENT_COLUMNS) : 0);

/** Of the program as it was opened, since typing must move no pane: its longest line, and whether it is a sheet. */
function useOpened(withComments: boolean): { columns: number; isSheet: boolean } {
  const openings = useApp((state) => state.openings);
  return useMemo(() => {
    const lines = openings > 0 ? getState().source.slice(0, 20_000).split('\n') : [];
    return {
      columns: Math.max(0, ...lines.map((line) => columnsOf(line, withComments))),
      isSheet: isSheet(getState()),
    };
  }, [openings, withComments]);
}

const between = (least: number, wanted: number, most: number): number =>
  Math.round(Math.max(least, Math.min(wanted, most)));

/** `tabs` is the width of a narrow view. The tabs keep to it, so that they stay put when a wide view opens. */
export function usePaneWidths(isWide: boolean): { program: number; view: number; tabs: number; isFolded: boolean } {
  const total = useWindowWidth();
  const { widths, isProgramFolded } = usePreferences();
  const opened = useOpened(!isWide);
  const wanted =
    widths.program ??
    between(Math.max(230, total * 0.2), opened.columns * EDITOR_CELL + EDITOR_MARGINS, Math.max(230, total * 0.31));
  const open = between(LEAST.program, wanted, total - LEAST.board - LEAST.view);
  const isFolded = isProgramFolded ?? (opened.isSheet || (isWide && total - open - LEAST.board < WIDE_ENOUGH));
  const program = isFolded ? FOLDED : open;
  const fitted = (width: number): number => between(LEAST.view, width, total - program - LEAST.board);
  const narrow = fitted(widths.view ?? total * 0.285);
  const view = isWide ? fitted(widths.wideView ?? (total - program) * 0.58) : narrow;
  return { program, isFolded, view, tabs: narrow };
}

/** The edge of a pane. A drag or the arrows move it, and a double click puts it back. */
export function Splitter({ pane, width }: { pane: 'program' | 'view' | 'wideView'; width: number }): ReactNode {
  const grip = useRef<{ x: number; width: number } | null>(null);
  const direction = pane === 'program' ? 1 : -1;
  const resize = (wanted: number | undefined): void =>
    prefer(({ widths }) => ({ widths: { ...widths, [pane]: wanted } }));
  const onPointerDown = (event: PointerEvent): void => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x: event.clientX, width };
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const change = { ArrowRight: KEY_STEP, ArrowLeft: -KEY_STEP }[event.key];
    if (change === undefined) return;
    event.preventDefault();
    resize(width + direction * change);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: an hr cannot be moved
    <div
      className="splitter"
      role="separator"
      aria-orientation="vertical"
      aria-label={pane === 'program' ? 'Width of the editor' : 'Width of the view'}
      aria-valuenow={width}
      aria-valuemax={innerWidth}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={({ clientX }) =>
        grip.current && resize(grip.current.width + direction * (clientX - grip.current.x))
      }
      onLostPointerCapture={() => {
        grip.current = null;
      }}
      onDoubleClick={() => resize(undefined)}
      onKeyDown={onKeyDown}
    />
  );
}

export const unfoldProgram = (): void => prefer({ isProgramFolded: false });

export const FoldedProgram = (): ReactNode => (
  <aside className="folded-program" aria-label="Folded editor">
    <button type="button" className="quiet" aria-label="Show the editor" onClick={unfoldProgram}>
      <span className="heading">Program</span>
    </button>
  </aside>
);
