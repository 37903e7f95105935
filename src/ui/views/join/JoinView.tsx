// How two choices meet again: those that the user has made, or else two that the current term offers.

import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { takesMoves } from '../../../core/reduction/index.ts';
import type { Task } from '../../../core/support/index.ts';
import { pairToJoin } from '../../../state/history/branches.ts';
import type { Position } from '../../../state/history/tree.ts';
import { type JoinDiagram, joinDiagram } from '../../../state/join-diagram.ts';
import { sidesOf, UNFOLD_STEPS } from '../../../state/join-sides.ts';
import { showArrows } from '../../../state/store/looking.ts';
import { useArrowCount } from '../../shared/built-arrows.ts';
import { ConfluenceBar } from '../../shared/ConfluenceBar.tsx';
import { Room } from '../../shared/diagram/Diagram.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import { useTask } from '../../shared/use-task.ts';
import { choicesIn } from './choices.ts';
import { Diamond } from './Diamond.tsx';
import { sentenceOn, verdictOn } from './join-words.ts';

function Join({ pair }: { pair: readonly Position[] }): ReactNode {
  const scene = useScene();
  const { definitions, slide, mode } = scene;
  // The moves that lead to the two terms never change, so later steps need no new search.
  const [fixed] = useState({ pair, scene });
  const [isStopped, setStopped] = useState(false);
  const [unfolded, setUnfolded] = useState<ReadonlyMap<string, number>>(new Map());
  const { timeline, run, detours } = fixed.scene.stage;
  const isChosen = pair.length > 0 || detours.length > 0;
  const search = useCallback(
    function* (): Task<JoinDiagram | 'none'> {
      const choices = yield* choicesIn(fixed.scene, fixed.pair);
      return choices ? yield* joinDiagram(choices.history, timeline, choices.pair, run) : 'none';
    },
    [fixed, timeline, run],
  );
  const { value, error, progress } = useTask(isStopped ? null : search);
  const diagram = value === 'none' ? null : value;
  const sides = useTask(
    useMemo(
      () => diagram && (() => sidesOf(diagram, timeline, run, unfolded, isChosen)),
      [diagram, timeline, run, unfolded, isChosen],
    ),
  ).value;
  const unfold = (stretch: string): void =>
    setUnfolded((old) => new Map(old).set(stretch, (old.get(stretch) ?? 0) + UNFOLD_STEPS));

  const all = sides
    ? [...sides.legs.flatMap((side) => side.slice(0, 1)), ...sides.legs.flatMap((side) => side.slice(1))]
    : [];
  const count = value === 'none' || error ? 0 : sides ? all.length : Number.POSITIVE_INFINITY;
  useEffect(() => useArrowCount.setState(count), [count]);
  const legs = mode === 'explore' ? all : all.slice(0, slide.arrows ?? all.length);
  const isWhole = legs.length === all.length;
  const fails = diagram?.status === 'apart' || diagram?.endsApart;
  const sentence = sides ? sentenceOn(sides, definitions) : '';
  const waiting = isStopped ? 'Stopped. No common reduct was found yet.' : value ? '' : 'Looking for a common reduct…';
  return (
    <>
      <ConfluenceBar>
        <span className={`verdict${fails ? ' fails' : sentence ? ' aside' : ''}`} role="status">
          {error ?? (diagram ? isWhole && verdictOn(diagram) : waiting)}
        </span>
        {!value && (progress !== null || isStopped) && (
          <button type="button" onClick={() => setStopped(!isStopped)}>
            {isStopped ? 'Look again' : 'Stop'}
          </button>
        )}
        {sides && mode !== 'explore' && (
          <button
            type="button"
            className="quiet"
            aria-pressed={slide.arrows !== null}
            onClick={() => showArrows(slide.arrows === null ? 0 : null)}
          >
            Arrow by arrow
          </button>
        )}
      </ConfluenceBar>
      {value === 'none' && (
        <p className="empty">
          {pair.length === 1
            ? 'Tick a second line on the board.'
            : takesMoves(run.strategy)
              ? 'The blackboard has no choice of move here. Every rule may offer one.'
              : 'This term has at most one redex, so there is no diamond.'}
        </p>
      )}
      {sides && (
        <>
          <Room>{(size) => <Diamond {...{ sides, size, legs, unfold }} />}</Room>
          <p className="view-foot sentence">
            <span className={isWhole ? undefined : 'unsaid'}>
              <Prose text={sentence} />
            </span>
          </p>
        </>
      )}
    </>
  );
}

export function JoinView(): ReactNode {
  const { slide, stage } = useScene();
  const pair = pairToJoin(slide);
  const about = pair.length > 0 ? pair : (stage.detours.at(-1) ?? ['from', stage.current.position]);
  return <Join key={JSON.stringify([about, stage.run])} pair={pair} />;
}
