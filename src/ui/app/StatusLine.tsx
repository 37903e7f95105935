// Where the reduction stands, for the eye and for screen readers.

import { memo, type ReactNode, useDeferredValue, useMemo } from 'react';
import { ruleLabel, STRATEGY_TEXTS } from '../../core/explaining/rule-texts.ts';
import { counted, formatCount } from '../../core/limits.ts';
import { stepsTo } from '../../state/history/tree.ts';
import { setExercise } from '../../state/store/exercising.ts';
import { foldAll } from '../../state/store/looking.ts';
import { type Scene, useScene } from '../shared/scene.ts';
import type { Targets } from '../shared/targets.ts';
import { useApp } from '../shared/use-app.ts';
import { Definitions } from '../term/Definitions.tsx';
import { TypeLine } from '../term/TypeLine.tsx';

function hintFor({ tool, list }: Targets, isFresh: boolean, isPartial: boolean): string {
  if (tool === 'mark') return 'A click marks a redex';
  if (tool === 'ask') return 'A click asks why';
  if (tool !== 'contract') return '';
  if (isPartial) return 'Large term: click … for more';
  if (isFresh && list.length > 0) return 'Press Step, or click a redex';
  return list.length > 1
    ? `${counted(list.length, 'redex', 'redexes')}: click ${list.length === 2 ? 'either' : 'any'}`
    : '';
}

const Announcer = memo(function Announcer({
  steps,
  scene: { stage, quoter, next },
}: {
  steps: number;
  scene: Scene;
}): ReactNode {
  const isQuiet = useApp(({ playing, stepsPerSecond }) => playing !== null && stepsPerSecond > 1);
  const isExercise = useApp(({ exercise }) => exercise !== null);
  const by = stage.arrival ? `, by ${ruleLabel(stage.arrival.redex.rule)}` : '';
  const outlook = isExercise ? '' : next ? ` Next rule: ${ruleLabel(next.rule)}.` : ' The strategy stops here.';
  return (
    <p className="unseen" aria-live="polite" aria-atomic="true">
      {!isQuiet && `After ${counted(steps, 'step')}${by}: ${quoter.print('', 160)}.${outlook}`}
    </p>
  );
});

export function StatusLine({ targets }: { targets: Targets }): ReactNode {
  const scene = useScene();
  const { opened, isPartial, strategy } = scene;
  const steps = useApp(({ slide: { history } }) => stepsTo(history, history.cursor));
  const announced = useDeferredValue(useMemo(() => ({ steps, scene }), [steps, scene]));
  const isFresh = useApp(({ slide }) => slide.history.segments.size === 0);
  const busy = useApp((state) => state.busy);
  const isPresenting = useApp(({ mode }) => mode === 'present');
  const isStale = useApp(({ readError }) => readError !== null);
  const isExercise = useApp(({ exercise }) => exercise !== null);
  const hint = busy
    ? `${busy.label}… ${busy.progress > 0 ? formatCount(busy.progress) : ''}`
    : hintFor(targets, isFresh, isPartial);
  return (
    <div className="status">
      <strong>Step {formatCount(steps)}</strong>
      {strategy !== 'value' && <span className="chip">{STRATEGY_TEXTS[strategy].label}</span>}
      {isStale ? (
        <span className="hint problem">The program has an error: this is its last readable term</span>
      ) : (
        <span className="hint">{isPresenting && !busy ? <Definitions /> : hint}</span>
      )}
      {opened.size > 0 && (
        <button type="button" className="link" onClick={foldAll}>
          Fold again
        </button>
      )}
      {isExercise && (
        <button type="button" className="link" onClick={() => setExercise(null)}>
          End exercise
        </button>
      )}
      <TypeLine />
      <Announcer {...announced} />
    </div>
  );
}
