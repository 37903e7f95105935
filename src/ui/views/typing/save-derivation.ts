// Saving a derivation as LaTeX.

import type { Judgement, Typing } from '../../../core/typing/index.ts';
import { derivationLatex } from '../../../export/index.ts';
import { download } from '../../shared/download.ts';
import type { Scene } from '../../shared/scene.ts';

export const saveDerivation = (
  typing: Typing,
  { definitions, caption, whatIf, slide }: Scene,
  isOpen?: (judgement: Judgement) => boolean,
): void =>
  download(
    'derivation.tex',
    derivationLatex(typing, { definitions, caption, whatIf, isOpen, isProof: slide.view === 'proof' }),
  );
