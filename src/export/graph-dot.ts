// A reduction graph in the DOT language of Graphviz.

import { measure, type ReductionGraph } from '../core/confluence/index.ts';
import type { Definitions } from '../core/syntax/index.ts';
import { edgeLabel } from '../teaching/index.ts';
import { printBrief } from '../text/index.ts';
import { calculusNotice } from './calculus-notice.ts';

const LABEL_LENGTH = 100;
/** Graphviz refuses a string of more than 16,384 bytes. */
const CAPTION_LENGTH = 1000;

export const DOT_START = `digraph reductions {
  graph [fontname="DejaVu Sans", labelloc=t];
  node [shape=box, style=rounded, fontname="DejaVu Sans Mono"];
  edge [fontname="DejaVu Sans", fontsize=11];
`;
export const DOT_END = '}\n';

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;

/** One graph of a file, line by line. The start is bold, a normal form doubled, a term with steps missing dashed. */
export function* dotCluster(
  graph: ReductionGraph,
  definitions: Definitions,
  caption = '',
  number = 1,
): Generator<string> {
  const { complete, normalForms } = measure(graph);
  const normal = new Set(normalForms);
  const nameOf = (id: number): string => `t${number}_${id}`;
  const title = [
    caption.replace(/`([^`]+)`/g, '$1').slice(0, CAPTION_LENGTH),
    calculusNotice(graph.whatIf, definitions),
    graph.underLambda ? '' : 'Only redexes outside λ.',
    complete ? '' : 'The graph is partial.',
  ];
  yield `  subgraph cluster_${number} {\n    peripheries=0;\n    label=${quoted(title.filter(Boolean).join('\n'))};\n`;
  for (const [id, { term, edges, expanded }] of graph.nodes.entries()) {
    const attributes = [`label=${quoted(printBrief(term, { definitions }, LABEL_LENGTH))}`];
    if (id === 0) attributes.push('penwidth=2');
    if (normal.has(id)) attributes.push('peripheries=2');
    else if (!expanded) attributes.push('style="rounded,dashed"');
    yield `    ${nameOf(id)} [${attributes.join(', ')}];\n`;
    for (const edge of edges) {
      yield `    ${nameOf(id)} -> ${nameOf(edge.to)} [label=${quoted(` ${edgeLabel(edge)} `)}];\n`;
    }
  }
  yield '  }\n';
}

export const graphDot = (graph: ReductionGraph, definitions: Definitions, caption = ''): string =>
  [DOT_START, ...dotCluster(graph, definitions, caption), DOT_END].join('');
