// Text to the characters of a link and back. Deflate with its checksum, so that damage is noticed and never misread.

import { LIMITS } from '../../core/support/index.ts';
import { LinkError, linkTooLarge } from './link-error.ts';

/** Chat programs drop final punctuation, and base64url can end in `-` or `_`. */
const END = 'z';
/** Fed in small pieces, so that a link that unpacks to gigabytes is stopped early. */
const PIECE = 1024;

interface Passed {
  readonly bytes: Uint8Array;
  /** Where the stream has failed: how many bytes it had been given. */
  readonly failedAt: number | null;
}

/** From `singlyFrom` on it is fed byte by byte, so that all that comes before a fault is out by then. */
async function through(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream,
  limit: number,
  singlyFrom = bytes.length,
): Promise<Passed> {
  const [reader, writer] = [stream.readable.getReader(), stream.writable.getWriter()];
  let offset = 0;
  async function feed(): Promise<void> {
    while (offset < bytes.length) {
      const piece = bytes.subarray(offset, offset < singlyFrom ? Math.min(singlyFrom, offset + PIECE) : offset + 1);
      offset += piece.length;
      await writer.write(piece);
    }
    await writer.close();
  }
  // The reader hears of any failure.
  feed().catch(() => {});
  const pieces: Uint8Array[] = [];
  let [length, failedAt] = [0, null as number | null];
  try {
    for (let next = await reader.read(); !next.done && length <= limit; next = await reader.read())
      length += pieces[pieces.push(next.value) - 1].length;
  } catch {
    failedAt = offset;
  }
  if (length > limit) {
    reader.cancel().catch(() => {});
    throw linkTooLarge();
  }
  const whole = new Uint8Array(length);
  for (const piece of pieces.reverse()) {
    length -= piece.length;
    whole.set(piece, length);
  }
  return { bytes: whole, failedAt };
}

/** Adler-32, as the four characters that end a deflate stream. */
function checksumOf(bytes: Uint8Array): string {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return String.fromCharCode(high >> 8, high & 255, low >> 8, low & 255);
}

/** Some engines refuse bytes after the end of the stream. The checksum shows that nothing else was wrong. */
async function inflate(binary: string): Promise<Uint8Array | null> {
  const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const pass = (singlyFrom?: number): Promise<Passed> =>
    through(packed, new DecompressionStream('deflate'), LIMITS.sourceBytes, singlyFrom);
  const first = await pass();
  if (first.failedAt === null) return first.bytes;
  const { bytes } = await pass(Math.max(0, first.failedAt - 2 * PIECE));
  return bytes.length > 0 && binary.includes(checksumOf(bytes)) ? bytes : null;
}

export async function pack(text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LIMITS.sourceBytes) throw linkTooLarge();
  const { bytes: packed } = await through(bytes, new CompressionStream('deflate'), Number.POSITIVE_INFINITY);
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') + END;
}

/** Null if the characters are damaged. */
export async function unpack(characters: string): Promise<string | null> {
  if (!/^[\w-]+$/.test(characters) || !characters.endsWith(END)) return null;
  try {
    const binary = atob(characters.slice(0, -END.length).replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = await inflate(binary);
    return bytes && new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof LinkError) throw error;
    return null;
  }
}
