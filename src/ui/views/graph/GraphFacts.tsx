// What is known about the graph, and nothing more.

import type { ReactNode } from 'react';
import { type Edge, graphLimitMessage } from '../../../core/confluence/index.ts';
import { counted, formatCount, LIMITS } from '../../../core/support/index.ts';
import type { Definitions } from '../../../core/syntax/index.ts';
import type { ExploredGraph } from '../../../state/explored-graph.ts';
import { walk } from '../../../state/store/playing.ts';
import { edgeLabel, Quoter } from '../../../teaching/index.ts';
import { printBrief } from '../../../text/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { MAX_DRAWN } from './drawing.ts';
import { soleRuleOf } from './Edges.tsx';
import type { Pointed } from './parts.tsx';

function Walk({ path, label }: { path: Edge[] | null; label: string }): ReactNode {
  return (
    path !== null && (
      <button
        type="button"
        className="quiet"
        title="Walk this path"
        disabled={path.length === 0}
        onClick={() => walk(path)}
      >
        ▸ {label} {formatCount(path.length)}
      </button>
    )
  );
}

export function GraphFacts({
  explored: { termCount, edgeCount, measures, graph },
}: {
  explored: ExploredGraph;
}): ReactNode {
  return (
    <>
      <span role="status">
        <strong>{counted(termCount, 'term')}</strong>, {counted(edgeCount, 'edge')}
        {measures.complete ? (graph.underLambda ? '' : ' outside λ') : ' so far'}
      </span>
      <Walk path={measures.shortest} label="Shortest" />
      <Walk path={measures.longest} label="Longest, ν(t) =" />
    </>
  );
}

function remarksOn({ measures, graph, limit, termCount }: ExploredGraph, definitions: Definitions): string {
  const [first, second] = measures.normalForms
    .slice(0, 2)
    .map((id) => printBrief(graph.nodes[id].term, { definitions }, 24));
  const sole = termCount <= MAX_DRAWN && soleRuleOf(graph.nodes.flatMap(({ edges }) => edges));
  return [
    second && `Two different normal forms, \`${first}\` and \`${second}\`: confluence fails.`,
    measures.onLoop.size > 0 && 'It has a loop, marked in red, so there is no longest path: ν does not exist.',
    measures.complete && graph.underLambda && !first && 'There is no normal form.',
    limit && (limit !== 'terms' || termCount >= LIMITS.graphTerms) && graphLimitMessage(limit, LIMITS.graphTerms),
    termCount > MAX_DRAWN && `The first ${formatCount(MAX_DRAWN)} terms are drawn, and the strategy’s path.`,
    measures.nu && !second && 'ν(t) is the longest path from t, so every step goes down.',
    !measures.complete && 'It goes on below the frayed terms.',
    sole && `Every arrow is ${sole}.`,
    graph.edgeCount > 0 && !sole && !second && measures.onLoop.size === 0 && 'The strategy’s path is amber.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The line under the picture: the term or redex that is pointed at, or else remarks. */
export function GraphCaption({
  explored,
  pointed,
  definitions,
}: {
  explored: ExploredGraph;
  pointed: Pointed;
  definitions: Definitions;
}): ReactNode {
  const termOf = (id: number) => explored.graph.nodes[id].term;
  const aboutEdge = (edge: Edge): ReactNode => {
    const quoter = Quoter.of(termOf(edge.from), definitions, edge.path);
    const [before, after] = quoter.context('', edge.path, 44).split('□');
    return (
      <>
        <span className="chip">{edgeLabel(edge)}</span> {before}
        <mark>{quoter.print(edge.path, 44)}</mark>
        {after}
      </>
    );
  };
  return (
    <>
      <span className={pointed ? 'unsaid' : undefined}>
        <Prose text={remarksOn(explored, definitions)} />
      </span>
      {pointed && (
        <code>{'id' in pointed ? printBrief(termOf(pointed.id), { definitions }, 88) : aboutEdge(pointed.edge)}</code>
      )}
    </>
  );
}
