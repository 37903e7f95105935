import { describe, expect, test } from 'vitest';
import {
  contract,
  develop,
  graphOf,
  printTerm,
  printType,
  readProgram,
  readTerm,
  redexes,
  run,
  typeOf,
} from '../../../src/library.ts';
import { key, toNaive } from '../../support/naive-extended.ts';
import { caseFile, caseRows } from '../../support/terms.ts';

const keyOf = (term) => key(toNaive(term));

function upToNames(type) {
  const names = [...new Set(type?.match(/(?<=')\w+/g))];
  return type?.replace(/(?<=')\w+/g, (name) => `${names.indexOf(name)}`);
}

function plainType(term, definitions) {
  const { type } = typeOf(term, { definitions });
  return upToNames(type && printType(type, { style: 'plain' }));
}

function linesOf(term) {
  const lines = [];
  run(term, { strategy: 'blackboard', onLine: (line) => lines.push(keyOf(line)) });
  return lines;
}

describe('extended.jsonl', () => {
  const { definitions } = readProgram(caseFile('extended-header.lc'));
  const cases = caseRows('extended.jsonl');
  const keyOfText = (text) => keyOf(readTerm(text, definitions));
  const forEachCase = (name, field, actual, expected) =>
    test(name, () => {
      expect(cases).toHaveLength(400);
      for (const row of cases.filter((it) => field === 'type' || it[field] !== null))
        expect(actual(readTerm(row.term, definitions)), row.term).toEqual(expected(row[field]));
    });

  forEachCase('types', 'type', (term) => plainType(term, definitions), upToNames);
  forEachCase(
    'reducts',
    'reducts',
    (term) => new Set([...redexes(term)].map((it) => `${it.rule} ${keyOf(contract(term, it).result)}`)),
    (reducts) => new Set(reducts.map(({ rule, term }) => `${rule} ${keyOfText(term)}`)),
  );
  forEachCase(
    'runs, through plain syntax',
    'byValue',
    (term) => {
      const rules = [];
      const { result } = run(term, { onStep: (rule) => rules.push(rule) });
      return [rules, keyOfText(printTerm(result, { style: 'plain', definitions }))];
    },
    ({ rules, result }) => [rules, keyOfText(result)],
  );
  forEachCase('blackboard lines', 'lines', linesOf, (lines) => lines.map(keyOfText));
  forEachCase('developments', 'development', (term) => keyOf(develop(term)), keyOfText);
  forEachCase(
    'graphs',
    'graph',
    (term) => {
      const { terms, edges, normalForms } = graphOf(term);
      return [terms, edges, normalForms.map(keyOf)];
    },
    ({ terms, edges, normalForms }) => [terms, edges, normalForms.map(keyOfText)],
  );
});

test.each(caseRows('course/expected.jsonl'))('$file, term $term', (expected) => {
  const { terms, definitions, hints } = readProgram(caseFile(`course/${expected.file}`));
  const { term } = terms[expected.term];
  const keyOfText = (text) => keyOf(readTerm(text, definitions));
  const { steps, result } = run(term);
  const lines = linesOf(term);
  expect(hints).toEqual([]);
  expect([plainType(term, definitions), steps, keyOf(result), lines.length]).toEqual([
    upToNames(expected.type),
    expected.steps,
    keyOfText(expected.result),
    expected.moves,
  ]);
  if (expected.lines) expect(lines).toEqual(expected.lines.map(keyOfText));
});

test('the span of a hint is two offsets and nothing else', () => {
  const [{ span }] = readProgram('@language extended\nfact 0 = 1').hints;
  expect(span).toEqual({ from: 26, to: 27 });
});
