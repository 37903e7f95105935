// Marking an answer to "what is its type?".

import { finish } from '../../core/support/index.ts';
import { type Definitions, isExtended, type Term, type Type } from '../../core/syntax/index.ts';
import { infer } from '../../core/typing/index.ts';
import { announceData, parseType, ReadError, TokenStream, typePrinter } from '../../text/index.ts';
import type { Calculus } from '../checking/claims.ts';
import { typeErrorText } from '../explaining/type-of.ts';
import { type Marked, right, unreadable, wrong } from './marked.ts';
import { plainly, withoutComments } from './spelling.ts';

export const NO_TYPE = 'no type';
const SAYS_NO_TYPE =
  /^(?:(?:it|this)(?: term)? (?:has|is) )?(?:none|no type|ill[- ]?typed|untyp(?:e?able|ed)|not (?:typ(?:e?able|ed)|well[- ]typed)|(?:a )?type error)$/i;
const LONGEST = 100_000;

/** Without what people put around a type: the term and its colon, a quantifier, a full stop. */
const bare = (answer: string): string =>
  withoutComments(plainly(answer))
    .replace(/^.*:/s, '')
    .replace(/["“”](?=\p{L})/gu, "''")
    .replace(/^(?:\s*(?:∀|\\?forall\b)[^.]*\.)+/, '')
    .replace(/\.\s*$/, '')
    .trim();

/** A single letter is taken for a type variable, ticks or not, unless it names a type. `T` is ⊤. */
function readType(text: string, definitions: Definitions): Type {
  const probe = new TokenStream('', isExtended(definitions));
  announceData(probe, definitions);
  const ticked = text.replace(/(?<![\p{L}\p{N}_'\\{])(?:Top|Bool|\p{L}\d?)(?![\p{L}\p{N}_])/gu, (word) => {
    if (probe.types.has(word) || word === 'N' || word === 'ℕ') return word;
    return { T: '⊤', Top: '⊤', Bool: probe.isExtended ? 'bool' : word }[word] ?? `'${word}`;
  });
  const tokens = new TokenStream(ticked.replace(/\s+/g, ' '), probe.isExtended);
  if (probe.isExtended) announceData(tokens, definitions);
  const type = parseType(tokens);
  if (tokens.kind !== 'end') throw tokens.expected('the end of the type');
  return type;
}

/** The principal type in words, for a student who has given up. */
export function typeInWords(term: Term, { whatIf, definitions }: Calculus): string {
  const typing = finish(infer(term, { whatIf }));
  if (typing?.failure) return `It has no type. ${typeErrorText(term, typing.failure, definitions)}`;
  return typing
    ? `Its principal type is \`${typePrinter()(typing.derivation.type, 400)}\`.`
    : 'It is too large to type.';
}

export function markType(term: Term, text: string, calculus: Calculus): Marked {
  const { whatIf, definitions } = calculus;
  const typing = finish(infer(term, { whatIf }));
  if (typing === null) return wrong('The term is too large to type.');
  if (SAYS_NO_TYPE.test(bare(text)))
    return typing.failure ? right(typeInWords(term, calculus)) : wrong('It does have a type.');
  let type: Type;
  try {
    type = readType(bare(text), definitions);
  } catch (error) {
    if (error instanceof ReadError) return unreadable(error.message);
    throw error;
  }
  const [given, wanted] = [type, typing.derivation.type].map((it) => typePrinter()(it, LONGEST));
  if (typing.failure === null && given === wanted) return right(typeInWords(term, calculus));
  if (typing.failure === null && given.replaceAll("''", "'") === wanted.replaceAll("''", "'"))
    return wrong('The shape is right. Look at the ticks: a variable has two exactly where it must be arrow-free.');
  const fits =
    finish(infer(term, { whatIf, against: { ...typing.derivation, context: null, type } }))?.failure === null;
  return wrong(
    fits
      ? 'The term has that type, but also a more general one. Give the principal type.'
      : `The term does not have the type \`${typePrinter()(type, 100)}\`.`,
  );
}
