import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rulesOf } from '../../../src/core/reduction/strategies.ts';
import { finish } from '../../../src/core/support/task.ts';
import { printTerm, readProgram } from '../../../src/library.ts';
import { Timeline } from '../../../src/state/history/timeline.ts';
import { endOf } from '../../../src/state/history/tree.ts';
import { LinkError } from '../../../src/state/link/link-error.ts';
import { readFragment } from '../../../src/state/link/read.ts';
import { saveSession } from '../../../src/state/link/save.ts';
import { writeFragment } from '../../../src/state/link/write.ts';
import { DEFAULT_SLIDE, sessionOf } from '../../../src/state/session.ts';

const released = ['v1', 'v2', 'v3'].flatMap((name) =>
  JSON.parse(readFileSync(`tests/cases/links/${name}.json`, 'utf8')),
);
const packed = (text) => `#v1=${deflateSync(text).toString('base64url')}z`;
const seeded = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const outcome = (fragment) => readFragment(fragment).catch((error) => error);

test.each(released)('a stored link opens whole: $what', async ({ fragment, session, term }) => {
  const opened = await readFragment(fragment);
  expect(saveSession(opened)).toEqual(session);
  const { terms, definitions } = readProgram(opened.source);
  for (const [index, slide] of opened.slides) {
    const [{ history }, timeline] = [slide, new Timeline(terms[index].term, rulesOf(slide))];
    for (const segment of history.segments.values()) finish(timeline.termAt(history, endOf(segment)));
    if (index === opened.termIndex)
      expect(printTerm(finish(timeline.termAt(history, history.cursor)), { definitions })).toBe(term);
  }
});

test('the example of the manual opens', async () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync('docs/links.md', 'utf8'));
  expect(saveSession(await readFragment(packed(json)))).toEqual(JSON.parse(json));
});

test('any source survives, in a link that ends in a letter', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary' }).filter((it) => !/[@＠]/.test(it)),
      async (source) => {
        const fragment = await writeFragment(sessionOf(source));
        expect(fragment).toMatch(/^#v1=[\w-]+[a-z]$/);
        expect((await readFragment(`${fragment}).`)).source).toBe(source);
      },
    ),
    { ...seeded, numRuns: 50 },
  ));

test('every cut of a link is noticed', async () => {
  const { fragment } = released[0];
  for (let length = 2; length < fragment.length; length++)
    expect(await outcome(fragment.slice(0, length))).toBeInstanceOf(LinkError);
});

test('a link with changed characters opens unchanged or is refused', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...released),
      fc.nat(),
      fc.nat(2),
      fc.string({ maxLength: 3 }),
      async ({ fragment, session }, place, removed, added) => {
        const at = 4 + (place % (fragment.length - 4));
        const result = await outcome(fragment.slice(0, at) + added + fragment.slice(at + removed));
        if (!(result instanceof LinkError)) expect(saveSession(result)).toEqual(session);
      },
    ),
    seeded,
  ));

test('a link with any value in any field opens or is refused', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...released),
      fc.nat(60),
      fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.integer({ min: -2, max: 12 })),
      async ({ session }, place, junk) => {
        let count = 0;
        const result = await outcome(packed(JSON.stringify(session, (_, value) => (count++ === place ? junk : value))));
        expect(result instanceof LinkError || typeof result.source === 'string').toBe(true);
      },
    ),
    seeded,
  ));

test('a link may unpack to 1 MB and no more', async () => {
  const ofBytes = (bytes) => packed(JSON.stringify({ source: ' '.repeat(bytes - '{"source":""}'.length) }));
  expect((await readFragment(ofBytes(1_000_000))).source).toHaveLength(999_987);
  await expect(readFragment(ofBytes(1_000_001))).rejects.toThrow('limit of 1 MB');
  await expect(readFragment(`#term=${'x'.repeat(1_000_001)}`)).rejects.toThrow('limit of 1 MB');
  await expect(writeFragment(sessionOf('x'.repeat(1_000_000)))).rejects.toThrow('limit of 1 MB');
});

test.each([
  ['#term=%CE', 'cut short'],
  ['#v4=abcz', 'newer'],
  ['#something', 'damaged'],
])('%s is refused', (fragment, words) => expect(readFragment(fragment)).rejects.toThrow(words));

test.each([
  [1, 'pred 3 -- a@b', { view: 'tree' }],
  [2, 'pred 3', { strategy: 'blackboard' }],
  [2, 'pred 3', { view: 'stack' }],
  [2, 'pred 3\n @over pred', {}],
])('version %i is written for %j with %j', async (version, source, slide) =>
  expect(await writeFragment(sessionOf(source, 0, { ...DEFAULT_SLIDE, ...slide }))).toMatch(`#v${version}=`),
);

test('a released presentation keeps its tree, and a new one has no view until it asks', async () => {
  const viewIn = async (fragment) => (await readFragment(fragment)).slides.get(0).view;
  expect(await viewIn(packed('{"source":"a","mode":"present","slides":[{"term":0}]}'))).toBe('tree');
  const fragment = await writeFragment({ ...sessionOf('a', 0, DEFAULT_SLIDE), mode: 'present' });
  expect([fragment.slice(0, 4), await viewIn(fragment)]).toEqual(['#v1=', null]);
});

describe.each(released)('in transit: $what', ({ fragment, session }) => {
  const [head, data] = [fragment.slice(0, 4), fragment.slice(4)];
  const broken = (between) => head + data.match(/.{1,40}/g).join(between);
  test.each([
    ['its equals sign encoded', fragment.replace('=', '%3D')],
    ['encoded twice', fragment.replace('=', '%253D').replaceAll('-', '%252D')],
    ...['%20', '%0D%0A', '%0A%3E%20', '-%0A', '%C2%AD', '%E2%80%8B', '+'].map((it) => [`broken by ${it}`, broken(it)]),
    ['in quoted-printable', broken('=%0A').replace('=', '=3D')],
    ['with its underscores escaped', fragment.replaceAll('_', '%5C_')],
    ['with its dashes and ligatures set', encodeURI(fragment.replaceAll('--', '–').replaceAll('fi', 'ﬁ'))],
    ...['%E3%80%82', '/', '?utm_source=x', '&usg=a-z', '%3E', '_', '%20and%20the%20quiz'].map((it) => [
      `before ${it}`,
      fragment + it,
    ]),
  ])('it opens %s', async (_, changed) => expect(saveSession(await readFragment(changed))).toEqual(session));
});

test('a link written by hand opens when it has been encoded again', async () =>
  expect((await readFragment('#term%3Dpred%25203')).source).toBe('pred 3'));
