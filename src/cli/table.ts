// The rows of a table as a form or a spreadsheet saves it, with commas, semicolons or tabs.

export interface TableRow {
  /** Where it starts, from 1. A cell in quotes may hold several lines. */
  readonly line: number;
  /** As they are written, with their quotes. */
  readonly cells: readonly string[];
}

const SEPARATORS = [',', ';', '\t'];
/** A header of a mail, or the markup of a page or an RTF file. */
const OTHER_FORMAT = /^\s*(?:[\w-]+: |[<{])/;

const isFilled = (cell: string): boolean => /[^\s"]/.test(cell);

/** Without those that are empty. */
function* rowsIn(text: string, separator: string): Generator<TableRow, undefined> {
  let row = { line: 1, cells: [] as string[] };
  for (let [at, from, line, isQuoted] = [0, 0, 1, false]; at <= text.length; at++) {
    const character = text[at] ?? '\n';
    if (character === '"' && text[from] === '"') isQuoted = !isQuoted;
    if (character === '\n') line++;
    if ((isQuoted && at < text.length) || (character !== separator && character !== '\n')) continue;
    row.cells.push(text.slice(from, at));
    from = at + 1;
    if (character === separator) continue;
    if (row.cells.some(isFilled)) yield row;
    row = { line, cells: [] };
  }
}

/** Each way to read the text as a table. In prose a space follows a comma, or nothing does. */
export function tablesIn(text: string): TableRow[][] {
  return (OTHER_FORMAT.test(text) ? [] : SEPARATORS).flatMap((separator) => {
    const cells = rowsIn(text, separator).next().value?.cells ?? [];
    const isTable = cells.filter(isFilled).length > 1 && !cells.some((cell) => cell.startsWith(' '));
    return isTable ? [[...rowsIn(text, separator)]] : [];
  });
}
