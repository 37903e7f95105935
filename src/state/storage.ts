// The browser's storage. It is passed around as a function, since merely touching blocked storage throws.

import { attempt } from './attempt.ts';

export type KeyValueStore = Pick<Storage, 'length' | 'key' | 'getItem' | 'setItem' | 'removeItem'>;

export const keysIn = (storage: () => KeyValueStore, prefix: string): string[] =>
  attempt(() => Array.from({ length: storage().length }, (_, at) => storage().key(at) ?? ''), []).filter((key) =>
    key.startsWith(prefix),
  );
