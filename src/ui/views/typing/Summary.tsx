// The type of the current term, whether its first type still fits, or why it has none.

import type { ReactNode } from 'react';
import { LIMITS } from '../../../core/support/index.ts';
import { holdsKind, isExtended } from '../../../core/syntax/index.ts';
import { assumptionsOf, EXCEPTIONS, type Typing } from '../../../core/typing/index.ts';
import { setWhatIf } from '../../../state/store/program.ts';
import { assumptionText, explainTypeError, negated } from '../../../teaching/index.ts';
import { TYPE_LIMIT_MESSAGE, type TypePrinter, typePrinter } from '../../../text/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import type { Typings } from '../../shared/typings.ts';

const REFUSED = {
  message: 'It is refused: `catch` concludes only arrow-free formulas.',
  detail: 'Otherwise a function could carry a throw out of its catch, and leave the term stuck.',
  needsAnyCatch: true,
};

export function Summary({
  typings,
  typing,
  printType,
  isShownWhole,
}: {
  typings: Typings;
  typing: Typing;
  printType: TypePrinter;
  /** It has no type, and yet the proof under it is whole. */
  isShownWhole: boolean;
}): ReactNode {
  const { quoter, slide } = useScene();
  const isProof = slide.view === 'proof';
  if (typing.failure) {
    const { message, detail, needsAnyCatch } = isShownWhole
      ? REFUSED
      : explainTypeError(quoter, typing.failure, typePrinter());
    return (
      <p className="type-error">
        <strong>
          <Prose text={message} />
        </strong>{' '}
        <Prose text={detail} />{' '}
        {needsAnyCatch && (
          <button type="button" className="link" onClick={() => setWhatIf({ anyCatch: true })}>
            See what happens without the restriction (any-catch)
          </button>
        )}
      </p>
    );
  }
  const { type, context } = typing.derivation;
  if (type.size > LIMITS.typeNodes) return <p>{TYPE_LIMIT_MESSAGE}</p>;
  const [shown, principal] = [
    printType(type, 200),
    typePrinter(isProof ? 'logic' : 'unicode')(typings.principal?.derivation.type ?? type, 200),
  ];
  const entries = assumptionsOf(context, 12);
  const raised = isExtended(quoter.definitions) ? entries.find(({ name }) => name === EXCEPTIONS) : undefined;
  const assumed = entries
    .filter((entry) => entry !== raised)
    .map(
      (entry) =>
        `\`${assumptionText(entry, quoter, (it) => (isProof && entry.space === 'continuation' ? negated(printType(it, 30)) : printType(it, 30)))}\``,
    );
  const isEmpty = isProof && holdsKind(quoter.root, ['rec', 'member', 'raise']);
  const sentences = [
    typings.isChecked
      ? `✓ Subject reduction: the starting type \`${shown}\` still fits.`
      : isProof
        ? `It ${isEmpty ? 'concludes' : 'proves'} \`${shown}\`.`
        : `The principal type is \`${shown}\`.`,
    typings.isChecked && principal !== shown && `The principal type has become more general: \`${principal}\`.`,
    typings.start?.failure && 'The starting term had no type: a step can remove an error, but never add one.',
    isEmpty && 'With our `rec` or `raise` any formula can be concluded, so this need not be a theorem.',
    raised && `What is raised has type \`${printType(raised.type, 200)}\`.`,
    assumed.length > 0 && `The term is open, so this assumes ${assumed.join(', ')}.`,
  ];
  return (
    <p>
      <Prose text={sentences.filter(Boolean).join(' ')} />
    </p>
  );
}
