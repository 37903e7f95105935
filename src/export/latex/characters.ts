// Single characters in LaTeX. The result is ASCII and needs only amssymb, whatever encodings a handout uses.

import { codePointName } from '../../text/index.ts';

/** Reads "a x b y" as the map from a to x and from b to y. */
const table = (pairs: string): ReadonlyMap<string, string> =>
  new Map([...pairs.matchAll(/(\S+)\s+(\S+)/g)].map(([, character, latex]) => [character, latex]));

const MATH = table(String.raw`
  α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  ζ \zeta  η \eta  θ \theta  ι \iota  κ \kappa  λ \lambda
  μ \mu  ν \nu  ξ \xi  ο o  π \pi  ρ \rho  ς \varsigma  σ \sigma  τ \tau  υ \upsilon  φ \varphi  χ \chi  ψ \psi
  ω \omega  ϵ \epsilon  ϑ \vartheta  ϕ \phi  ϖ \varpi  ϱ \varrho
  Γ \Gamma  Δ \Delta  Θ \Theta  Λ \Lambda  Ξ \Xi  Π \Pi  Σ \Sigma  Υ \Upsilon  Φ \Phi  Ψ \Psi  Ω \Omega
  Α A  Β B  Ε E  Ζ Z  Η H  Ι I  Κ K  Μ M  Ν N  Ο O  Ρ P  Τ T  Χ X
  ℕ \mathbb{N}  ℤ \mathbb{Z}  ℚ \mathbb{Q}  ℝ \mathbb{R}  ℂ \mathbb{C}  𝔹 \mathbb{B}  𝒟 \mathcal{D}  ℓ \ell  ℵ \aleph
  → \to  ← \leftarrow  ↔ \leftrightarrow  ⇒ \Rightarrow  ⇐ \Leftarrow  ⇔ \Leftrightarrow  ↠ \twoheadrightarrow
  ↦ \mapsto  ⟶ \longrightarrow  ⟹ \Longrightarrow  ↑ \uparrow  ↓ \downarrow  ⇓ \Downarrow  ⊢ \vdash  ⊨ \models
  ⊤ \top  ⊥ \bot  □ \Box  ◇ \Diamond  ◊ \lozenge  ⋄ \diamond  ∈ \in  ∉ \notin  ∪ \cup  ∩ \cap  ⊂ \subset  ⊆ \subseteq
  ∅ \emptyset  ∀ \forall  ∃ \exists  ¬ \neg  ∧ \wedge  ∨ \vee  ≠ \neq  ≤ \leq  ≥ \geq  ≡ \equiv  ≈ \approx  ∞ \infty
  × \times  ÷ \div  ± \pm  − -  · \cdot  ∘ \circ  • \bullet  ⟨ \langle  ⟩ \rangle  ′ \prime  ∑ \sum  ∏ \prod  √ \surd
  ✓ \checkmark  ✗ \times  ⋮ \vdots  ⋯ \cdots  … \ldots  < <  > >  | |  \ \backslash  { \{  } \}
`);

const TEXT = table(String.raw`
  # \#  $ \$  % \%  & \&  _ \_  ~ \textasciitilde  ^ \textasciicircum  ${'`'} \textasciigrave
  ß \ss  æ \ae  Æ \AE  œ \oe  Œ \OE  ø \o  Ø \O  ł \l  Ł \L  ı \i  ¡ \textexclamdown  ¿ \textquestiondown
  ‘ \textquoteleft  ’ \textquoteright  “ \textquotedblleft  ” \textquotedblright  – \textendash  — \textemdash
  § \S  ¶ \P  † \dag  © \copyright  £ \pounds  € \texteuro  ° \textdegree
`);

/** Missing from LaTeX's default encoding. */
const T1_TEXT = table(String.raw`
  " \textquotedbl  « \guillemotleft  » \guillemotright  „ \quotedblbase  ð \dh  Ð \DH  þ \th  Þ \TH  đ \dj  Đ \DJ
`);
const inT1 = (latex: string): string => `{\\fontencoding{T1}\\selectfont${latex}}`;

const COMBINING_MARKS = [
  0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30a, 0x30b, 0x30c, 0x323, 0x327, 0x328,
];
const ACCENTS = new Map(COMBINING_MARKS.map((mark, at) => [String.fromCharCode(mark), '`\'^~=u."rHvdck'[at]]));

/** The letters of the AMS Cyrillic fonts by their slots. These fonts come with amssymb. */
const CYRILLIC = `${'ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя'.padEnd(65)}АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ абцдефгхијклмнопчрстувщшыз   ьъ`;

/** The letters before a combining mark stay with it. */
export const charactersOf = (text: string): string[] => text.normalize('NFC').match(/\P{M}\p{M}{0,3}|\p{M}/gu) ?? [];

function accented(character: string): string | null {
  const [base, ...marks] = character.normalize('NFD');
  if (marks.length === 0 || !marks.every((mark) => ACCENTS.has(mark))) return null;
  if (MATH.has(base) && marks.join('') === '\u0301') return `$\\acute{${MATH.get(base)}}$`;
  if (!/[a-z]/i.test(base)) return null;
  const latex = marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, base);
  return marks.includes('\u0328') ? inT1(latex) : latex;
}

/** In text mode. What pdflatex has no glyph for is shown by its code point, so that different names stay different. */
export function textCharacter(character: string): string {
  if (/^\s$/.test(character)) return ' ';
  if (MATH.has(character)) return `\${${MATH.get(character)}}$`;
  if (TEXT.has(character)) return `{${TEXT.get(character)}}`;
  if (T1_TEXT.has(character)) return inT1(T1_TEXT.get(character) as string);
  if (/^[!-~]$/.test(character)) return character;
  if (CYRILLIC.includes(character)) return `{\\font\\cyr=wncyr10 at 1em \\cyr\\char${CYRILLIC.indexOf(character)}}`;
  const simpler = character.normalize('NFKC');
  if (simpler !== character) return charactersOf(simpler).map(textCharacter).join('');
  const code = (part: string): string => `{\\scriptsize[${codePointName(part)}]}\\allowbreak{}`;
  return accented(character) ?? [...character].map(code).join('');
}

/** In math mode, with none of the space that TeX puts around operators. */
export function mathCharacter(character: string, textFont = 'textrm'): string {
  if (/^[\w()[\].]$/.test(character)) return character === '_' ? '\\_' : character;
  if (MATH.has(character)) return `{${MATH.get(character)}}`;
  return /^[+*=:;,/]$/.test(character) ? `{${character}}` : `\\${textFont}{${textCharacter(character)}}`;
}

/** A guess at the width of a formula at its widest, in em. */
export function widthOf(text: string): number {
  const widthOfOne = (character: string): number => {
    if (/^[ ()[\].,:;'ijlt]$/.test(character)) return 0.34;
    if (/^[mwA-Z_+→⇒↠…⊤ℕΓΔΩ]$/.test(character)) return character === '…' ? 1.3 : 0.9;
    return textCharacter(character).includes('[U+') ? 3.4 * [...character].length : 0.54;
  };
  return charactersOf(text).reduce((sum, character) => sum + widthOfOne(character), 0);
}
