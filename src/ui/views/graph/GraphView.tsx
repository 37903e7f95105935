// The reduction graph, which starts small and grows on request.

import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { ReductionGraph, shortestPath } from '../../../core/confluence/index.ts';
import { counted, LIMITS } from '../../../core/support/index.ts';
import { isExtended } from '../../../core/syntax/index.ts';
import { graphDot } from '../../../export/index.ts';
import { type ExploredGraph, exploreGraph } from '../../../state/explored-graph.ts';
import { redexMove } from '../../../state/history/tree.ts';
import { growGraph, keepGraphOutsideLambda } from '../../../state/store/looking.ts';
import { follow } from '../../../state/store/stepping.ts';
import { Diagram } from '../../shared/diagram/Diagram.tsx';
import { boundsOf } from '../../shared/diagram/geometry.ts';
import { download } from '../../shared/download.ts';
import { useOffering } from '../../shared/offers.ts';
import { useScene } from '../../shared/scene.ts';
import { useTask } from '../../shared/use-task.ts';
import { type Drawing, planOf } from './drawing.ts';
import { GraphCaption, GraphFacts } from './GraphFacts.tsx';
import { Boxes, Dots, type Pointed } from './GraphPicture.tsx';
import { useDrawing } from './use-drawing.ts';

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

function Picture({ drawing }: { drawing: Drawing }): ReactNode {
  const { definitions } = useScene();
  const [pointed, point] = useState<Pointed>(null);
  const { explored, boxes, texts } = drawing;
  const props = useMemo(
    () => ({ drawing, definitions, point, visit: (id: number) => visit(drawing.explored, id) }),
    [drawing, definitions],
  );
  const bounds = useMemo(() => {
    const bends = [...drawing.bends.values()].flat().map((bend) => ({ ...bend, width: 0, height: 0 }));
    const { x, y, width, height } = boundsOf([...drawing.boxes.values(), ...bends], 12);
    // Room for the labels and loops that stick out.
    return drawing.texts
      ? { x, y, width: width + 110, height }
      : { x, y, width: width * 1.14 + 40, height: height * 1.14 + 40 };
  }, [drawing]);
  return (
    <>
      <Diagram
        name="graph"
        glides={boxes.size < 300}
        bounds={bounds}
        focus={boxes.get(explored.current) ?? null}
        minScale={texts && !explored.measures.complete ? 0.7 : 0}
      >
        {texts ? <Boxes {...props} /> : (camera) => <Dots {...props} camera={camera} />}
      </Diagram>
      <p className="view-foot">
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
  const { drawing, status, tidy, stop } = useDrawing(
    useMemo(() => explored && planOf(explored, definitions), [explored, definitions]),
  );
  useOffering(
    useMemo(
      () => [{ label: 'Graph as DOT', run: () => download('graph.dot', graphDot(graph, definitions, caption)) }],
      [graph, definitions, caption],
    ),
  );

  const isBusy = progress !== null || status === 'laying-out';
  const canGrow =
    explored &&
    !explored.measures.complete &&
    progress === null &&
    explored.termCount < LIMITS.graphTerms &&
    explored.limit !== 'memory';
  return (
    <>
      <div className="view-bar">
        {progress !== null ? (
          <span>Searching: {counted(graph.nodes.length, 'term')}…</span>
        ) : (
          explored && <GraphFacts explored={explored} />
        )}
        <span className="spacer" />
        {isBusy && (
          <button
            type="button"
            className="appears-late"
            onClick={progress === null ? stop : () => growGraph(graph.nodes.length)}
          >
            Stop
          </button>
        )}
        {!isBusy && (drawing?.isPatched || status !== 'ready') && (
          <button type="button" className="quiet" onClick={tidy}>
            {status === 'ready' ? 'Tidy' : 'Draw it'}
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
      </div>
      {error ? (
        <p className="empty">{error}</p>
      ) : drawing?.explored.graph === graph ? (
        <Picture drawing={drawing} />
      ) : (
        status !== 'stopped' && <p className="empty appears-late">Drawing the graph…</p>
      )}
    </>
  );
}
