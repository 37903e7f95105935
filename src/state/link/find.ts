// The links in a text that someone has sent: a mail, a web page, a form's table, a word processor's file.

import { attempt } from '../attempt.ts';
import type { Session } from '../session.ts';
import { asLinkError, LinkError } from './link-error.ts';
import { readFragment } from './read.ts';
import { saveSession } from './save.ts';

export interface FoundLink {
  /** From 1. */
  readonly line: number;
  readonly session: Session | LinkError;
}

/** Packed data starts with an `e`. Word keeps a fragment apart from its address, after `\l "`. */
const START = /(?:#|%(?:25)*23|&#(?:35|x23);|\\l ")(v\d{1,2})(?:=3D|=|%(?:25)*3D|&#(?:61|x3d);)(?=[\s>=]*e)/gi;
const BASE64_PART = /^(content-transfer-encoding: *base64\s*(?:^\S+:.*\s*)*)((?:^[A-Za-z0-9+/=]+\r?\n?)+)/gim;

const MAX_ROW = 1000;

function withoutWrappings(text: string): string {
  const opened = text.replace(BASE64_PART, (whole, head, body) =>
    attempt(() => head + atob(body.replace(/\s/g, '')), whole),
  );
  if (opened.startsWith('{\\rtf')) return opened.replace(/\\(?:hich|loch|dbch|a?f\d+) ?|[\r\n]/g, '');
  const unfolded = opened.replace(/=\r?\n/g, '');
  const isQuotedPrintable = unfolded.includes('=3D');
  return (isQuotedPrintable ? unfolded : opened).replace(/<wbr\s*\/?>|<br\s*\/?>(?=[\w-])/gi, '\n');
}

/** The cells before a link, where its line is a row of a list: two students with the same answers have the same link. */
const cellsBefore = (line: string): string =>
  /^([^<>]*)[,;\t|][ "]*[^\s,;|"]*$/.exec(line)?.[1].replace(/[^\p{L}\d]/gu, '') ?? '';

/** Each different link once, or once for each row that names it. One that is cut short counts only if the whole is not on the same line. */
export async function linksIn(sent: string): Promise<FoundLink[]> {
  const text = withoutWrappings(sent);
  const starts = [...text.matchAll(START)];
  const found: (FoundLink & { data: string; content: string; row: string })[] = [];
  let [line, counted] = [1, 0];
  for (const [at, { 0: start, 1: version, index }] of starts.entries()) {
    const rest = text.slice(index + start.length, starts[at + 1]?.index);
    const session = (await readFragment(`${version}=${rest}`).catch(asLinkError)) as Session | LinkError;
    const data = /^[\w-]*/.exec(rest)?.[0] ?? '';
    [line, counted] = [line + text.slice(counted, index).split('\n').length - 1, index];
    found.push({
      line,
      session,
      data,
      row: cellsBefore(
        text
          .slice(Math.max(0, index - MAX_ROW), index)
          .split(/[\r\n]/)
          .at(-1) as string,
      ),
      content: session instanceof LinkError ? data : JSON.stringify(saveSession(session)),
    });
  }
  const isCutCopy = ({ session, data, line: its }: (typeof found)[number]): boolean =>
    session instanceof LinkError &&
    found.some((other) => !(other.session instanceof LinkError) && other.line === its && other.data.startsWith(data));
  const isRepeated = (it: (typeof found)[number], at: number): boolean =>
    found
      .slice(0, at)
      .some(
        ({ content, row, line: its }) =>
          content === it.content && (row === it.row || !row || !it.row || (its === it.line && it.row.startsWith(row))),
      );
  return found.filter((it, at) => !isCutCopy(it) && !isRepeated(it, at));
}
