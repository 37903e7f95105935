/** A hidden tab paints nothing, so no frame is waited for beyond this. */
const PATIENCE_MS = 200;

export const afterPaint = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, PATIENCE_MS);
  });
