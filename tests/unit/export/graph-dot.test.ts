import { expect, test } from 'vitest';
import { ReductionGraph } from '../../../src/core/confluence/graph.ts';
import { finish } from '../../../src/core/support/task.ts';
import { dotCluster, graphDot } from '../../../src/export/graph-dot.ts';
import { sample } from './samples.ts';

function explored(source: string, maxTerms?: number) {
  const { term, definitions } = sample(source);
  const graph = new ReductionGraph(term, {});
  finish(graph.explore(maxTerms));
  return [graph, definitions] as const;
}

test('every term and edge is there, with the start and the normal form marked', () => {
  const dot = graphDot(...explored('pred 3'));
  expect([/^ +t1_\d+ \[/gm, / -> /g].map((pattern) => dot.match(pattern)?.length)).toEqual([87, 253]);
  expect(dot).toContain('[label="pred 3", penwidth=2]');
  expect(dot.match(/\[.*peripheries=2\]/g)).toEqual(['[label="2", peripheries=2]']);
});

test('an edge leads from a term to its reduct, and names the rule', () => {
  expect(graphDot(...explored('catch a. (λx. x) 1')).match(/t1_.*/g)).toEqual([
    't1_0 [label="catch a. (λx. x) 1", penwidth=2];',
    't1_0 -> t1_1 [label=" β "];',
    't1_1 [label="catch a. 1"];',
    't1_1 -> t1_2 [label=" catch3 "];',
    't1_2 [label="1", peripheries=2];',
  ]);
});

test('a partial graph says so', () => {
  expect(graphDot(...explored('pred 3', 4))).toMatch(/is partial.*dashed/s);
});

test('a caption stays text', () => {
  expect([...dotCluster(...explored('()'), '"\\N" &lt; `x`')].join('')).toContain(String.raw`"\"\\N\" &amp;lt; x"`);
});
