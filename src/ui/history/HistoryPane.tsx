// The steps of the current branch, each one clickable.

import { memo, type ReactNode, useCallback, useDeferredValue, useLayoutEffect, useRef, useState } from 'react';
import { ruleLabel } from '../../core/explaining/rule-texts.ts';
import { formatCount } from '../../core/limits.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import type { Timeline } from '../../state/history/timeline.ts';
import { keyOf, type Position, samePosition, stepsTo } from '../../state/history/tree.ts';
import { pairToJoin } from '../../state/join-diagram.ts';
import { togglePick } from '../../state/store/looking.ts';
import { goTo, goToStep, switchBranch } from '../../state/store/stepping.ts';
import { useApp } from '../shared/use-app.ts';
import { useTask } from '../shared/use-task.ts';
import { Branches } from './Branches.tsx';
import { type Entry, type Listing, listHistory } from './entries.ts';
import { ParallelSteps } from './ParallelSteps.tsx';

/** A branch longer than this gets a slider. */
const LONG = 40;

const TermRow = memo(function TermRow({
  entry,
  listing,
  definitions,
  pair,
}: {
  entry: Entry & { kind: 'term' };
  listing: Listing;
  definitions: Definitions;
  pair: readonly Position[] | null;
}): ReactNode {
  const { position, steps, move, label, forks = [], twin } = entry;
  const isCurrent = useApp(({ slide }) => samePosition(slide.history.cursor, position));
  return (
    <li>
      {move?.kind === 'parallel' && <ParallelSteps {...{ listing, position, definitions }} marks={move.marks} />}
      <div className="row">
        {pair && (
          <input
            type="checkbox"
            aria-label={`Join term ${steps}`}
            checked={pair.some((it) => samePosition(it, position))}
            onChange={() => togglePick(pair, position)}
          />
        )}
        <button
          type="button"
          className="entry"
          aria-current={isCurrent}
          title={label?.text}
          onClick={() => goTo(position)}
        >
          <span className="number">{formatCount(steps)}</span>{' '}
          <span className={`rule${move?.kind === 'redex' ? ' chosen' : ''}`}>
            {label?.rule ? ruleLabel(label.rule) : move ? '⇒' : 'start'}
          </span>{' '}
          <code>{label?.text}</code>
        </button>
        {twin && (
          <button
            type="button"
            className="twin"
            title={`The same term is on branch ${twin.branch}`}
            aria-label={`Same term on branch ${twin.branch}`}
            onClick={() => goTo(twin.position)}
          >
            = {twin.branch}
          </button>
        )}
      </div>
      {forks.length > 0 && (
        <p className="forks">
          {forks.map(({ name, tip }) => (
            <button key={name} type="button" className="link" onClick={() => switchBranch(tip)}>
              branch {name} forks here
            </button>
          ))}
        </p>
      )}
    </li>
  );
});

function Steps({ timeline, definitions }: { timeline: Timeline; definitions: Definitions }): ReactNode {
  const slide = useApp((state) => state.slide);
  const { history } = slide;
  // In an exercise, later steps would give the answer away.
  const isExercise = useApp(({ exercise }) => exercise !== null);
  const end = isExercise ? history.cursor : history.tip;
  const [unfolded, setUnfolded] = useState<readonly Position[]>([]);
  const list = useCallback(
    () => listHistory(history, timeline, definitions, unfolded, end),
    [history, timeline, definitions, unfolded, end],
  );
  const { value: listing, error } = useTask(useDeferredValue(list));

  const scroller = useRef<HTMLOListElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it follows the cursor, once its row is there
  useLayoutEffect(() => {
    // After the frame, since measuring would otherwise lay out the whole page in the middle of a step.
    const timer = setTimeout(() => {
      const [frame, row] = [scroller.current, scroller.current?.querySelector<HTMLElement>('[aria-current=true]')];
      if (!frame || !row) return;
      const MARGIN = 44;
      frame.scrollTop = Math.min(
        row.offsetTop - MARGIN,
        Math.max(frame.scrollTop, row.offsetTop + row.offsetHeight + MARGIN - frame.clientHeight),
      );
    }, 30);
    return () => clearTimeout(timer);
  }, [listing?.history]);

  if (listing === null) return error && <p className="muted">This branch cannot be replayed. {error}</p>;
  const pair = slide.view === 'join' && !isExercise ? pairToJoin(slide) : null;
  const length = stepsTo(history, end);
  return (
    <>
      {length > LONG && (
        <input
          type="range"
          aria-label="Place in this branch"
          min={0}
          max={length}
          value={stepsTo(history, history.cursor)}
          onChange={({ target }) => goToStep(target.valueAsNumber)}
        />
      )}
      <ol className="entries" ref={scroller} translate="no">
        {listing.entries.map((entry) =>
          entry.kind === 'term' ? (
            <TermRow key={keyOf(entry.position)} {...{ entry, listing, definitions, pair }} />
          ) : (
            <li key={keyOf(entry.position)} className="fold">
              <button type="button" className="link" onClick={() => setUnfolded([...unfolded, entry.position])}>
                ⋯ {formatCount(entry.count)} more
              </button>
            </li>
          ),
        )}
      </ol>
      {history.segments.size === 0 && (
        <p className="muted">
          Your steps will be listed here. Go back and pick another redex, and the history branches.
        </p>
      )}
      {!isExercise && <Branches listing={listing} />}
    </>
  );
}

export function HistoryPane(): ReactNode {
  const timeline = useApp(({ stage }) => stage?.timeline);
  const definitions = useApp(({ program }) => program?.definitions);
  return (
    <>
      <div className="pane-head">
        <h2 className="heading">History</h2>
      </div>
      {timeline && definitions && <Steps key={timeline.id} timeline={timeline} definitions={definitions} />}
    </>
  );
}
