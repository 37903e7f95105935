// Where the reduction stands, for the eye and for screen readers.

import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { takesMoves } from '../../core/reduction/index.ts';
import { counted, formatCount } from '../../core/support/index.ts';
import { stepsTo } from '../../state/history/tree.ts';
import { isBesideGoing } from '../../state/store/beside.ts';
import { setExercise } from '../../state/store/exercising.ts';
import { foldAll, toggleShowingAll } from '../../state/store/looking.ts';
import { goToLine } from '../../state/store/stepping.ts';
import { isSheet } from '../../state/store/store.ts';
import { moveLabel, traitsOf } from '../../teaching/index.ts';
import { Prose } from '../shared/Prose.tsx';
import { type Scene, useScene } from '../shared/scene.ts';
import { views } from './late.tsx';
import { useApp } from './use-app.ts';

const TypeLine = views.part((it) => it.TypeLine);

/** A branch longer than this gets a slider. */
const LONG = 40;

function hintFor({ tool, targets, isPartial, slide }: Scene): string {
  if (tool === 'mark') return 'a click marks a redex';
  if (tool === 'ask') return 'a click asks why';
  if (tool !== 'contract') return '';
  if (isPartial) return 'large term: click … for more';
  return slide.history.segments.size === 0 && targets.nextNode ? 'press Step, or click a redex' : '';
}

export function Announcer(): ReactNode {
  const { stage, quoter, next, exercise } = useDeferredValue(useScene());
  const isQuiet = useApp(({ playing, stepsPerSecond }) => playing !== null && stepsPerSecond > 1);
  const term = useMemo(() => quoter.print('', 160), [quoter]);
  const by = stage.arrival ? `, by ${moveLabel(stage.arrival.move)}` : '';
  const outlook = exercise
    ? ''
    : next
      ? ` Next: ${moveLabel(next)}.`
      : stage.next || isBesideGoing(stage)
        ? ''
        : ' The strategy stops here.';
  return (
    <p translate="no" className="unseen announcer" aria-live="polite" aria-atomic="true">
      {!isQuiet && `After ${counted(stage.steps, 'step')}${by}: ${term}.${outlook}`}
    </p>
  );
}

/** "Step 5", or where lines are more than steps, "Line 5, after 31 single steps". */
export function Place(): ReactNode {
  const { stage, slide } = useScene();
  const { current, steps, run } = stage;
  const busy = useApp((state) => state.busy);
  const countsLines = steps !== current.number || takesMoves(run.strategy);
  return (
    <span className="place" translate="no">
      <strong>{`${countsLines ? 'Line' : 'Step'} ${formatCount(current.number)}`}</strong>
      {slide.overtime > 0 && (
        <span>{`, and ${formatCount(current.number + slide.overtime)} in the second column`}</span>
      )}
      {busy ? (
        <span>{` · ${busy.label}… ${busy.progress > 0 ? formatCount(busy.progress) : ''}`}</span>
      ) : (
        countsLines && steps > 0 && <span className="single">{`, after ${counted(steps, 'single step')}`}</span>
      )}
    </span>
  );
}

export function StatusLine(): ReactNode {
  const scene = useScene();
  const { opened, slide, stage, exercise, targets, showsAll, tool } = scene;
  const isPartOfSheet = useApp(isSheet);
  const isStale = useApp(({ readError }) => readError !== null);
  // In an exercise, later lines would give the answer away.
  const length = exercise ? stage.current.number : stepsTo(slide.history, slide.history.tip);
  const quiet = tool === 'contract' ? targets.list.filter(({ isQuiet }) => isQuiet).length : 0;
  const hint = isStale ? 'the program has an error: this is its last readable term' : hintFor(scene);
  return (
    <div className="status" translate="no">
      {traitsOf(exercise)?.showsPlace !== false && <Place />}
      {length > LONG && !exercise ? (
        <input
          type="range"
          aria-label="Place in this branch"
          min={0}
          max={length}
          value={stage.current.number}
          onChange={({ target }) => goToLine(target.valueAsNumber)}
        />
      ) : (
        length > stage.current.number && (
          <button type="button" className="link" title="Go to the end of this branch" onClick={() => goToLine(length)}>
            {length - stage.current.number} ahead
          </button>
        )
      )}
      <span className={`hint${isStale ? ' problem' : ''}`}>{hint && <Prose text={hint} />}</span>
      {(quiet > 0 || (showsAll && tool === 'contract')) && (
        <button
          type="button"
          className="link"
          title="Mark the redexes under a λ and inside names too (A)"
          onClick={toggleShowingAll}
        >
          {showsAll ? 'fewer marks' : `${formatCount(quiet)} more ${quiet === 1 ? 'redex' : 'redexes'}`}
        </button>
      )}
      {opened.size > 0 && (
        <button type="button" className="link" onClick={foldAll}>
          Fold again
        </button>
      )}
      {exercise && !isPartOfSheet && (
        <button type="button" className="link" onClick={() => setExercise(null)}>
          End exercise
        </button>
      )}
      <TypeLine />
    </div>
  );
}
