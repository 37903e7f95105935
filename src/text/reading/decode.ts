// From the bytes of a file to text. Every file that a user brings is read here.

import { formatCount, LIMITS } from '../../core/support/index.ts';
import { ReadError } from './errors.ts';

/** More bytes than this cannot hold a program within the limit in any encoding, so a reader may stop there. */
export const MAX_FILE_BYTES = 2 * LIMITS.sourceBytes + 2;

export const sourceTooLong = (): ReadError =>
  new ReadError(
    '',
    { from: 0, to: 0 },
    `The program is longer than the limit of 1 MB (${formatCount(LIMITS.sourceBytes)} bytes).`,
  );

export const exceedsSourceLimit = (text: string): boolean =>
  text.length > LIMITS.sourceBytes ||
  (text.length * 3 > LIMITS.sourceBytes && new TextEncoder().encode(text).length > LIMITS.sourceBytes);

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  for (const [offset, byte] of sample.entries()) if (byte === 0) zeros[offset % 2]++;
  if (bytes.length % 2 === 1 || Math.max(...zeros) * 8 < sample.length || sample.length === 0) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Reads UTF-8 or UTF-16. A legacy code page cannot be told from another, so it is refused rather than guessed. */
export function decodeSource(bytes: Uint8Array): string {
  if (bytes.length > MAX_FILE_BYTES) throw sourceTooLong();
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) {
    const from = text.indexOf('\0');
    throw new ReadError(text, { from, to: from + 1 }, 'This file is binary or UTF-32. Save it as UTF-8 text.');
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const from = Math.max(0, text.indexOf('\uFFFD'));
    const message = `This is not valid ${encoding.toUpperCase()}: the file may be in a legacy encoding such as Windows-1252. Save it as UTF-8.`;
    throw new ReadError(text, { from, to: from + 1 }, message);
  }
}
