// The one snapshot of the state that every view is drawn from.

import { createContext, use } from 'react';
import type { Marks } from '../../core/confluence/index.ts';
import type { Redex } from '../../core/reduction/index.ts';
import type { Definitions, Path } from '../../core/syntax/index.ts';
import type { Passage } from '../../state/history/lines.ts';
import type { Slide } from '../../state/session.ts';
import type { AppState, Stage } from '../../state/store/store.ts';
import type { Situation } from '../../teaching/index.ts';
import type { Script, Shown } from '../../text/index.ts';

/** What a click on the term does. An exercise hides the redexes: `guess` asks for the next, `hint` shows only that. */
export type Tool = 'contract' | 'mark' | 'ask' | 'guess' | 'hint' | 'none';

export interface Target {
  readonly node: Shown;
  readonly redex: Redex | null;
  /** A `candidate` is not given away as a redex or as none. */
  readonly kind: 'next' | 'other' | 'candidate';
  /** It has no mark until it is pointed at or asked for. */
  readonly isQuiet: boolean;
  /** It is a single step of a call or a jump, so a click on its text means the next move, if it is in that. */
  readonly isPartOfMove: boolean;
  /** From 1: the next move, the other marked targets in reading order, and then the quiet ones. */
  readonly number: number;
}

export interface Targets {
  /** The node that the next move rewrites or that hides it, if that may be shown. */
  readonly nextNode: Shown | null;
  /** In reading order. */
  readonly list: readonly Target[];
  readonly byNode: ReadonlyMap<Shown, Target>;
  /** How many redexes each folded node hides, up to `MANY_HIDDEN`. */
  readonly hidden: ReadonlyMap<Shown, number>;
}

export interface Scene
  extends Situation,
    Pick<AppState, 'mode' | 'exercise' | 'verdict' | 'opened' | 'selected' | 'showsAll' | 'over'> {
  readonly stage: Stage;
  readonly slide: Slide;
  readonly script: Script;
  readonly definitions: Definitions;
  readonly caption: string;
  /** Whether the view has the stage, and the board is only its term and one sentence. */
  readonly leads: boolean;
  readonly nodes: readonly Shown[];
  /** Whether parts are left out. */
  readonly isPartial: boolean;
  readonly tool: Tool;
  readonly targets: Targets;
  readonly marks: Marks;
  /** When presenting: the skip or parallel step that the clicker takes next, in place of `next`. */
  readonly leap: Passage | null;
  /** Whether `next` is a step of the prepared branch that the strategy would not take here. */
  readonly isOutOfTurn: boolean;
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
  /** Whether the answer, or that for one line, is right and will be handed in. */
  stands(line?: number): boolean;
  /** Whether the page has shown its own, after which no answer counts. */
  readonly isShown: boolean;
  readonly onward: { readonly label: string; go(): void } | null;
}

export const SheetContext = createContext<SheetPlace>({
  key: '',
  text: '',
  stands: () => false,
  isShown: false,
  onward: null,
});
