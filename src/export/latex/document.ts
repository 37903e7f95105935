// The frame around LaTeX exports. A body defines what it needs inside its own group, so it can be pasted anywhere.
// No macro takes a parameter, since a Beamer frame refuses their `#`.

import type { WhatIf } from '../../core/reduction/index.ts';
import type { Definitions } from '../../core/syntax/index.ts';
import { calculusNotice } from '../calculus-notice.ts';
import { proseLatex, uprightIn } from './text.ts';

export const documentStart = (packages: readonly string[]): string =>
  [
    '\\documentclass{article}',
    '\\usepackage[margin=22mm]{geometry}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage{lmodern}',
    `\\usepackage{${packages.join(',')}}`,
    '\\begin{document}',
    `% To paste what follows into a handout, load these packages there: ${packages.join(', ')}.`,
    '',
  ].join('\n');

export const DOCUMENT_END = '\\end{document}\n';

export const paragraph = (latex: string): string => `{\\raggedright\\noindent ${latex}\\par}`;

/** The lines in a group of their own, below the caption. */
export function body(caption: string, whatIf: WhatIf, definitions: Definitions, lines: readonly string[]): string {
  const notice = calculusNotice(whatIf, definitions);
  const heading = [proseLatex(caption, uprightIn(definitions)), notice && `\\emph{${notice}}`].filter(Boolean);
  const above = heading.map((latex) => `${paragraph(latex)}\\nopagebreak`);
  return `${['\\begingroup', ...above, ...lines, '\\endgroup\\bigskip'].join('\n')}\n`;
}
