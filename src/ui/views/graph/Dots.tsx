// A graph with too many terms to write out. Those near the pointer and the current term are written, and then all that
// have room, so zooming in brings out the rest. Type and lines keep their size on screen.

import { type MouseEvent, memo, type ReactNode, useMemo } from 'react';
import type { Edge } from '../../../core/confluence/index.ts';
import { type BoxText, boxText, FONT_SIZE, plainText } from '../../shared/diagram/box-text.ts';
import { pressable } from '../../shared/diagram/Diagram.tsx';
import { type Box, between, grown, holds, overlap, type Point, rectangle, xy } from '../../shared/diagram/geometry.ts';
import { TermBox } from '../../shared/diagram/TermBox.tsx';
import type { Camera } from '../../shared/diagram/use-camera.ts';
import { useScene } from '../../shared/scene.ts';
import { PHONE, useTypeSizes } from '../../shared/type-sizes.ts';
import type { Drawing } from './drawing.ts';
import { Edges } from './Edges.tsx';
import { Frayed, marksOn, NuRanks, type PictureProps, pointing, traitsOf } from './parts.tsx';

/** The most terms in sight that each get elements of their own, and the most that are tried for writing out. */
const [MAX_DETAILED, MAX_TRIED] = [260, 60];
const NEAR = { pointer: 3, current: 3, reach: 60 };
const SHAPE = { columns: 34, maxLines: 3, fills: true };
const RADIUS = 4.5;

const Overview = memo(function Overview({ drawing }: { drawing: Drawing }): ReactNode {
  const { boxes, explored } = drawing;
  const lines = (edges: Iterable<Edge>): string =>
    [...edges]
      .flatMap(({ from, to }) =>
        boxes.has(from) && boxes.has(to) ? `M${xy(boxes.get(from) as Box)}L${xy(boxes.get(to) as Box)}` : [],
      )
      .join('');
  return (
    <g className="overview">
      <path className="all-edges" d={lines(drawing.edges)} />
      <path
        className="all-dots"
        d={[...boxes.values()].map((box) => `M${box.x.toFixed(2)} ${box.y.toFixed(2)}h0.001`).join('')}
      />
      <path className="strategy-trail" d={lines(explored.byStrategy)} />
      <path className="taken" d={lines(explored.taken)} />
    </g>
  );
});

interface Written {
  readonly id: number;
  readonly text: BoxText;
  readonly box: Box;
}

/** The first ones are `wanted`, and may cover dots. The others stand in their own row, off the strategy's path. */
function write(
  { boxes, explored }: Drawing,
  wanted: readonly number[],
  others: readonly number[],
  textOf: (id: number) => BoxText,
  inSight: readonly Box[],
  area: Box,
  unit: number,
): Written[] {
  const written: Written[] = [];
  const trail = [...explored.byStrategy]
    .slice(0, MAX_TRIED)
    .flatMap(({ from, to }) =>
      boxes.has(from) && boxes.has(to) ? between(boxes.get(from) as Box, boxes.get(to) as Box, 0.5) : [],
    );
  const obstacles = [...inSight, ...trail];
  for (const id of new Set([...wanted, ...others.slice(0, MAX_TRIED)])) {
    const [dot, text] = [boxes.get(id) as Box, textOf(id)];
    const size = { width: text.width * unit, height: text.height * unit };
    const [across, down] = [size.width / 2 + 9 * unit, size.height / 2 + 8 * unit];
    const slack = Math.max(0, (area.width - size.width) / 2);
    const x = Math.max(area.x - slack, Math.min(area.x + slack, dot.x));
    const places = [
      { x: dot.x + across, y: dot.y },
      { x: dot.x - across, y: dot.y },
      { x, y: dot.y - down },
      { x, y: dot.y + down },
    ]
      .slice(0, wanted.includes(id) ? 4 : 2)
      .map((place) => ({ ...place, ...size }))
      .filter((box) => Math.abs(box.x - area.x) <= slack && Math.abs(box.y - area.y) <= (area.height - size.height) / 2)
      .filter(
        (box) =>
          !written.some((other) => overlap(grown(box, 2 * unit), other.box) || holds(box, boxes.get(other.id) as Box)),
      )
      .map((box) => ({
        box,
        covers: obstacles.filter((it) => holds(grown(box, RADIUS * unit), it)).length,
      }))
      .sort((a, b) => a.covers - b.covers);
    if (places.length > 0 && (places[0].covers === 0 || wanted.includes(id)))
      written.push({ id, text, box: places[0].box });
  }
  return written;
}

export function Dots({ camera, ...props }: PictureProps & { camera: Camera }): ReactNode {
  const { drawing, pointed, point, visit } = props;
  const { definitions, mode } = useScene();
  const { boxes, explored } = drawing;
  const { graph, current, measures } = explored;
  const { viewport, transform } = camera;
  const unit = Math.max(12.5, 0.8 * useTypeSizes(mode).text) / FONT_SIZE / transform.k;
  const textOf = useMemo(() => {
    const texts = new Map<number, BoxText>();
    return (id: number): BoxText =>
      texts.get(id) ?? (texts.set(id, boxText(graph.nodes[id].term, definitions, SHAPE)).get(id) as BoxText);
  }, [graph, definitions]);

  const inSight = [...boxes.keys()].filter((id) => holds(viewport, boxes.get(id) as Box));
  const isDetailed = inSight.length <= MAX_DETAILED;
  const distance = (id: number, { x, y }: Point): number =>
    Math.hypot((boxes.get(id) as Box).x - x, (boxes.get(id) as Box).y - y);
  const nearest = (to: Point): number[] => inSight.toSorted((a, b) => distance(a, to) - distance(b, to));
  const asked = pointed && ('id' in pointed ? pointed.id : pointed.edge.from);
  const landmarks = [current, 0, ...measures.normalForms.slice(0, 2)].filter((id) => inSight.includes(id));
  const around = nearest(boxes.get(asked ?? current) ?? viewport);
  const wanted = [
    ...(asked === null ? [] : around.slice(0, NEAR.pointer)),
    // On a phone they would hide the top of the graph, and the current term stands above it anyway.
    ...landmarks.filter((id) => innerWidth >= PHONE || measures.normalForms.includes(id)),
    ...(asked === null && landmarks.includes(current) && innerWidth >= PHONE ? around.slice(0, NEAR.current) : []),
  ];
  // An edge with more beyond it fades out, and the labels of ν must not.
  const inset = camera.cutSides.includes('left') ? 22 / transform.k : 0;
  const gutter = measures.nu ? 58 * unit + inset : 0;
  const area = { ...viewport, x: viewport.x + gutter / 2, width: viewport.width - gutter };
  const written = write(
    drawing,
    wanted,
    // On a phone any more would hide the graph, until the user zooms in.
    isDetailed && (innerWidth >= PHONE || transform.k > 1.3) ? around : [],
    textOf,
    inSight.map((id) => boxes.get(id) as Box),
    area,
    unit,
  );
  const seen = isDetailed ? inSight.join() : '';
  // biome-ignore lint/correctness/useExhaustiveDependencies: `seen` stands for the terms in sight
  const edges = useMemo(() => {
    const ids = new Set(isDetailed ? inSight : []);
    return drawing.edges.filter(({ from, to }) => ids.has(from) || (ids.has(to) && ids.size < MAX_TRIED));
  }, [drawing, seen]);

  const under = (
    { clientX, clientY, currentTarget }: MouseEvent<SVGGraphicsElement>,
    reach: number,
  ): number | undefined => {
    const at = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return nearest(at)
      .slice(0, 1)
      .find((id) => distance(id, at) < reach * unit);
  };
  return (
    <g className="dots" style={{ fontSize: FONT_SIZE * unit, strokeWidth: unit }} onPointerLeave={() => point(null)}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: zooming in gives each term a button */}
      <rect
        className="ground screen-only"
        {...rectangle(viewport)}
        onPointerMove={(event) => {
          const id = under(event, NEAR.reach);
          if (id !== (asked ?? undefined)) point(id === undefined ? null : { id });
        }}
        onClick={(event) => {
          const id = under(event, 3 * RADIUS);
          if (id !== undefined) visit(id);
        }}
      />
      <NuRanks drawing={drawing} across={grown(viewport, -inset)} unit={unit} />
      <Frayed drawing={drawing} unit={unit} />
      {!isDetailed && <Overview drawing={drawing} />}
      <Edges
        {...{ drawing, point, edges, unit }}
        clearance={RADIUS * unit}
        obstacles={inSight.length <= MAX_TRIED / 3 ? written.map(({ box }) => box) : null}
      />
      {[...new Set([...(isDetailed ? inSight : []), ...landmarks, ...wanted])].map((id) => {
        const { x, y } = boxes.get(id) as Box;
        const { isFinal, words, className } = traitsOf(drawing, id);
        const radius = (landmarks.includes(id) ? 1.4 : 1) * RADIUS * unit;
        const name = written.some((it) => it.id === id) ? plainText(textOf(id)) : `term ${id + 1}`;
        return (
          <g
            key={id}
            className={`dot ${className}${id === asked ? ' asked' : ''}`}
            {...pressable(`Go to ${name}${words}`, () => visit(id))}
            {...pointing(point, { id })}
          >
            {isFinal && <circle className="ring" cx={x} cy={y} r={radius * 1.45} />}
            <circle cx={x} cy={y} r={radius} />
          </g>
        );
      })}
      <path className="leaders" d={written.map(({ id, box }) => `M${xy(boxes.get(id) as Box)}L${xy(box)}`).join('')} />
      {written.map(({ id, text, box }) => (
        <g key={id} className="written inert" transform={`translate(${box.x} ${box.y}) scale(${unit})`}>
          <TermBox
            text={text}
            box={{ x: 0, y: 0, width: text.width, height: text.height }}
            marks={marksOn(drawing, pointed, id)}
            className={id === asked || (asked === null && id === current) ? 'picked' : ''}
          />
        </g>
      ))}
    </g>
  );
}
