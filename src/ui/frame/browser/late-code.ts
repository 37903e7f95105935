// The code that `build/single-file.ts` packs into the end of the file.

/** That end may still be on its way. */
const wholeFile = (): Promise<unknown> | null =>
  document.readyState === 'loading' ? new Promise((resolve) => addEventListener('DOMContentLoaded', resolve)) : null;

/** Makes it ready to be imported. */
export async function unpackLateCode(): Promise<void> {
  await wholeFile();
  const packed = document.getElementById('late-code')?.textContent;
  // The development server packs nothing.
  if (!packed) return;
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream('deflate'));
  Object.assign(window, { lateCode: await new Response(inflated).json() });
}
