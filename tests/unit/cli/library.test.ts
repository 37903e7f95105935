import { expect, test } from 'vitest';
import * as library from '../../../src/library.ts';

test('the exports are those that have been promised', () => {
  expect(Object.keys(library).sort()).toEqual([
    'ReadError',
    'SizeLimitError',
    'check',
    'contract',
    'develop',
    'equal',
    'graphOf',
    'nextRedex',
    'printTerm',
    'printType',
    'readProgram',
    'readTerm',
    'redexes',
    'run',
    'typeOf',
  ]);
});
