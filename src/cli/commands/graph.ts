// `graph`: the reduction graph.

import { type GraphSummary, graphLimitMessage, ReductionGraph, summarize } from '../../core/confluence/index.ts';
import { counted, finish } from '../../core/support/index.ts';
import { DOT_END, DOT_START, dotCluster } from '../../export/index.ts';
import type { Command, Job } from '../command.ts';
import { jsonList, jsonTerm, writeJsonLine } from '../json.ts';
import { write } from '../output.ts';
import { writeHeading, writeSentences, writeTerm } from '../people.ts';

function writeAsJson(job: Job, { complete, terms, edges, normalForms, shortest, longest }: GraphSummary): void {
  const forms = jsonList((add) => {
    for (const term of normalForms) add(jsonTerm(term, job));
  });
  writeJsonLine({ complete, terms, edges, normalForms: forms, shortest, longest });
}

function writeForPeople(job: Job, { complete, terms, edges, normalForms, shortest, longest }: GraphSummary): void {
  writeHeading(job);
  writeSentences(`${counted(terms, 'term')} and ${counted(edges, 'edge')}${complete ? '' : ' so far'}.`);
  for (const term of normalForms) writeTerm('Normal form:', term, job);
  if (normalForms.length === 0) writeSentences(complete ? 'No normal form.' : 'No normal form found yet.');
  if (shortest !== null) writeSentences(`Shortest path: ${counted(shortest, 'step')}.`);
  if (complete)
    writeSentences(`Longest path: ${longest === null ? 'none, as there is a loop' : counted(longest, 'step')}.`);
}

export const command: Command = {
  document: { start: DOT_START, end: DOT_END },
  answer(job) {
    const { whatIf, maxTerms, output } = job.call;
    const graph = new ReductionGraph(job.term, whatIf);
    const limit = finish(graph.explore(maxTerms));
    if (output === 'json') writeAsJson(job, summarize(graph));
    else if (output === 'people') writeForPeople(job, summarize(graph));
    else for (const line of dotCluster(graph, job.definitions, job.caption, job.index + 1)) write(line);
    return limit && graphLimitMessage(limit, maxTerms) + (limit === 'terms' ? ' Raise it with --max-terms.' : '');
  },
};
