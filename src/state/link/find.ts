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

function withoutWrappings(text: string): string {
  const opened = text.replace(BASE64_PART, (whole, head, body) =>
    attempt(() => head + atob(body.replace(/\s/g, '')), whole),
  );
  if (opened.startsWith('{\\rtf')) return opened.replace(/\\(?:hich|loch|dbch|a?f\d+) ?|[\r\n]/g, '');
  const unfolded = opened.replace(/=\r?\n/g, '');
  const isQuotedPrintable = unfolded.includes('=3D');
  return (isQuotedPrintable ? unfolded : opened).replace(/<wbr\s*\/?>|<br\s*\/?>(?=[\w-])/gi, '\n');
}

/** Each different link once. One that is cut short counts only if the whole is not on the same line. */
export async function linksIn(sent: string): Promise<FoundLink[]> {
  const text = withoutWrappings(sent);
  const starts = [...text.matchAll(START)];
  const found: (FoundLink & { data: string; content: string })[] = [];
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
      content: session instanceof LinkError ? data : JSON.stringify(saveSession(session)),
    });
  }
  const isCutCopy = ({ session, data, line: its }: (typeof found)[number]): boolean =>
    session instanceof LinkError &&
    found.some((other) => !(other.session instanceof LinkError) && other.line === its && other.data.startsWith(data));
  return found.filter((it, at) => !isCutCopy(it) && found.findIndex(({ content }) => content === it.content) === at);
}
