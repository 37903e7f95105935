// The monospaced font that all terms are set in. Its cells are what layouts count in.

/** Its rule, which `build/font.ts` writes into the page. */
export const fontFace = (): string => document.getElementById('font')?.textContent ?? '';

/** The width of a character, in ems. */
export const CELL = 1233 / 2048;

/** Terms are measured in the font, so nothing is drawn before it is there. A host may block it, and then another serves. */
export const loadFont = (): Promise<unknown> => document.fonts.load('16px "Catch Mono"').catch(() => {});

const cells = new Map<string, number>();
const SAMPLE = 200;

/** The width of a character in pixels, as this browser sets it: some round it to whole pixels. */
export function cellAt(fontSize: number): number {
  const key = `${fontSize} ${devicePixelRatio}`;
  if (!cells.has(key)) {
    const probe = Object.assign(document.createElement('span'), {
      className: 'sheet probe',
      textContent: 'm'.repeat(SAMPLE),
    });
    probe.style.fontSize = `${fontSize}px`;
    document.body.append(probe);
    // A frame that is not displayed yet measures nothing.
    const cell = probe.getBoundingClientRect().width / SAMPLE;
    probe.remove();
    if (cell === 0) return fontSize * CELL;
    cells.set(key, cell);
  }
  return cells.get(key) as number;
}
