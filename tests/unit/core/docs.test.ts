// Runs the ```lc blocks of the docs. Words after `lc` name a strategy or switches, and each term ends in a claim.

import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { printTerm, printType, readProgram, run, typeOf } from '../../../src/core/index.ts';
import { isStrategy } from '../../../src/core/reduction/strategies.ts';
import { isSwitchName, whatIfFrom } from '../../../src/core/reduction/what-if.ts';
import { refusal } from '../../support/concrete.ts';

const DOCS = new URL('../../../docs/', import.meta.url);

function checkBlock(words: string[], source: string): void {
  const error = /-- error: (.*)/.exec(source)?.[1];
  if (error) return void expect(refusal(source)).toContain(error);
  const { terms, definitions, hints } = readProgram(source);
  const options = { strategy: words.find(isStrategy), whatIf: whatIfFrom(words.filter(isSwitchName)), definitions };
  expect(terms).not.toHaveLength(0);
  for (const { term, span } of terms) {
    const [, kind, claim] = /^ *-- (⇒|:|type error:|hint:) (.*)/.exec(source.slice(span.to)) ?? [];
    const { type, error: typeError } = typeOf(term, options);
    if (kind === ':') expect(type && printType(type)).toBe(claim);
    else if (kind === 'type error:') expect(typeError).toContain(claim);
    else if (kind === 'hint:') expect(hints.find((hint) => hint.span.from >= span.from)?.message).toContain(claim);
    else {
      const { result, steps } = run(term, options);
      expect(printTerm(result, options) + (claim?.endsWith(' steps') ? ` in ${steps} steps` : '')).toBe(claim);
    }
  }
}

describe.each(['language.md', 'calculus.md', 'extended.md', 'limits-and-speed.md'])('%s', (page) => {
  const text = readFileSync(new URL(page, DOCS), 'utf8');

  test.each([...text.matchAll(/^```lc(.*)\n([\s\S]*?)^```$/gm)].map(([, words, source]) => [words, source]))(
    'example %#',
    (words, source) => checkBlock(words.split(' '), source),
  );

  test('links to files that exist', () => {
    const targets = [...text.matchAll(/\]\((\.\.\/[^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(new URL(target, DOCS)))).toEqual([]);
  });
});
