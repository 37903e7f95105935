// Imports run one way, types included. Biome looks for cycles within a folder.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A folder imports only from the rows above its own. */
const LAYERS = [
  ['core/support', 'examples'],
  ['core/syntax'],
  ['core/reduction'],
  ['core/typing', 'core/confluence'],
  ['text'],
  ['teaching'],
  ['state', 'export', 'library.ts'],
  ['ui/shared', 'cli'],
  ['ui/views'],
  ['ui/frame'],
  ['ui/main.tsx'],
];

/** The packages that each folder may use. The library has none. */
const PACKAGES = { state: /^(zustand|valibot)/, cli: /^node:/, ui: /^(?!node:)/ };

const PAPER_FILES = [
  'core/syntax/values.ts',
  'core/reduction/frames.ts',
  'core/reduction/rules.ts',
  'core/typing/rules.ts',
  'core/confluence/development.ts',
];

const read = (file) => readFileSync(`src/${file}`, 'utf8');
const folderOf = (file) => LAYERS.flat().find((folder) => `${file}/`.startsWith(`${folder}/`));
const rowOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)));

const FILES = readdirSync('src', { recursive: true })
  .map((file) => String(file).replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));
const IMPORTS = FILES.flatMap((file) =>
  [...read(file).matchAll(/(?:^(?:import|export|\}) .*?from |^\} from |^import |\bimport\()'([^']+)'/gm)].map(
    ([, name]) => ({ file, name }),
  ),
);
const CROSSING = IMPORTS.filter(({ name }) => name.startsWith('.') && /\.tsx?$/.test(name))
  .map(({ file, name }) => ({ file, target: posix.join(posix.dirname(file), name) }))
  .filter(({ file, target }) => folderOf(file) !== folderOf(target));

test('every file lies in a layer', () => expect(FILES.filter((file) => rowOf(file) < 0)).toEqual([]));

test('a folder imports only from the layers above it', () => {
  expect(CROSSING.length).toBeGreaterThan(100);
  expect(CROSSING.filter(({ file, target }) => rowOf(target) >= rowOf(file))).toEqual([]);
});

test('a folder with an entry point is entered there', () => {
  const entryOf = (file) => `${folderOf(file)}/index.ts`;
  expect(CROSSING.filter(({ target }) => existsSync(`src/${entryOf(target)}`) && target !== entryOf(target))).toEqual(
    [],
  );
});

test('a view is drawn from the scene, and does not read the store', () =>
  expect(
    CROSSING.filter(({ file, target }) => file.startsWith('ui/views') && target === 'state/store/store.ts'),
  ).toEqual([]));

test('packages stay where they belong', () =>
  expect(
    IMPORTS.filter(({ file, name }) => !name.startsWith('.') && !PACKAGES[file.split('/')[0]]?.test(name)),
  ).toEqual([]));

test.each(PAPER_FILES)('%s has no word of ours', (file) =>
  expect(
    read(file).match(/extended|unroll|raise|\b(?:try|rec|match|arms?)\b|what-?if|any-?(?:beta|catch)|jump/gi),
  ).toBeNull(),
);
