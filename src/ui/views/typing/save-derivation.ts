// Saving a derivation as LaTeX.

import type { Judgement } from '../../../core/typing/derivation.ts';
import type { Typing } from '../../../core/typing/infer.ts';
import { derivationLatex } from '../../../export/derivation-latex.ts';
import { download } from '../../shared/download.ts';
import type { Scene } from '../../shared/scene.ts';

export const saveDerivation = (
  typing: Typing,
  { definitions, caption, whatIf }: Scene,
  isOpen?: (judgement: Judgement) => boolean,
): void => download('derivation.tex', derivationLatex(typing, { definitions, caption, whatIf, isOpen }));
