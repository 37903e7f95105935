// Runs the ```lc blocks of the docs. Words after `lc` name a strategy or switches, and each term makes a claim, by an arrow or in a comment.

import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isStrategy } from '../../../src/core/reduction/strategies.ts';
import { SWITCHES, whatIfFrom } from '../../../src/core/reduction/what-if.ts';
import { check, equal, printType, readProgram, run, typeOf } from '../../../src/library.ts';
import { refusal } from '../../support/concrete.ts';

const DOCS = new URL('../../../docs/', import.meta.url);

function checkBlock(words: string[], source: string): void {
  const error = /-- error: (.*)/.exec(source)?.[1];
  if (error) return void expect(refusal(source)).toContain(error);
  const { terms, definitions, hints } = readProgram(source);
  const options = {
    strategy: words.find(isStrategy),
    whatIf: whatIfFrom(words.filter((word) => word in SWITCHES)),
    definitions,
  };
  expect(terms).not.toHaveLength(0);
  expect(check(source, options).flatMap(({ reasons }) => reasons.filter(Boolean))).toEqual([]);
  for (const { term, span, claims, settings } of terms) {
    const end = claims.at(-1)?.term;
    const [, kind, claim] = /^.*?-- (in|:|type error:|hint:) (.*)/.exec(source.slice(span.to)) ?? [];
    const { type, error: typeError } = typeOf(term, options);
    if (kind === ':') expect(type && printType(type)).toBe(claim);
    else if (kind === 'type error:') expect(typeError).toContain(claim);
    else if (kind === 'hint:') expect(hints.find((hint) => hint.span.from >= span.from)?.message).toContain(claim);
    else if (!end) expect(settings).not.toEqual({});
    else {
      // The manual's claims say more than that a path exists: the strategy ends there.
      const { result, steps } = run(term, options);
      expect(equal(result, end)).toBe(true);
      if (kind) expect(`${steps} steps`).toBe(claim);
    }
  }
}

describe.each(['language.md', 'calculus.md', 'extended.md', 'limits-and-speed.md'])('%s', (page) => {
  const text = readFileSync(new URL(page, DOCS), 'utf8').replaceAll('\r\n', '\n');
  const blocks = [...text.matchAll(/^```lc(.*)\n([\s\S]*?)^```$/gm)].map(([, words, source]) => [words, source]);

  test('has examples', () => expect(blocks).not.toHaveLength(0));

  test.each(blocks)('example %#', (words, source) => checkBlock(words.split(' '), source));

  test('links to files that exist', () => {
    const targets = [...text.matchAll(/\]\((\.\.\/[^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(new URL(target, DOCS)))).toEqual([]);
  });
});
