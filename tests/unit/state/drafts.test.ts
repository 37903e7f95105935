import { expect, test } from 'vitest';
import { Drafts } from '../../../src/state/drafts.ts';

function storageWith(entries = []) {
  const map = new Map(entries);
  return {
    get length() {
      return map.size;
    },
    key: (at) => [...map.keys()][at],
    getItem: (key) => map.get(key) ?? null,
    setItem: (key, value) => map.set(key, value),
    removeItem: (key) => map.delete(key),
  };
}
const sources = (drafts) =>
  drafts
    .list()
    .map(({ source }) => source)
    .sort();

test('a version 1 draft opens, whatever lies beside it', () => {
  const storage = storageWith([
    ['lambda-catch:draft:v1:mjf0k2ab3x9q1z', '{"source":"id = λx. x\\nid 2","savedAt":1797728400000}'],
    ['lambda-catch:draft:v1:broken', '{"sour'],
    ['someone-else', '{"source":"no"}'],
  ]);
  expect(sources(new Drafts(() => storage))).toEqual(['id = λx. x\nid 2']);
});

test('typing goes on in one draft, and a second tab forks it', () => {
  const storage = storageWith();
  const [first, second] = [new Drafts(() => storage), new Drafts(() => storage)];
  first.save('a');
  first.save('ab');
  second.switchTo('ab');
  second.save('ab2');
  first.save('ab1');
  expect(sources(first)).toEqual(['ab1', 'ab2']);
});

test('full storage loses nothing that it had', () => {
  const storage = storageWith();
  const drafts = new Drafts(() => storage);
  drafts.save('kept');
  storage.setItem = () => {
    throw new Error('QuotaExceededError');
  };
  expect(drafts.save('too much')).toBe(false);
  expect(sources(drafts)).toEqual(['kept']);
});
