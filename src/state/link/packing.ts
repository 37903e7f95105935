// Text to the characters of a link and back. Deflate with its checksum, so that damage is noticed and never misread.

import { LIMITS } from '../../core/support/index.ts';
import { LinkError, linkTooLarge } from './link-error.ts';

/** Chat programs drop final punctuation, and base64url can end in `-` or `_`. */
const END = 'z';
/** Fed in small pieces, so that a link that unpacks to gigabytes is stopped early. */
const PIECE = 1024;

async function through(bytes: Uint8Array<ArrayBuffer>, stream: CompressionStream, limit: number): Promise<Uint8Array> {
  let offset = 0;
  const pull = (controller: ReadableStreamDefaultController<BufferSource>): void => {
    if (offset < bytes.length) controller.enqueue(bytes.subarray(offset, offset + PIECE));
    else controller.close();
    offset += PIECE;
  };
  const reader = new ReadableStream({ pull }).pipeThrough(stream).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > limit) {
      await reader.cancel();
      throw linkTooLarge();
    }
    pieces.push(next.value);
  }
  const whole = new Uint8Array(length);
  for (const piece of pieces.reverse()) {
    length -= piece.length;
    whole.set(piece, length);
  }
  return whole;
}

export async function pack(text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LIMITS.sourceBytes) throw linkTooLarge();
  const packed = await through(bytes, new CompressionStream('deflate'), Number.POSITIVE_INFINITY);
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') + END;
}

/** Null if the characters are damaged. */
export async function unpack(characters: string): Promise<string | null> {
  if (!/^[\w-]+$/.test(characters) || !characters.endsWith(END)) return null;
  try {
    const binary = atob(characters.slice(0, -END.length).replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true }).decode(
      await through(packed, new DecompressionStream('deflate'), LIMITS.sourceBytes),
    );
  } catch (error) {
    if (error instanceof LinkError) throw error;
    return null;
  }
}
