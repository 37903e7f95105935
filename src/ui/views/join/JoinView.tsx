// How two of the user's choices meet again.

import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { firstRedexes } from '../../../core/reduction/index.ts';
import { counted } from '../../../core/support/index.ts';
import { equal } from '../../../core/syntax/index.ts';
import { pairToJoin } from '../../../state/history/branches.ts';
import { forkOf, keyOf, movesBetween, type Position, samePosition } from '../../../state/history/tree.ts';
import { closingLength, type JoinDiagram, joinDiagram } from '../../../state/join-diagram.ts';
import { follow, forkAndJoin } from '../../../state/store/stepping.ts';
import { Diagram, pressable } from '../../shared/diagram/Diagram.tsx';
import { type Arrow, arrow, boundsOf, loop } from '../../shared/diagram/geometry.ts';
import { ArrowLine, figureColumns, plainText, TermBox } from '../../shared/diagram/TermBox.tsx';
import { useScene } from '../../shared/scene.ts';
import { useTask } from '../../shared/use-task.ts';
import { type FigureEdge, type JoinFigure, joinFigure, UNFOLD_STEPS } from './join-figure.ts';

function verdictOn(diagram: JoinDiagram): string {
  const { status, nearest, endsApart } = diagram;
  if (status === 'apart')
    return `No common reduct exists${endsApart ? ': they end in two different normal forms' : ''}. Confluence fails.`;
  if (status === 'unknown')
    return endsApart
      ? 'They reach two different normal forms, so confluence fails. No common reduct was found.'
      : 'No common reduct was found yet: the search met its limits.';
  if (status === 'one-path') return 'One term was reached from the other, so it is a reduct of both.';
  if (status === 'met') return 'Both paths have arrived at the same term.';
  const [left, right] = [0, 1].map((side) => closingLength(diagram, side));
  const unit = diagram.byMoves ? 'move' : 'step';
  if (left < 0 || right < 0)
    return `They meet after ${counted(Math.max(left, right), unit)} on the ${left < 0 ? 'right' : 'left'}, in a term that the other side has passed.`;
  return `They meet after ${counted(left, unit)} on the left and ${counted(right, unit)} on the right${nearest ? ', the nearest meeting point' : ''}.`;
}

/** How far a side that is a single edge bows out, to keep the figure a diamond. */
const BOW = 260;

function arrowOf({ from, to, side }: FigureEdge): Arrow {
  if (from === to) return loop(from.box);
  const isWholeSide = from.role === 'fork' && to.role === 'meeting';
  return arrow(
    from.box,
    to.box,
    isWholeSide ? [{ x: side === 0 ? -BOW : BOW, y: (from.box.y + to.box.y) / 2 }] : [],
    9,
  );
}

function Figure({
  figure: { diagram, terms, edges },
  unfold,
}: {
  figure: JoinFigure;
  unfold(stretch: string): void;
}): ReactNode {
  const { stage } = useScene();
  const goTo = (position: Position): void => {
    const from =
      diagram.picked
        .map((it) => forkOf(diagram.history, it, position))
        .findLast((it) => !samePosition(it, diagram.fork)) ?? diagram.fork;
    follow(from, movesBetween(diagram.history, from, position));
  };
  return (
    <Diagram
      name="join"
      bounds={boundsOf(
        [...terms.map(({ box }) => box), ...edges.map((edge) => ({ ...arrowOf(edge).middle, width: 110, height: 0 }))],
        12,
      )}
      focus={null}
      minScale={0.62}
    >
      {edges.map((edge) => {
        const key = `${keyOf(edge.from.position)} ${keyOf(edge.to.position)} ${edge.side}`;
        const line = arrowOf(edge);
        const { fold, label, isClosing } = edge;
        return (
          <g
            key={key}
            className={fold ? 'edge fold' : undefined}
            {...(fold && pressable(`Unfold ${label.replace('step', 'reduction')}`, () => unfold(fold)))}
          >
            <ArrowLine arrow={line} label={label} className={isClosing ? 'closing' : 'taken'} />
            {fold && <path className="reach screen-only" d={line.line} />}
          </g>
        );
      })}
      {terms.map(({ box, text, position, role, isFinal, term }) => (
        <TermBox
          key={keyOf(position)}
          {...{ box, text, isFinal }}
          className={`${role} ${equal(term, stage.term) ? 'current' : ''}`}
          {...pressable(`Go to ${plainText(text)}`, () => goTo(position))}
        />
      ))}
    </Diagram>
  );
}

function Invitation({ count }: { count: number }): ReactNode {
  const { stage, whatIf } = useScene();
  const redexes = firstRedexes(stage.term, whatIf, 2);
  return (
    <div className="empty">
      <p>
        {count === 1
          ? 'Tick a second line on the board.'
          : 'Go back and pick another redex to start a branch, or tick two lines on the board. This view shows how they meet again.'}
      </p>
      {redexes.length === 2 && (
        <button type="button" onClick={() => forkAndJoin(redexes)}>
          Fork this term at two redexes
        </button>
      )}
    </div>
  );
}

function Join({ pair }: { pair: readonly Position[] }): ReactNode {
  const { stage, definitions, slide, mode } = useScene();
  const { timeline } = stage;
  const columns = figureColumns(mode);
  // The moves that lead to the two terms never change, so later steps need no new search.
  const [fixed] = useState({ pair, history: slide.history, run: stage.run });
  const [isStopped, setStopped] = useState(false);
  const [unfolded, setUnfolded] = useState<ReadonlyMap<string, number>>(new Map());
  const search = useCallback(() => joinDiagram(fixed.history, timeline, fixed.pair, fixed.run), [fixed, timeline]);
  const { value: diagram, error, progress } = useTask(isStopped ? null : search);
  const draw = useMemo(
    () => diagram && (() => joinFigure(diagram, timeline, definitions, unfolded, columns)),
    [diagram, timeline, definitions, unfolded, columns],
  );
  const figure = useTask(draw).value;
  const unfold = (stretch: string): void =>
    setUnfolded((old) => new Map(old).set(stretch, (old.get(stretch) ?? 0) + UNFOLD_STEPS));
  return (
    <>
      <div className="view-bar">
        <strong role="status">
          {error ??
            (diagram
              ? verdictOn(diagram)
              : isStopped
                ? 'Stopped. No common reduct was found yet.'
                : 'Looking for a common reduct…')}
        </strong>
        {!diagram && (progress !== null || isStopped) && (
          <button type="button" onClick={() => setStopped(!isStopped)}>
            {isStopped ? 'Look again' : 'Stop'}
          </button>
        )}
      </div>
      {figure && <Figure figure={figure} unfold={unfold} />}
    </>
  );
}

export function JoinView(): ReactNode {
  const { slide, stage } = useScene();
  const pair = pairToJoin(slide);
  return pair.length < 2 ? (
    <Invitation count={pair.length} />
  ) : (
    <Join key={JSON.stringify([pair, stage.run])} pair={pair} />
  );
}
