import { expect, test } from 'vitest';
import { parallelReduct } from '../../../src/core/confluence/parallel.ts';
import { finish } from '../../../src/core/support/task.ts';
import { check, graphOf, readProgram, redexes, run, typeOf } from '../../../src/library.ts';
import { Timeline } from '../../../src/state/history/timeline.ts';
import { endOf } from '../../../src/state/history/tree.ts';
import { EXAMPLES, SLIDES } from './opened.ts';

test.each(EXAMPLES)('$title reads without hints, and fits the editor', ({ source }) => {
  expect(readProgram(source).hints).toEqual([]);
  expect(source.split('\n').filter((line) => line.length > 46)).toEqual([]);
});

test.each(SLIDES)('$title: $caption', (slide) => {
  const { term, claims, caption, source, definitions, strategy, whatIf, history, marks, view, graphTerms } = slide;
  const isMarkedWrong = (line, at) =>
    source.slice((claims[at - 1] ?? slide).span.to, line.span.from).includes('-- Wrong');
  const [{ verdicts }] = check({ terms: [slide], definitions });
  expect(verdicts).toEqual(claims.map((line, at) => (isMarkedWrong(line, at) ? 'fails' : 'holds')));

  const [, count, unit] = /(\d+) (steps|moves|terms)/.exec(caption) ?? [];
  if (unit) expect(unit === 'terms' ? graphOf(term).terms : run(term, { strategy, whatIf })[unit]).toBe(Number(count));
  if (/no type|typed/.test(caption)) expect(typeOf(term, { whatIf }).type === null).toBe(caption.includes('no type'));

  const timeline = new Timeline(term, whatIf, { claims, definitions });
  const ends = [...history.segments.values()].map((branch) => finish(timeline.termAt(history, endOf(branch))));
  if (view === 'join') expect(ends.length > 0 ? ends : [...redexes(term, whatIf)]).toHaveLength(2);
  expect(parallelReduct(term, marks, whatIf) !== term).toBe(marks.length > 0);
  if (graphTerms > 0 && view === 'graph') expect(graphOf(term, { whatIf, maxTerms: graphTerms }).complete).toBe(true);
});

test('a first visit has the tree and a second redex to click', () => {
  const { term, view } = SLIDES.find(({ title }) => title === EXAMPLES[0].title);
  expect([view, [...redexes(term, {}, false)].length]).toEqual(['tree', 2]);
});
