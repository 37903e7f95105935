// The picture of a join. Each of its two redexes has a mark of its own: on itself, on its copies and on their arrows.

import { type ReactNode, useMemo } from 'react';
import { finish } from '../../../core/support/index.ts';
import { equal } from '../../../core/syntax/index.ts';
import { forkOf, keyOf, movesBetween, type Position, samePosition } from '../../../state/history/tree.ts';
import type { Leg, Sides } from '../../../state/join-sides.ts';
import { follow } from '../../../state/store/stepping.ts';
import { ArrowLine } from '../../shared/diagram/ArrowLine.tsx';
import { bestWrapped, LEAST_SCALE, plainText } from '../../shared/diagram/box-text.ts';
import { Canvas, pressable, useMaxScale } from '../../shared/diagram/Diagram.tsx';
import type { Box } from '../../shared/diagram/geometry.ts';
import { TermBox } from '../../shared/diagram/TermBox.tsx';
import { useScene } from '../../shared/scene.ts';
import { PHONE } from '../../shared/type-sizes.ts';
import type { Size } from '../../shared/use-size.ts';
import { arrowOfLeg, joinFigure } from './join-figure.ts';
import { labelOfLeg, markOfSide } from './join-words.ts';

interface Props {
  sides: Sides;
  size: Size;
  /** In the order in which the clicker brings them in. */
  legs: readonly Leg[];
  unfold(stretch: string): void;
}

/** A phone is held close, and there the whole shape matters more than the size of its type. */
const SMALLEST = 0.6;

export function Diamond({ sides, size, legs, unfold }: Props): ReactNode {
  const { stage, definitions } = useScene();
  const maxScale = useMaxScale();
  const figure = useMemo(
    () => finish(bestWrapped(size, maxScale, (columns) => joinFigure(sides, definitions, columns, size, maxScale))),
    [sides, definitions, size, maxScale],
  );
  const { history, picked, fork, endsApart } = sides.diagram;
  const goTo = (position: Position): void => {
    const from = picked.map((it) => forkOf(history, it, position)).findLast((it) => !samePosition(it, fork)) ?? fork;
    follow(from, movesBetween(history, from, position));
  };
  const shown = new Set([sides.top, ...legs.map(({ to }) => to)]);
  const ends = endsApart ? sides.legs.flatMap((side) => side.at(-1)?.to ?? []) : [];
  const [left, right] = ends.filter((stop) => shown.has(stop)).map((stop) => figure.boxes.get(stop)?.box as Box);
  return (
    <Canvas
      name="join"
      size={size}
      bounds={figure.bounds}
      focus={null}
      minScale={innerWidth < PHONE ? SMALLEST : LEAST_SCALE}
    >
      {legs.map((leg) => {
        const [line, label, { fold, takes }] = [arrowOfLeg(leg, figure), labelOfLeg(sides, leg), leg];
        return (
          <g
            key={`${keyOf(leg.from.position)} ${leg.side}`}
            className={fold ? 'edge' : undefined}
            {...(fold && pressable(`Unfold ${label.replace('step', 'reduction')}`, () => unfold(fold.stretch)))}
          >
            <ArrowLine
              arrow={line}
              label={label}
              className={`${leg.isClosing ? 'closing' : 'taken'} ${takes === null ? '' : markOfSide(sides, takes)}`}
            />
            {fold && <path className="reach screen-only" d={line.line} />}
          </g>
        );
      })}
      {[...figure.boxes]
        .filter(([stop]) => shown.has(stop))
        .map(([stop, { box, text }]) => (
          <TermBox
            key={keyOf(stop.position)}
            {...{ box, text }}
            isFinal={stop.isFinal}
            marks={stop.copies.flatMap((moves, side) =>
              moves.map(({ path }) => ({ path, kind: markOfSide(sides, side) })),
            )}
            className={`${stop.role}${ends.includes(stop) ? ' apart' : ''}${equal(stop.term, stage.term) ? ' current' : ''}`}
            {...pressable(`Go to ${plainText(text)}`, () => goTo(stop.position))}
          />
        ))}
      {right && (
        <text
          className="differs"
          x={(left.x + left.width / 2 + right.x - right.width / 2) / 2}
          y={(left.y + right.y) / 2}
        >
          ≠
        </text>
      )}
    </Canvas>
  );
}
