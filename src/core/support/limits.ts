// The limits that keep every operation within time and memory.

export const LIMITS = Object.freeze({
  /** Bytes of UTF-8 in a program, or in a link once unpacked. */
  sourceBytes: 1_000_000,
  /** Nodes of a term as written, with its definitions unfolded. */
  writtenNodes: 1_000_000,
  /** Nodes of an inferred type, counted as a tree. */
  typeNodes: 1_000_000,
  /** Nodes of a term during reduction, counted as a tree. */
  termNodes: 10_000_000,
  /** Digits of a number in the extended language. */
  digits: 10_000,
  /** Steps in one run, by default. */
  steps: 1_000_000,
  /** Terms in one graph, by default. */
  graphTerms: 100_000,
});

/** Groups digits the same way in every locale: 1,000,000. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 step", "2 steps". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

const SIZE_LIMIT_MESSAGE = `The next term would pass the size limit of ${formatCount(LIMITS.termNodes)} nodes.`;

/** The same, where a number may be what is too large. */
export const sizeLimitMessage = (isExtended: boolean): string =>
  isExtended
    ? `${SIZE_LIMIT_MESSAGE.slice(0, -1)}, or of ${formatCount(LIMITS.digits)} digits in a number.`
    : SIZE_LIMIT_MESSAGE;

/** Thrown in place of a term with more than `LIMITS.termNodes` nodes, or a number with more than `LIMITS.digits` digits. */
export class SizeLimitError extends Error {
  override readonly name = 'SizeLimitError';
  constructor() {
    super(SIZE_LIMIT_MESSAGE);
  }
}

/** The result, or null if making it meets the size limit. */
export function unlessTooLarge<T>(make: () => T): T | null {
  try {
    return make();
  } catch (error) {
    if (error instanceof SizeLimitError) return null;
    throw error;
  }
}
