// The reduction graph, which starts small and grows on request.

import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { ReductionGraph, shortestPath } from '../../../core/confluence/index.ts';
import { sameRedex } from '../../../core/reduction/index.ts';
import { counted, LIMITS } from '../../../core/support/index.ts';
import { isExtended } from '../../../core/syntax/index.ts';
import { graphDot } from '../../../export/index.ts';
import { type ExploredGraph, exploreGraph } from '../../../state/explored-graph.ts';
import { redexMove } from '../../../state/history/tree.ts';
import { growGraph, keepGraphOutsideLambda } from '../../../state/store/looking.ts';
import { follow } from '../../../state/store/stepping.ts';
import { ConfluenceBar } from '../../shared/ConfluenceBar.tsx';
import { FONT_SIZE, LEAST_SCALE } from '../../shared/diagram/box-text.ts';
import { Canvas, Room, useMaxScale } from '../../shared/diagram/Diagram.tsx';
import { download } from '../../shared/download.ts';
import { useNu } from '../../shared/nu.ts';
import { useOffering } from '../../shared/offers.ts';
import { pointAt } from '../../shared/pointer.ts';
import { useScene } from '../../shared/scene.ts';
import type { Size } from '../../shared/use-size.ts';
import { useTask } from '../../shared/use-task.ts';
import { Boxes } from './Boxes.tsx';
import { Dots } from './Dots.tsx';
import { draw } from './drawing.ts';
import { GraphCaption, GraphFacts } from './GraphFacts.tsx';
import type { PictureProps, Pointed } from './parts.tsx';

/** Goes to a term: where it was met before, or onwards from the current term, or else from another visited one. */
function visit({ graph, visited, current }: ExploredGraph, id: number): void {
  for (const from of [id, current, 0, ...visited.keys()]) {
    const position = visited.get(from);
    const path = position && shortestPath(graph, from, (it) => it === id);
    if (!path) continue;
    follow(position, path.map(redexMove));
    return;
  }
}

function Picture({
  explored,
  size,
  pointed,
  point,
}: { explored: ExploredGraph; size: Size } & Pick<PictureProps, 'pointed' | 'point'>): ReactNode {
  const { definitions, mode } = useScene();
  const [least, most] = [mode === 'present' ? 12 / FONT_SIZE : LEAST_SCALE, useMaxScale()];
  const drawing = useTask(
    useCallback(() => draw(explored, definitions, size, { least, most }), [explored, definitions, size, least, most]),
  ).value;
  if (drawing?.explored.graph !== explored.graph) return null;
  const props = { drawing, pointed, point, visit: (id: number) => visit(drawing.explored, id) };
  return (
    <Canvas
      name="graph"
      size={size}
      bounds={drawing.bounds}
      focus={drawing.boxes.get(drawing.explored.current) ?? null}
      minScale={0}
    >
      {drawing.texts ? <Boxes {...props} /> : (camera) => <Dots {...props} camera={camera} />}
    </Canvas>
  );
}

function Explored({ explored }: { explored: ExploredGraph }): ReactNode {
  const { definitions, targets } = useScene();
  const [pointed, setPointed] = useState<Pointed>(null);
  const point = useCallback(
    (it: Pointed): void => {
      setPointed(it);
      // An edge from the current term is a redex of the board too.
      const edge = it && 'edge' in it && it.edge.from === explored.current ? it.edge : null;
      const redex = targets.list.find((target) => sameRedex(target.redex, edge))?.redex ?? null;
      pointAt(redex?.path ?? null, redex);
    },
    [explored, targets],
  );
  useEffect(() => {
    const { nu } = explored.measures;
    useNu.setState(nu && new Map([...explored.idAt].map(([key, id]) => [key, nu[id]])), true);
  }, [explored]);
  useEffect(() => () => useNu.setState(null, true), []);
  return (
    <>
      <Room>{(size) => <Picture {...{ explored, size, pointed, point }} />}</Room>
      <p className="view-foot sentence">
        <GraphCaption explored={explored} pointed={pointed} definitions={definitions} />
      </p>
    </>
  );
}

export function GraphView(): ReactNode {
  const { caption, stage, definitions, slide } = useScene();
  const { timeline, run } = stage;
  const { history, graphTerms: wanted, graphUnderLambda: underLambda } = slide;
  const graph = useMemo(
    () => new ReductionGraph(timeline.start, timeline.whatIf, underLambda),
    [timeline, underLambda],
  );
  const search = useCallback(
    () => exploreGraph(graph, history, timeline, run, wanted),
    [graph, history, timeline, run, wanted],
  );
  const { value, error, progress } = useTask(search);
  const explored = value?.graph === graph ? value : null;
  useOffering(
    useMemo(
      () => [{ label: 'Graph as DOT', run: () => download('graph.dot', graphDot(graph, definitions, caption)) }],
      [graph, definitions, caption],
    ),
  );

  const canGrow =
    explored &&
    !explored.measures.complete &&
    progress === null &&
    explored.termCount < LIMITS.graphTerms &&
    explored.limit !== 'memory';
  return (
    <>
      <ConfluenceBar>
        {progress !== null ? (
          <span>Searching: {counted(graph.nodes.length, 'term')}…</span>
        ) : (
          explored && <GraphFacts explored={explored} />
        )}
        <span className="spacer" />
        {progress !== null && (
          <button type="button" className="appears-late" onClick={() => growGraph(graph.nodes.length)}>
            Stop
          </button>
        )}
        <label>
          <input
            type="checkbox"
            checked={!underLambda}
            onChange={({ target }) => keepGraphOutsideLambda(target.checked)}
          />
          {isExtended(definitions) ? 'Outside λ and arms' : 'Outside λ'}
        </label>
        {!explored?.measures.complete && (
          <>
            <button
              type="button"
              aria-disabled={!canGrow}
              onClick={() => canGrow && growGraph(Math.min(LIMITS.graphTerms, 2 * explored.termCount))}
            >
              Grow
            </button>
            <button type="button" aria-disabled={!canGrow} onClick={() => canGrow && growGraph(LIMITS.graphTerms)}>
              Grow all
            </button>
          </>
        )}
      </ConfluenceBar>
      {error ? <p className="empty">{error}</p> : explored && <Explored key={`${underLambda}`} explored={explored} />}
    </>
  );
}
