// Rows of whole numbers in one block of memory. As objects, a million rows would cost more to collect than to fill.

/** Rows are counted from 1, so a cell can refer to another row, or to none. */
export const NONE = 0;

export class Table {
  /** Also the number of the last row. */
  length = 0;
  private cells: Int32Array;

  constructor(private readonly columns: number) {
    this.cells = new Int32Array(32 * columns);
  }

  /** A new row, with `NONE` in each cell. */
  add(): number {
    if (++this.length * this.columns === this.cells.length) {
      const larger = new Int32Array(4 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    return this.length;
  }

  get(row: number, column: number): number {
    return this.cells[row * this.columns + column];
  }

  set(row: number, column: number, value: number): void {
    this.cells[row * this.columns + column] = value;
  }
}
