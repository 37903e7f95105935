// Type errors in words.

import { type Claim, isExtended, type Path, subtermAt, type Type } from '../../core/syntax/index.ts';
import type { TypeFailure } from '../../core/typing/index.ts';
import { isBinder, shownAt, type TypePrinter, typePrinter } from '../../text/index.ts';
import { exceptionClash, extendedClash, restrictionOf, uncoveredMatch } from './extended/type-error.ts';
import type { Quoter } from './quoting.ts';

interface TypeErrorExplanation {
  /** What is wrong, with both types. */
  readonly message: string;
  /** Where the types come from, and why the calculus objects. */
  readonly detail: string;
  /** Whether `any-catch` lifts this objection. */
  readonly needsAnyCatch: boolean;
}

const TYPE_LENGTH = 100;

/** The variable at the head of the term at `path`, if a `let` binds it to a function and it is used more than once. */
function letBoundAt({ nodes }: Quoter, path: Path): string | null {
  let head = shownAt(nodes[0], path);
  while (head.form === 'apply') head = head.children[0];
  let binder = head.parent;
  while (binder && !(isBinder(binder) && binder.text === head.text)) binder = binder.parent;
  const isFunction =
    binder?.form === 'letrec' || (binder?.form === 'let' && subtermAt(binder.term, '1').kind === 'lambda');
  const uses = nodes.filter(({ form, text }) => form === 'variable' && text === head.text);
  return head.form === 'variable' && isFunction && uses.length > 1 ? head.text : null;
}

export function explainTypeError(quoter: Quoter, failure: TypeFailure, printType: TypePrinter): TypeErrorExplanation {
  const type = (t: Type | null): string => (t ? `\`${printType(t, TYPE_LENGTH)}\`` : 'a type with no arrow');
  const { path } = failure.place;
  const [subterm, found, expected] = [quoter.quote(path), type(failure.found), type(failure.expected)];
  const parent = path.slice(0, -1);
  const shown = shownAt(quoter.nodes[0], path);
  const inside = shown.form === 'name' && shown.path !== path ? `Inside \`${shown.text}\`: ` : '';

  const asWritten = (kind: Claim['kind']): string => {
    const claim = subtermAt(quoter.root, path).origin?.claim;
    return claim?.kind === kind && claim.next?.kind !== kind
      ? `\`${typePrinter('unicode', true)(claim.type, TYPE_LENGTH)}\``
      : expected;
  };
  const clash = (): string => {
    switch (failure.demand) {
      case 'function':
        return `${subterm} has type ${found}, but it is applied to an argument, which needs ${expected}.`;
      case 'argument':
        if (subtermAt(quoter.root, `${parent}0`).kind === 'raise' && failure.kind === 'mismatch')
          return exceptionClash(subterm, found, expected);
        return `The argument ${subterm} has type ${found}, but ${quoter.quote(`${parent}0`)} takes ${expected}.`;
      case 'catch':
        return `The body ${subterm} has type ${found}, but what is thrown to \`${quoter.name(parent)}\` has type ${expected}.`;
      case 'throw':
        return `${subterm} has type ${found}, but \`${quoter.name(parent)}\` takes ${expected}.`;
      case 'restriction':
        return `${subterm} works at the type ${found}, but needs a type with no arrow in it.`;
      case 'signature':
        return `${subterm} has type ${found}, but its signature says ${asWritten('signature')}.`;
      case 'annotation':
      case 'parameter':
        return `${subterm} has type ${found}, but it is annotated ${failure.demand === 'annotation' ? asWritten('annotation') : expected}.`;
      case 'start':
        return `The term has type ${found}, but it started with ${expected}.`;
      default:
        return extendedClash(quoter, failure.demand, path, found, expected);
    }
  };

  const explanation = (detail: string, needsAnyCatch = false): TypeErrorExplanation => ({
    message: inside + clash(),
    detail,
    needsAnyCatch,
  });
  const [expectedFrom, foundFrom] = [failure.expectedFrom.path, failure.foundFrom.path];
  switch (failure.kind) {
    case 'mismatch': {
      if (failure.demand === 'group') return explanation('Functions that call each other have one type each.');
      const bound = letBoundAt(quoter, failure.demand === 'argument' ? `${parent}0` : path);
      if (bound)
        return explanation(
          `A \`let\` gives \`${bound}\` one type for all its uses. A definition on a line of its own may be used at many.`,
        );
      const isWritten = failure.demand === 'signature' || failure.demand === 'annotation';
      const source = isWritten && expectedFrom === path ? 'the type as written' : quoter.quote(expectedFrom);
      return explanation(`The first type comes from ${quoter.quote(foundFrom)}, and the second from ${source}.`);
    }
    case 'infinite':
      return explanation(
        `To make them equal a type would have to contain itself, and so be infinite. ${isExtended(quoter.definitions) ? 'Only a type from a `data` line may do that.' : 'Simple types are finite: that is why well-typed terms cannot loop.'}`,
      );
    case 'uncovered': {
      const { message, detail } = uncoveredMatch(quoter, failure);
      return { message: inside + message, detail, needsAnyCatch: false };
    }
    case 'too-general':
      return explanation(
        'A type variable in a signature promises every type (with two ticks, every arrow-free type), and the definition does not work for all of them.',
      );
    case 'arrow': {
      const { kind } = subtermAt(quoter.root, expectedFrom);
      const isControl = kind === 'catch' || kind === 'throw';
      const { hiddenIn } = failure;
      const arrow = hiddenIn
        ? `The constructor \`${hiddenIn.name}\` of \`${hiddenIn.of.name}\` holds a function, and so hides an arrow.`
        : `The arrow comes from ${quoter.quote(foundFrom)}.`;
      const own = restrictionOf(quoter, expectedFrom);
      if (own) return explanation(`${arrow} ${own}`, kind !== 'operator');
      const restriction = `\`catch\` and \`throw\` work only at arrow-free types, so not at functions or lists of them: a function could carry a throw out of its catch and leave the term stuck.`;
      const isOwnAnnotation = !isControl && subtermAt(quoter.root, expectedFrom).origin?.claim;
      if (isOwnAnnotation)
        return explanation(`${arrow} A type variable with two ticks stands only for arrow-free types.`);
      const limited = failure.demand === 'restriction' ? '' : ` The two ticks come from ${quoter.quote(expectedFrom)}.`;
      return explanation(`${arrow}${limited} ${restriction}`, true);
    }
  }
}
