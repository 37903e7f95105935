import { describe, expect, test } from 'vitest';
import { finish } from '../../../src/core/support/task.ts';
import { infer, type Typing } from '../../../src/core/typing/infer.ts';
import {
  contract,
  develop,
  graphOf,
  printTerm,
  printType,
  readTerm,
  redexes,
  run,
  type Term,
  typeOf,
} from '../../../src/library.ts';
import { faultsOf } from '../../support/derivation-checker.ts';
import { caseRows, keyOf } from '../../support/terms.ts';

interface Case {
  term: string;
  type: string | null;
  reducts: { rule: string; term: string }[];
  byValue: { rules: string[]; result: string } | null;
  development: string;
  graph: {
    terms: number;
    edges: number;
    normalForms: string[];
    shortest: number | null;
    longest: number | null;
  } | null;
}

const cases = caseRows<Case>('conformance.jsonl');
const keyOfText = (text: string): string => keyOf(readTerm(text));

function upToNames(type: string | null): string | undefined {
  const names = [...new Set(type?.match(/(?<=')\w+/g))];
  return type?.replace(/(?<=')\w+/g, (name) => `${names.indexOf(name)}`);
}

const forEachCase = (name: string, pair: (term: Term, row: Case) => [actual: unknown, expected: unknown]) =>
  test(name, () => {
    expect(cases).toHaveLength(600);
    for (const row of cases) {
      const [actual, expected] = pair(readTerm(row.term), row);
      expect(actual, row.term).toEqual(expected);
    }
  });

describe('every conformance case has its', () => {
  forEachCase('plain text', (term, row) => [printTerm(term, { style: 'plain' }), row.term]);

  forEachCase('type', (term, row) => {
    const { type } = typeOf(term);
    return [upToNames(type && printType(type, { style: 'plain' })), upToNames(row.type)];
  });

  forEachCase('derivation, rule by rule', (term, row) => {
    const { derivation } = finish(infer(term)) as Typing;
    return [
      [derivation.status === 'derived', faultsOf(derivation)],
      [row.type !== null, []],
    ];
  });

  forEachCase('reducts', (term, row) => [
    [...redexes(term)].map((redex) => [redex.rule, keyOf(contract(term, redex).result)]),
    row.reducts.map((reduct) => [reduct.rule, keyOfText(reduct.term)]),
  ]);

  forEachCase('run by value', (term, { byValue }) => {
    const rules: string[] = [];
    const { status, result } = run(term, { maxSteps: 40, onStep: (rule) => rules.push(rule) });
    return [status === 'done' ? [rules, keyOf(result)] : null, byValue && [byValue.rules, keyOfText(byValue.result)]];
  });

  forEachCase('development', (term, row) => [keyOf(develop(term)), keyOfText(row.development)]);

  forEachCase('graph', (term, { graph }) => {
    const found = graph && graphOf(term);
    return [
      found && { ...found, normalForms: found.normalForms.map(keyOf) },
      graph && { ...graph, complete: true, normalForms: graph.normalForms.map(keyOfText) },
    ];
  });
});
