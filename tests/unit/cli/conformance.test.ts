import { expect, test } from 'vitest';
import { readTerm } from '../../../src/library.ts';
import { caseRows, keyOf } from '../../support/terms.ts';
import { json } from './command.ts';

interface Row {
  term: string;
  type: string | null;
  reducts: { rule: string; term: string }[];
  byValue: { rules: string[]; result: string } | null;
  development: string;
  graph: { normalForms: string[] } | null;
}

const ROWS = caseRows<Row>('conformance.jsonl');
const answers = (args: string, rows: Row[]) => json(args, rows.map(({ term }) => term).join('\n')).lines;
const key = (text: string) => keyOf(readTerm(text));

test('type', () => {
  expect(answers('type', ROWS).map(({ type }) => type)).toEqual(ROWS.map(({ type }) => type));
});

test('reducts', () => {
  const keys = ({ reducts }: Row) => reducts.map(({ rule, term }) => [rule, key(term)]);
  expect(answers('reducts', ROWS).map(keys)).toEqual(ROWS.map(keys));
});

test('run', () => {
  const rows = ROWS.filter(({ byValue }) => byValue);
  expect(answers('run --trace', rows).map((line) => ({ ...line, result: key(line.result) }))).toEqual(
    rows.map(({ byValue: run }) => run && { status: 'done', steps: run.rules.length, ...run, result: key(run.result) }),
  );
});

test('develop', () => {
  const keys = ({ development }: Row) => key(development);
  expect(answers('develop', ROWS).map(keys)).toEqual(ROWS.map(keys));
});

test('graph', () => {
  const rows = ROWS.filter(({ graph }) => graph);
  const keys = (graph: Row['graph']) => ({ ...graph, normalForms: graph?.normalForms.map(key) });
  expect(answers('graph', rows).map(keys)).toEqual(rows.map(({ graph }) => ({ complete: true, ...keys(graph) })));
});
