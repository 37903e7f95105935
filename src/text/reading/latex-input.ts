// The LaTeX commands that a pasted term may hold, each with the plain text that it stands for.

const GREEK =
  'alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ mu μ nu ν xi ξ pi π rho ρ ' +
  'sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω';

/** From command to letter, such as `alpha` to `α`. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map(
  [...GREEK.matchAll(/(\w+) (\S)/g)].map(([, command, letter]) => [command, letter]),
);

const meaning = (text: string, commands: string): [string, string][] =>
  commands.split(' ').map((command) => [command, text]);

export const LATEX_COMMANDS: ReadonlyMap<string, string> = new Map([
  ...GREEK_LETTERS,
  ...meaning('λ', 'lambda'),
  ...meaning('→', 'to rightarrow longrightarrow Rightarrow mapsto'),
  ...meaning('⊤', 'top'),
  ...meaning('*', 'times ast'),
  ...meaning('·', 'cdot'),
  ...meaning('.', 'ldotp'),
  ...meaning(':', 'colon'),
  ...meaning('[', 'lbrack'),
  ...meaning(']', 'rbrack'),
  ...meaning('(', 'lparen'),
  ...meaning(')', 'rparen'),
  ...meaning('=', 'coloneqq triangleq equiv'),
  ...meaning('', 'left right big Big bigl bigr Bigl Bigr quad qquad'),
]);

/** Whether a backslash right before this name could be taken for a command. The printer then leaves a space. */
export const mayReadAsLatex = (name: string): boolean =>
  /^(?:math|text)/.test(name) || LATEX_COMMANDS.has(/^[A-Za-z]*/.exec(name)?.[0] ?? '');

/** `\mathsf{catch}` and the like: the word inside is all that counts. */
export const LATEX_FONT =
  /\\(?:math[a-z]{2}|text(?:[a-z]{2})?|operatorname|underline|overline|bar)\{ *(?:(?!λ)[\p{L}\p{N}_'])+ *\}/uy;

/** Braces around one word or sign, as in `\lambda{x}{.}` and `{\tt catch}`. Around more they might mean brackets. */
export const LATEX_GROUP = /\{(?:\\(?:tt|bf|it|rm|sf) +)?((?:(?!λ)[\p{L}\p{N}_'])+|::|[.:])\}/uy;

/** Spacing, and the delimiters of a formula. A `$` inside a line may be Haskell's operator, so it is not skipped. */
export const LATEX_SPACE =
  /\\[,;:!)[\]]|\\\((?![\p{L}\p{N}_' ]{1,200}:(?!:))|~|(?<=^|[\r\n][ \t]*)\$\$?|\$\$?(?=[ \t]*(?:$|[\r\n]))/uy;
