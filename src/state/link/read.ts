// Reading the fragment of a link.

import { safeParse } from 'valibot';
import { exceedsSourceLimit } from '../../core/reading/decode.ts';
import { type Session, sessionOf } from '../session.ts';
import { damagedLink, LinkError, linkTooLarge } from './link-error.ts';
import { unpack } from './packing.ts';
import { restoreSession } from './restore.ts';
import { savedSession } from './schema.ts';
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

/** Null for an empty fragment. Rejects with a LinkError for one that cannot be opened. */
export async function readFragment(fragment: string): Promise<Session | null> {
  const text = fragment.replace(/^#/, '');
  if (text === '') return null;
  if (text.startsWith('term=')) return readHandWritten(text.slice('term='.length));
  // The end of a sentence that was copied along with the link is no damage.
  const [, version, packed] = /^v(\d+)=([\w-]*)[.,;:!?)\]>'"]*$/.exec(text) ?? [];
  if (Number(version) > NEWEST_VERSION)
    throw new LinkError('This link was made by a newer λ::catch. Open it in that version.');
  if (!(Number(version) >= 1)) throw damagedLink();
  const parsed = safeParse(savedSession, parseJson(await unpack(packed)), { abortEarly: true });
  if (!parsed.success) throw damagedLink();
  return restoreSession(parsed.output);
}
