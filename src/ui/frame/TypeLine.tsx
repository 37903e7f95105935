// The type of the term, or of the subterm that is pointed at.

import type { ReactNode } from 'react';
import { LIMITS } from '../../core/support/index.ts';
import { judgementAt } from '../../core/typing/index.ts';
import { setView } from '../../state/store/looking.ts';
import { explainTypeError } from '../../teaching/index.ts';
import { TYPE_LIMIT_MESSAGE, typePrinter } from '../../text/index.ts';
import { usePointer } from '../shared/pointer.ts';
import { type Scene, useScene } from '../shared/scene.ts';
import { type Typings, useTypings } from '../shared/typings.ts';

const LENGTH = 40;
/** Finding the type of a subterm costs its depth. */
const MAX_DEPTH = 2000;

function textOf(
  { shown, principal, isChecked, term }: Typings,
  { quoter, stage }: Scene,
  path: string | null,
): { text: string; title: string } {
  if (shown === null)
    return { text: 'too large to type', title: 'The term is beyond the limit for typing. It still steps.' };
  const print = typePrinter();
  if (shown.failure) {
    const message =
      term === stage.term ? explainTypeError(quoter, shown.failure, print).message.replaceAll('`', '') : '';
    return { text: '✕ ill-typed', title: `${message} It still steps.` };
  }
  const { type } = shown.derivation;
  if (type.size > LIMITS.typeNodes) return { text: 'type beyond the limit', title: TYPE_LIMIT_MESSAGE };
  const whole = print(type, LENGTH);
  const part =
    path !== null && term === stage.term && path.length < MAX_DEPTH ? judgementAt(shown.derivation, path) : undefined;
  if (part) return { text: `${quoter.print(part.path, 22)} : ${print(part.type, LENGTH)}`, title: '' };
  if (!isChecked || !principal) return { text: `⊢ t : ${whole}`, title: 'The principal type' };
  const own = typePrinter()(principal.derivation.type, LENGTH);
  return {
    text: `⊢ t : ${whole} ✓${own === whole ? '' : ` (now even ${own})`}`,
    title: 'The type of the starting term still fits',
  };
}

export function TypeLine(): ReactNode {
  const [scene, typings] = [useScene(), useTypings()];
  const path = usePointer((pointer) => pointer.path) ?? scene.selected;
  if (typings === null) return null;
  const { text, title } = textOf(typings, scene, path);
  return (
    <button
      type="button"
      className={`type-line${typings.shown?.failure ? ' problem' : ''}`}
      title={title}
      translate="no"
      onClick={() => setView('typing')}
    >
      {text}
    </button>
  );
}
