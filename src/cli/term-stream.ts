// A term on one line, word by word, so that its text is never held whole.

import { walkShown } from '../core/printing/naming.ts';
import { notation } from '../core/printing/notation.ts';
import type { ShowOptions } from '../core/printing/shown.ts';
import type { Term } from '../core/syntax/term.ts';

export function streamTerm(term: Term, options: ShowOptions, word: (text: string) => void): void {
  walkShown(term, options, notation(options.style ?? 'unicode', { open() {}, close() {}, word, gap: () => word(' ') }));
}
