// The one snapshot of the state that every view is drawn from.

import { createContext, use } from 'react';
import type { Marks } from '../../core/confluence/parallel.ts';
import type { Situation } from '../../core/explaining/why.ts';
import type { Shown } from '../../core/printing/shown.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import type { Path } from '../../core/syntax/path.ts';
import type { Passage } from '../../state/history/lines.ts';
import type { Slide } from '../../state/session.ts';
import type { AppState, Stage } from '../../state/store/store.ts';
import type { Targets, Tool } from './targets.ts';

export interface Scene
  extends Situation,
    Pick<AppState, 'mode' | 'exercise' | 'verdict' | 'opened' | 'selected' | 'showsAll' | 'over'> {
  readonly stage: Stage;
  readonly slide: Slide;
  readonly definitions: Definitions;
  readonly caption: string;
  readonly nodes: readonly Shown[];
  /** Whether parts are left out. */
  readonly isPartial: boolean;
  readonly tool: Tool;
  readonly targets: Targets;
  readonly marks: Marks;
  /** When presenting: the skip or parallel step that the clicker takes next, in place of `next`. */
  readonly leap: Passage | null;
  /** The throw that the next move carries along, if that may be shown. */
  readonly thrown: Path | null;
  /** The same, where the move discards what stands around it. */
  readonly jumping: Path | null;
  /** Whether steps come too fast to be animated. */
  readonly isHurried: boolean;
}

export const SceneContext = createContext<Scene | null>(null);
export const useScene = (): Scene => use(SceneContext) as Scene;

/** The question on screen, among those of its sheet. */
export interface SheetPlace {
  /** The key of its answer, and the text that has been given. */
  readonly key: string;
  readonly text: string;
  readonly onward: { readonly label: string; go(): void } | null;
}

export const SheetContext = createContext<SheetPlace>({ key: '', text: '', onward: null });
