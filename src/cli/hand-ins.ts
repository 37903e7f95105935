// The hand-ins behind one argument of `--answers`: a copy of the sheet, a link, or each link in a mail or a table.

import { type FoundLink, linksIn } from '../state/link/find.ts';
import { LinkError } from '../state/link/link-error.ts';
import { answersHandedIn, type HandedIn, textOf } from '../teaching/index.ts';
import { decodeSource, excerpt, MAX_FILE_BYTES, type Script, unlessUnreadable } from '../text/index.ts';
import { fail } from './command.ts';
import { warn } from './output.ts';
import { BadInput } from './refusal.ts';
import { bytesOf, fragmentOfSavedPage, isLink, type Source, sourceIn } from './source.ts';
import { type TableRow, tablesIn } from './table.ts';

export interface HandIn {
  /** Where in its file it stands. */
  readonly line: number;
  readonly content: HandedIn | BadInput;
}

const read = ({ text, session }: Source, sheet: Script): HandedIn => answersHandedIn(text, sheet, session?.answers);

const keysAnswered = ({ content }: HandIn): string[] =>
  content instanceof BadInput
    ? []
    : [...content.answers].flatMap(([key, answer]) => (textOf(answer).trim() ? key : []));

function asBadInput(error: unknown): BadInput {
  if (error instanceof BadInput) return error;
  throw error;
}

/** A link, or a row of a table that lacks one. */
type Entry = FoundLink | TableRow;

/** Each row is a student, even if another has the very same link. Null unless the rows with a link fit the first. */
async function entriesOfTable(rows: readonly TableRow[]): Promise<Entry[] | null> {
  const entries: Entry[] = [];
  for (const row of rows) {
    const links = await linksIn(row.cells.join(','));
    if (links.length > 0 && row.cells.length !== rows[0].cells.length) return null;
    for (const link of links) entries.push({ ...link, line: row.line + link.line - 1 });
    if (links.length === 0 && row !== rows[0]) entries.push(row);
  }
  return entries.some((entry) => 'session' in entry) ? entries : null;
}

async function entriesIn(bytes: Uint8Array): Promise<Entry[]> {
  // A link is ASCII, so it can be found in any legacy encoding.
  const text = unlessUnreadable(() => decodeSource(bytes)) ?? Buffer.from(bytes).toString('latin1');
  for (const rows of tablesIn(text)) {
    const entries = await entriesOfTable(rows);
    if (entries) return entries;
  }
  return linksIn(text);
}

function contentOf(entry: Entry, name: string, sheet: Script): HandIn['content'] {
  const place = { line: entry.line, column: 1 };
  if ('cells' in entry)
    return new BadInput(name, `This row has no link: \`${excerpt(entry.cells.join(' ').trim())}\`.`, place);
  const { session } = entry;
  return session instanceof LinkError
    ? new BadInput(name, session.message, place)
    : read({ text: session.source, session }, sheet);
}

/** There is at least one. What cannot be read is a hand-in too, so that nobody is missing from the marks. */
export async function handInsOf(argument: string, name: string, sheet: Script): Promise<HandIn[]> {
  let bytes: Uint8Array;
  try {
    bytes = bytesOf(argument, name);
  } catch (error) {
    return [{ line: 1, content: asBadInput(error) }];
  }
  const source = await sourceIn(bytes, name).catch(asBadInput);
  const entries = isLink(argument) || fragmentOfSavedPage(bytes) !== undefined ? [] : await entriesIn(bytes);
  const linked = (): HandIn[] => entries.map((entry) => ({ line: entry.line, content: contentOf(entry, name, sheet) }));
  if (bytes.length > MAX_FILE_BYTES && entries.length > 0) {
    warn(`${name}:1:1: Only the first 2 MB of this file were searched for links. If it holds more, split it.`);
    // With one link it is a mail with an attachment, and with several the file of a class.
    if (entries.length > 1) fail();
  }
  if (source instanceof BadInput) return entries.length > 0 ? linked() : [{ line: 1, content: source }];
  if (source.session && entries.length > 1) return linked();
  const whole = { line: 1, content: read(source, sheet) };
  if (source.session || entries.length === 0) return [whole];
  const answered = keysAnswered(whole);
  if (answered.length === 0) return linked();
  // A copy of the sheet may name the sheet's own link in a comment, or one with the work so far.
  const others = linked().filter((it) => keysAnswered(it).length > 0);
  const isEarlier = others.length === 1 && keysAnswered(others[0]).every((key) => answered.includes(key));
  const isInComment = isEarlier && /^\s*(?:--|#|\/\/)/.test(source.text.split('\n')[others[0].line - 1]);
  return isInComment ? [whole] : [whole, ...others];
}
