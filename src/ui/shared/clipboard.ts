/** Whether it has worked. Call it at once on a click: Safari allows no wait before it, but will wait for the text. */
export async function copyText(text: Promise<string | null>): Promise<boolean> {
  const ready = text.then((it) => it ?? Promise.reject(new Error('There is nothing to copy.')));
  const blob = ready.then((it) => new Blob([it], { type: 'text/plain' }));
  blob.catch(() => {});
  const ways = [
    () => navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]),
    async () => navigator.clipboard.writeText(await ready),
  ];
  // Firefox has no ClipboardItem before version 127.
  for (const way of ways) {
    try {
      await way();
      return true;
    } catch {}
  }
  return false;
}
