// The current term, prepared once for all the views of it.

import { createContext, use } from 'react';
import { Quoter } from '../../core/explaining/quoting.ts';
import type { Situation } from '../../core/explaining/why.ts';
import { show } from '../../core/printing/show.ts';
import type { Shown } from '../../core/printing/shown.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import type { Strategy } from '../../core/reduction/strategies.ts';
import type { Path } from '../../core/syntax/path.ts';
import type { Stage } from '../../state/store/store.ts';

export interface Scene extends Situation {
  readonly stage: Stage;
  readonly definitions: Definitions;
  readonly opened: ReadonlySet<Path>;
  readonly nodes: readonly Shown[];
  /** Whether parts are left out. */
  readonly isPartial: boolean;
}

/** A term of up to this many nodes is shown whole. */
const WHOLE = 3000;
/** Of a larger one, about this many before the redex, in it and after it. */
const PART = 70;

export function sceneOf(stage: Stage, definitions: Definitions, opened: ReadonlySet<Path>, strategy: Strategy): Scene {
  const { term, next, timeline } = stage;
  const whole = (next?.path.length ?? 0) > WHOLE ? null : show(term, { definitions, opened, budget: WHOLE });
  const isPartial = whole === null || whole.some(({ form }) => form === 'elided');
  const nodes =
    whole && !isPartial ? whole : show(term, { definitions, opened, budget: PART, focus: next?.path ?? '' });
  return {
    stage,
    definitions,
    opened,
    nodes,
    isPartial,
    quoter: new Quoter(nodes, definitions),
    strategy,
    whatIf: timeline.whatIf,
    next,
  };
}

export const SceneContext = createContext<Scene | null>(null);
export const useScene = (): Scene => use(SceneContext) as Scene;
