// Short names for the contexts and types that would make a judgement too wide.

const subscript = (count: number): string => String(count).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

export const numbered = (letter: string, count: number): string => letter + subscript(count);

export class Abbreviations {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly letter: string,
    private readonly longestUnnamed: number,
  ) {}

  /** The text itself if it is short, and otherwise its name. */
  of(text: string): string {
    if (text.length <= this.longestUnnamed) return text;
    if (!this.names.has(text)) this.names.set(text, numbered(this.letter, this.names.size + 1));
    return this.names.get(text) as string;
  }

  /** How a side condition refers to what `of` gave. */
  reference(short: string): string {
    return short.includes(':') ? this.letter : short;
  }

  equations(): string[] {
    return [...this.names].map(([text, name]) => `${name} = ${text}`);
  }
}
