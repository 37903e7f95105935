import { expect, test } from 'vitest';
import { NONE, Table } from '../../../src/core/support/table.ts';

test('a table keeps every row as it grows, and a new row is empty', () => {
  const table = new Table(3);
  for (let row = 1; row <= 1000; row++) {
    expect([table.add(), table.get(row, 2)]).toEqual([row, NONE]);
    table.set(row, 2, 7 * row);
  }
  const rows = Array.from({ length: table.length }, (_, at) => at + 1);
  expect(rows.map((row) => table.get(row, 2))).toEqual(rows.map((row) => 7 * row));
});
