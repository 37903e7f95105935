// Reading the fragment of a link.

import { exceedsSourceLimit } from '../../text/index.ts';
import { type Session, sessionOf } from '../session.ts';
import { damagedLink, LinkError, linkTooLarge } from './link-error.ts';
import { unpack } from './packing.ts';
import { percentDecoded, readingsOf } from './repair.ts';
import { restoreSession } from './restore.ts';
import { asSavedSession } from './schema.ts';
import { NEWEST_VERSION } from './write.ts';

function readHandWritten(encoded: string): Session {
  let source: string;
  try {
    source = decodeURIComponent(encoded);
  } catch {
    throw new LinkError(
      'This link is cut short or damaged: a `%` in it starts no valid code. Write a percent sign as `%25`.',
    );
  }
  if (exceedsSourceLimit(source)) throw linkTooLarge();
  return sessionOf(source);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damagedLink();
  }
}

async function firstIntact(data: readonly string[]): Promise<string> {
  for (const characters of data) {
    const text = await unpack(characters);
    if (text !== null) return text;
  }
  throw damagedLink();
}

/** Throws a LinkError unless this is the JSON of a link or a draft. */
export function sessionFrom(json: unknown): Session {
  const saved = asSavedSession(json);
  if (saved === null) throw damagedLink();
  return restoreSession(saved);
}

/** Null for an empty fragment. Rejects with a LinkError for one that cannot be opened. */
export async function readFragment(fragment: string): Promise<Session | null> {
  const text = fragment.replace(/^#/, '');
  if (text === '') return null;
  if (text.startsWith('term=')) return readHandWritten(text.slice('term='.length));
  // Whatever encoded the equals sign may have encoded the rest a second time.
  if (/^term%3D/i.test(text))
    return readHandWritten(percentDecoded(text.slice('term%3D'.length)).replaceAll('%', '%25'));
  const { version = 0, data = [] } = readingsOf(text) ?? {};
  if (version > NEWEST_VERSION) throw new LinkError('This link was made by a newer λ::catch. Open it in that version.');
  if (version < 1) throw damagedLink();
  return sessionFrom(parseJson(await firstIntact(data)));
}
