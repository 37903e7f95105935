// A typing derivation as bussproofs, cut into named parts that each fit the page.

import type { WhatIf } from '../core/reduction/index.ts';
import type { Typing } from '../core/typing/index.ts';
import { explainTypeError, Quoter, typingAsProof } from '../teaching/index.ts';
import { typePrinter } from '../text/index.ts';
import { numbered } from './abbreviations.ts';
import { widthOf } from './latex/characters.ts';
import { body, DOCUMENT_END, documentStart, paragraph } from './latex/document.ts';
import { codeLatex, type IsDefined, inlineCode, proseLatex, uprightIn } from './latex/text.ts';
import { type Proof, type ProofOptions, proofOf } from './proof.ts';

export const DERIVATION_PACKAGES = ['amssymb', 'bussproofs', 'graphicx'];

export interface DerivationOptions extends ProofOptions {
  readonly caption: string;
  readonly whatIf: WhatIf;
}

/** What bussproofs can draw. The premises of a longer `match` are all drawn apart. */
const ARITIES = ['Unary', 'Binary', 'Trinary', 'Quaternary', 'Quinary'];

// In em.
const PAGE_WIDTH = 50;
const LABEL_AND_GAP = 3.5;
/** In rules. It also keeps a tree within the stack of bussproofs. */
const MAX_HEIGHT = 10;

// Widths here are guesses, and a handout may be narrower, so TeX shrinks what is still too wide.
const MACROS = [
  String.raw`\def\defaultHypSeparation{\hskip1em}\def\ScoreOverhang{1pt}\parskip=0pt`,
  String.raw`\def\showproof{\par\medskip\noindent\makebox[\linewidth]{%`,
  String.raw`  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}\par\medskip}`,
];

/** Adds to `apart` the premises that have to be drawn elsewhere, and returns the size of what stays. */
function cutToFit(proof: Proof, apart: Set<Proof>): { width: number; height: number } {
  const ownWidth = ({ conclusion }: Proof): number => widthOf(conclusion) + LABEL_AND_GAP;
  const parts = proof.premises.map((premise) => ({ premise, ...cutToFit(premise, apart) }));
  const across = (): number => parts.reduce((sum, { width }) => sum + width, 0);
  for (const part of parts.toSorted((a, b) => b.width - a.width)) {
    const isTooLarge =
      part.height >= MAX_HEIGHT || (parts.length > 1 && across() > PAGE_WIDTH) || parts.length > ARITIES.length;
    if (!isTooLarge || part.premise.status === 'side-condition') continue;
    apart.add(part.premise);
    Object.assign(part, { width: LABEL_AND_GAP, height: 1 });
  }
  return { width: Math.max(ownWidth(proof), across()), height: 1 + Math.max(0, ...parts.map(({ height }) => height)) };
}

function treesLatex(root: Proof, isDefined: IsDefined): string[] {
  const apart = new Set<Proof>();
  cutToFit(root, apart);
  const math = (code: string): string => `$${codeLatex(code, isDefined)}$`;
  const trees = [root];
  const nameOf = (number: number): string => math(numbered('𝒟', number));

  const draw = ({ conclusion, rule, status, premises, labels = [] }: Proof): string[] => {
    const script = labels.length > 0 ? `\${}^{${codeLatex(labels.join(','), isDefined)}}$` : '';
    if (status === 'side-condition') return [`\\AxiomC{${math(conclusion)}${script}}`];
    if (rule === null) return ['\\AxiomC{$\\vdots$}', `\\noLine\\UnaryInfC{${math(conclusion)}}`];
    const refer = (...some: Proof[]): string[] => [
      `\\AxiomC{${some.map((it) => nameOf(trees.push(it) - 1)).join('\\quad')}}`,
    ];
    const isWide = premises.length > ARITIES.length;
    const above = isWide
      ? refer(...premises)
      : premises.flatMap((premise) => (apart.has(premise) ? refer(premise) : draw(premise)));
    const line = `${status === 'derived' ? '' : '\\dashedLine'}\\RightLabel{\\scriptsize\\textsf{${/^[a-z]+$/.test(rule) ? rule : `$${codeLatex(rule, () => true)}$`}${script}${status === 'failed' ? ' \\textbf{fails}' : ''}}}`;
    const inference = `${line}\\${ARITIES[premises.length - 1] ?? 'Unary'}InfC{${math(conclusion)}}`;
    return [...(above.length === 0 ? ['\\AxiomC{}'] : above), inference];
  };

  const lines: string[] = [];
  for (const [number, tree] of trees.entries()) {
    lines.push(
      ...draw(tree),
      `\\sbox0{${number === 0 ? '' : `${nameOf(number)}:\\quad`}\\bottomAlignProof\\DisplayProof}\\showproof`,
    );
  }
  return lines;
}

/** What goes between `\begin{document}` and `\end{document}`. */
export function derivationLatexBody(typing: Typing, options: DerivationOptions): string {
  const { caption, whatIf, definitions, isProof } = options;
  const { derivation, failure } = typing;
  const isDefined = uprightIn(definitions);
  const printType = typePrinter(isProof ? 'logic' : 'unicode');
  const { proof, legend, isRestricted } = proofOf(isProof ? typingAsProof(typing) : typing, options, printType);
  const equations = legend.map(
    (equation, at) => `\\hangindent=6em\\makebox[3em][l]{${at === 0 ? 'where' : ''}}${inlineCode(equation, isDefined)}`,
  );
  const error =
    failure &&
    explainTypeError(
      Quoter.of(derivation.term, definitions, failure.place.path),
      failure,
      isProof ? typePrinter() : printType,
    );
  const verdict = error ? [`\\textbf{No type.} ${proseLatex(`${error.message} ${error.detail}`, isDefined)}`] : [];
  const below = [...equations, ...(isRestricted ? ['$\\Psi$ is the set of arrow-free formulas.'] : []), ...verdict].map(
    paragraph,
  );
  return body(caption, whatIf, definitions, [...MACROS, ...treesLatex(proof, isDefined), ...below]);
}

export const derivationLatex = (typing: Typing, options: DerivationOptions): string =>
  documentStart(DERIVATION_PACKAGES) + derivationLatexBody(typing, options) + DOCUMENT_END;
