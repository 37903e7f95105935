// `textbook`, `name` and `applicative`, against the expected values of a separate naive implementation.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { equal, printTerm, readProgram, readTerm, run } from '../../../src/library.ts';

const text = (name) => readFileSync(`tests/cases/${name}`, 'utf8');
const rows = (name) =>
  text(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function expectLines(term, definitions, wanted) {
  const lines = [];
  run(term, { strategy: 'textbook', onLine: (line) => lines.push(line) });
  const printed = lines.map((line, at) =>
    wanted[at] && equal(line, readTerm(wanted[at], definitions)) ? wanted[at] : printTerm(line, { definitions }),
  );
  expect(printed, printTerm(term, { definitions })).toEqual(wanted);
}

test('the lines of the programs of a course', () => {
  for (const { file, term, lines } of rows('paces/expected.jsonl')) {
    const { terms, definitions } = readProgram(text(`paces/${file}`));
    if (lines) expectLines(terms[term].term, definitions, lines);
  }
});

test('generated terms, by all three', () => {
  const { definitions } = readProgram(text('extended-header.lc'));
  for (const row of rows('paces.jsonl')) {
    const term = readTerm(row.term, definitions);
    if (row.textbook) expectLines(term, definitions, row.textbook);
    for (const strategy of ['name', 'applicative'].filter((it) => row[it])) {
      const rules = [];
      const { result } = run(term, { strategy, maxSteps: 100, onStep: (rule) => rules.push(rule) });
      expect([rules, equal(result, readTerm(row[strategy].result, definitions))], `${strategy}: ${row.term}`).toEqual([
        row[strategy].rules,
        true,
      ]);
    }
  }
});
