// The terms and edges of a drawing. A large one is a few long paths, with the details added where the user zooms in.

import { type MouseEvent, memo, type ReactNode, useMemo } from 'react';
import type { Edge } from '../../../core/confluence/index.ts';
import type { Definitions } from '../../../core/syntax/index.ts';
import { edgeLabel } from '../../../teaching/index.ts';
import { printBrief } from '../../../text/index.ts';
import { pressable } from '../../shared/diagram/Diagram.tsx';
import { type Arrow, arrow, type Box, holds, loop } from '../../shared/diagram/geometry.ts';
import { ArrowLine, plainText, TermBox } from '../../shared/diagram/TermBox.tsx';
import type { Camera } from '../../shared/diagram/use-camera.ts';
import { CELL } from '../../shared/font.ts';
import { DOT, type Drawing } from './drawing.ts';

export type Pointed = { readonly edge: Edge } | { readonly id: number } | null;

interface Props {
  drawing: Drawing;
  definitions: Definitions;
  visit(id: number): void;
  point(pointed: Pointed): void;
}

/** The most terms in sight that each get elements of their own. */
const MAX_DETAILED = 260;
/** More edges than this, all of one rule, are clearer without it written on each. */
const MAX_SAME_LABELS = 16;
const LABEL_SIZE = 12;

function arrowOf({ boxes, bends, texts }: Drawing, edge: Edge, headSize: number): Arrow {
  const [from, to] = [boxes.get(edge.from) as Box, boxes.get(edge.to) as Box];
  if (from === to) return loop(from, headSize);
  // An edge against the flow swings out, so as not to lie on those that go with it.
  const SWING = 0.22;
  const isAgainstFlow = texts ? to.y <= from.y : to.x <= from.x;
  const swing = {
    x: (from.x + to.x) / 2 - (to.y - from.y) * SWING * 2,
    y: (from.y + to.y) / 2 + (to.x - from.x) * SWING,
  };
  return arrow(from, to, isAgainstFlow ? [swing] : bends.get(edge), headSize);
}

function edgeClass({ explored: { taken, byStrategy } }: Drawing, edge: Edge): string {
  return `${taken.has(edge) ? 'taken' : ''} ${byStrategy.has(edge) ? 'by-strategy' : ''}`;
}

function traitsOf({ explored }: Drawing, id: number) {
  const isFinal = explored.measures.normalForms.includes(id);
  const traits = {
    current: id === explored.current,
    visited: explored.visited.has(id),
    unexplored: !explored.graph.nodes[id].expanded,
    looping: explored.measures.onLoop.has(id),
  };
  const words = [id === 0 && 'start', isFinal && 'normal form', traits.looping && 'loop'].filter(Boolean).join(', ');
  return {
    isFinal,
    words,
    className: Object.entries(traits)
      .flatMap(([name, has]) => (has ? name : []))
      .join(' '),
  };
}

const pointing = (point: Props['point'], pointed: Pointed) => ({
  onPointerEnter: () => point(pointed),
  onFocus: () => point(pointed),
  onPointerLeave: () => point(null),
  onBlur: () => point(null),
});

function Edges({
  drawing,
  point,
  edges,
  headSize,
  labelled,
}: Pick<Props, 'drawing' | 'point'> & { edges: readonly Edge[]; headSize: number; labelled: boolean }): ReactNode {
  const rank = (edge: Edge): number => edgeClass(drawing, edge).trim().length;
  return edges
    .toSorted((a, b) => rank(a) - rank(b))
    .map((edge) => {
      const line = arrowOf(drawing, edge, headSize);
      const isAtCursor = edge.from === drawing.explored.current;
      return (
        <g
          key={`${edge.from} ${edge.to}`}
          className="edge"
          {...(isAtCursor && pressable(`Edge ${edgeLabel(edge)}`, () => point({ edge })))}
          {...pointing(point, { edge })}
        >
          {drawing.explored.byStrategy.has(edge) && <path className="strategy-trail" d={line.line} />}
          <ArrowLine arrow={line} label={labelled ? edgeLabel(edge) : undefined} className={edgeClass(drawing, edge)} />
          <path className="reach screen-only" d={line.line} />
        </g>
      );
    });
}

export const Boxes = memo(function Boxes({ drawing, visit, point }: Props): ReactNode {
  return (
    <>
      <Edges
        drawing={drawing}
        point={point}
        edges={drawing.edges}
        headSize={9}
        labelled={drawing.edges.length <= MAX_SAME_LABELS || new Set(drawing.edges.map(edgeLabel)).size > 1}
      />
      {[...(drawing.texts ?? [])].map(([id, text]) => {
        const { isFinal, words, className } = traitsOf(drawing, id);
        return (
          <TermBox
            key={id}
            {...{ text, isFinal, className, tag: id === 0 ? 'start' : undefined }}
            box={drawing.boxes.get(id) as Box}
            {...pressable(`Go to ${plainText(text)}${words && ` (${words})`}`, () => visit(id))}
          />
        );
      })}
    </>
  );
});

function Overview({ drawing, visit, scale }: Props & { scale: number }): ReactNode {
  const paths = useMemo(() => {
    const lines = (edges: Iterable<Edge>): string =>
      [...edges]
        .filter(({ from, to }) => drawing.boxes.has(from) && drawing.boxes.has(to))
        .map((edge) => arrowOf(drawing, edge, 0).line)
        .join('');
    const straight = drawing.edges
      .map(({ from, to }) => [drawing.boxes.get(from), drawing.boxes.get(to)] as Box[])
      .map(([a, b]) => `M${a.x | 0} ${a.y | 0}L${b.x | 0} ${b.y | 0}`);
    const dots = [...drawing.boxes.values()].map(({ x, y }) => `M${x | 0} ${y | 0}h0.1`);
    return {
      edges: straight.join(''),
      dots: dots.join(''),
      taken: lines(drawing.explored.taken),
      byStrategy: lines(drawing.explored.byStrategy),
    };
  }, [drawing]);
  const visitNearest = ({ clientX, clientY, currentTarget }: MouseEvent<SVGPathElement>): void => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const distance = ([, box]: [number, Box]): number => Math.hypot(box.x - x, box.y - y);
    visit([...drawing.boxes].reduce((best, entry) => (distance(entry) < distance(best) ? entry : best))[0]);
  };
  return (
    <g className="overview">
      <path className="all-edges" d={paths.edges} strokeWidth={0.6 / scale} />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: zooming in gives each term a button */}
      <path className="all-dots" d={paths.dots} strokeWidth={Math.max(DOT, 3 / scale)} onClick={visitNearest} />
      <path className="strategy-trail" d={paths.byStrategy} style={{ strokeWidth: 6 / scale }} />
      <path className="taken" d={paths.taken} strokeWidth={2 / scale} />
    </g>
  );
}

export function Dots({ camera, ...props }: Props & { camera: Camera }): ReactNode {
  const { drawing, definitions, visit, point } = props;
  const { viewport, transform } = camera;
  const { graph, current, measures } = drawing.explored;
  const isSmall = drawing.ids.length <= MAX_DETAILED;
  const inSight = new Set(drawing.ids.filter((id) => isSmall || holds(viewport, drawing.boxes.get(id) as Box)));
  const isDetailed = inSight.size <= MAX_DETAILED;
  const landmarks = new Set([0, current, ...measures.normalForms.slice(0, 4)].filter((id) => drawing.boxes.has(id)));

  const labelLength = Math.min(100, Math.floor((drawing.layerGap * transform.k) / (LABEL_SIZE * CELL)));
  const hasLabels = transform.k >= 1.3 && labelLength >= 30;
  const edges = isDetailed ? drawing.edges.filter(({ from, to }) => inSight.has(from) || inSight.has(to)) : [];
  return (
    <g className="dots" style={{ fontSize: LABEL_SIZE / transform.k, strokeWidth: 1 / transform.k }}>
      {!isDetailed && <Overview {...props} scale={transform.k} />}
      <Edges
        drawing={drawing}
        point={point}
        edges={edges}
        headSize={Math.min(14, 8 / transform.k)}
        labelled={transform.k >= 2}
      />
      {[...new Set([...(isDetailed ? inSight : []), ...landmarks])].map((id) => {
        const { x, y } = drawing.boxes.get(id) as Box;
        const { isFinal, words, className } = traitsOf(drawing, id);
        const isLandmark = landmarks.has(id);
        const radius = isLandmark ? 7 / transform.k : Math.min(6, Math.max(3, (DOT / 2) * transform.k)) / transform.k;
        const isWritten = (hasLabels && holds(viewport, { x, y })) || id === 0 || isFinal;
        const label = isWritten ? printBrief(graph.nodes[id].term, { definitions }, Math.max(labelLength - 2, 14)) : '';
        return (
          <g
            key={id}
            className={`dot ${className}`}
            {...pressable(`Go to term ${id + 1} ${label}${words && ` (${words})`}`, () => visit(id))}
            {...pointing(point, { id })}
          >
            {isFinal && <circle className="ring" cx={x} cy={y} r={radius * 1.45} />}
            {id === 0 ? (
              <rect x={x - radius} y={y - radius} width={2 * radius} height={2 * radius} />
            ) : (
              <circle cx={x} cy={y} r={radius} />
            )}
            {label && (
              <text
                className={isLandmark && !hasLabels ? 'landmark' : ''}
                x={x}
                y={y - radius * (isFinal ? 1.45 : 1) - 9 / transform.k}
              >
                {label}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
