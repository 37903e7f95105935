// Text pasted from PDFs and word processors, brought to the characters that the lexer knows.

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  // Function application and invisible times stand between two things; other format characters are nothing at all.
  [/[\u2061-\u2063\f\v\p{Zs}]/u, ' '],
  [/[\p{Cf}\p{Variation_Selector}]|\cZ/u, ''],
  [/[\u0085\u2028\u2029]/, '\n'],
  // Half a character, which could otherwise join another half once something between them is dropped.
  [/\p{Cs}/u, '\uFFFD'],
  [/[’‘′ʼʹ´]/, "'"],
  [/″/, "''"],
  [/‴/, "'''"],
  [/ƛ/, 'λ'],
  [/[−‐‑]/, '-'],
  [/[∗×⋆]/, '*'],
  [/[⟶↦⟼⇒⟹]/, '→'],
  [/[≔≝≜≡]/, '='],
  [/∷/, '::'],
  [/∶/, ':'],
  [/[․。]/, '.'],
  [/[⋅∙•]/, '·'],
  // Japanese and Korean fonts show a backslash as their currency sign.
  [/[∖¥￥₩￦]/, '\\'],
  [/\uF0AE/, '→'],
];

/** Mathematical alphabets, ligatures and full-width forms. Not subscripts: `x₁` and `x1` are two names. */
const STYLED = /[\u{1D400}-\u{1D7FF}\u210E\u2113\u00B5\uFB00-\uFB06\uFF01-\uFF5E]/u;

/** The Symbol font, which a PDF gives as private characters: U+F061 is its `a`, which is α. */
const SYMBOL_LETTERS = 'αβχδεφγηιϕκλμνοπθρστυϖωξψζ';
const SYMBOL_SIGNS = /[ -!(-,.0-?[\]_]/;

function plainCharacter(character: string): string {
  const symbol = character.charCodeAt(0) - 0xf000;
  if (symbol >= 0x61 && symbol <= 0x7a) return SYMBOL_LETTERS[symbol - 0x61];
  if (symbol > 0 && symbol < 0x61 && SYMBOL_SIGNS.test(String.fromCharCode(symbol))) return String.fromCharCode(symbol);
  if (STYLED.test(character)) return character.normalize('NFKC');
  return LOOK_ALIKES.find(([pattern]) => pattern.test(character))?.[1] ?? character;
}

interface Normalized {
  readonly text: string;
  /** From an offset in `text` to the offset in the source as typed. */
  original(offset: number): number;
}

export function normalize(source: string): Normalized {
  const known = new Map<string, string>();
  // Pairs of an offset in the new text and how far the source is ahead from there on.
  const starts = [0];
  const leads = [0];
  const text = source.replace(/[^ -~\n\r\tα-ω→↠ℕ⊤]/gu, (character: string, offset: number) => {
    const plain = known.get(character) ?? plainCharacter(character);
    known.set(character, plain);
    if (plain.length !== character.length) {
      const lead = leads[leads.length - 1];
      starts.push(offset - lead + plain.length);
      leads.push(lead + character.length - plain.length);
    }
    return plain;
  });
  const original = (offset: number): number => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return offset + leads[low];
  };
  return { text, original: starts.length === 1 ? (offset) => offset : original };
}
