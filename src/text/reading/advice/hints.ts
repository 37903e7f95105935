// Remarks on text that reads well but probably means something else: one for each cause. They never change the result.

import { missingArguments } from '../../../core/reduction/index.ts';
import type { Definitions, Match, Span, Term } from '../../../core/syntax/index.ts';
import type { FreeName } from '../elaborate.ts';
import { type Hint, ReadError, replacing } from '../errors.ts';
import { EXTENDED_KEYWORDS, TURN_EXTENDED_ON } from '../extended/language.ts';
import { partsOfExpression } from '../surface.ts';
import type { SurfaceProgram, TermItem } from '../surface-program.ts';
import { continuationAsValue } from './continuations.ts';
import { churchNumerals, combinatorS } from './encodings.ts';
import { armsNeverTaken, clauseThatCompares, comparisonThatDefines, hiddenConstructor } from './extended.ts';
import { comparisonHint, foreignConstruct, isDoubled, type Reading, semicolonComments } from './foreign.ts';
import { otherLanguage } from './languages.ts';
import { runTogether } from './run-together.ts';

const MAX_HINTS = 20;
const MAX_NAMES_EXAMINED = 200;
/** A longer program was not copied from a textbook, and is spared the walks over all its terms. */
const LONGEST_EXAMINED = 20_000;

const SYNONYMS: Readonly<Record<string, string>> = {
  succ: 'S',
  suc: 'S',
  Succ: 'S',
  zero: '0',
  unit: '()',
  plus: '(+)',
  times: '(*)',
};

const EXTENDED_SYNONYMS: Readonly<Record<string, string>> = {
  ...SYNONYMS,
  True: 'true',
  False: 'false',
  or: '||',
  mod: '%',
  div: '/',
};

/** One letter added, dropped or changed, or two neighbours swapped. */
function oneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || swapped;
}

function misspellings(reading: Reading, free: readonly FreeName[], definitions: Definitions): Hint[] {
  const { isExtended } = reading;
  const known = [
    ...definitions.keys(),
    'lrec',
    'catch',
    'throw',
    ...(isExtended ? EXTENDED_KEYWORDS.filter(({ length }) => length > 3) : []),
  ];
  const synonyms = isExtended ? EXTENDED_SYNONYMS : SYNONYMS;
  return [...new Set(free.map(({ name }) => name))].flatMap((name) => {
    // Short names are all one letter apart, and nobody means `S` by `x`.
    const near = Object.hasOwn(synonyms, name)
      ? synonyms[name]
      : known.find((other) => Math.max(name.length, other.length) > 2 && oneSlipApart(name, other));
    if (near === undefined) return [];
    const uses = free.filter((it) => it.name === name);
    const words = reading.tokens.filter((token) => token.text === name && uses.some((use) => encloses(use, token)));
    const message = `\`${name}\` is not defined, so it is a free variable. Did you mean \`${near}\`?`;
    return { span: { from: uses[0].from, to: uses[0].to }, message, mend: replacing(`Write \`${near}\``, words, near) };
  });
}

const encloses = (outer: Span, inner: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

function splitTerm(
  source: string,
  items: readonly TermItem[],
  terms: readonly Term[],
  free: readonly FreeName[],
): Hint | null {
  const split = items.find(({ body, followsTerm }, place) => {
    const above = terms[place - 1];
    if (items[place - 1]?.claims.length > 0 || items[place].claims.length > 0) return false;
    if (!followsTerm || above.kind === 'variable') return followsTerm;
    const text = source.slice(body.from, body.to);
    const isOneOperand = partsOfExpression(body).length === 0 || /^[[(][^()]*[\])]$/.test(text);
    const isOpen = above.kind === 'lambda' && free.some((name) => encloses(body, name));
    return isOpen || (isOneOperand && (missingArguments(above) > 0 || above.staysValueFor > 0));
  });
  if (split === undefined) return null;
  const { from, to } = split.body;
  return {
    span: { from, to },
    message: 'This line is not indented, so these are two terms. Indent it to continue the line above.',
    mend: replacing('Indent it', [{ from, to: from }], '  '),
  };
}

/** `x == 0` defines x. That is a comparison if nothing uses the name and it is no function. */
function misreadComparison(reading: Reading, { bindings }: SurfaceProgram): Hint | null {
  if (!reading.source.includes('==')) return null;
  const { source, tokens } = reading;
  for (const { name, nameSpan, body, arity } of bindings.slice(0, MAX_NAMES_EXAMINED)) {
    const sign = tokens.find(({ kind, from }) => kind === '=' && from >= nameSpan.to);
    const isUsed = tokens.some(({ text, from }) => text === name && from !== nameSpan.from);
    if (sign && isDoubled(source, sign) && !isUsed && (arity > 0 || body.kind !== 'lambda'))
      return comparisonHint(sign);
  }
  return null;
}

/** `x => x + 1` and `f :: N -> N` read as claims, but a claim about nothing but free names is hardly meant. */
function misreadArrow({ source }: Reading, items: readonly TermItem[], free: readonly FreeName[]): Hint | null {
  for (const { body, claims } of items.slice(0, MAX_NAMES_EXAMINED)) {
    if (claims.length === 0 || claims[0].arrow === '↠' || !free.some(({ to }) => to === body.to)) continue;
    const [span, text] = [claims[0].arrowSpan, source.slice(body.from, body.to)];
    if (/^[\p{L}\d_']+\s*::\s*[\p{L}\d]+$/u.test(text))
      return { span, message: 'This arrow claims a step. A signature has one colon: `name : T`.' };
    if (partsOfExpression(body).length === 0)
      return { span, message: 'This arrow claims a step. Write a function as `λx. t` or `\\x. t`.' };
  }
  return null;
}

const DASHED_LINES = /^[ \t)\]]*(?:(?:\r\n?|\n)[ \t]+--> .*)+/;

/** An indented `-->` right under a term was meant as an arrow. Under a question it is read as one. */
function dashedArrows({ source }: Reading, items: readonly TermItem[]): Hint | null {
  const arrows = items
    .slice(0, MAX_NAMES_EXAMINED)
    .filter(({ above }) => !above.settings.exercise)
    .flatMap(({ body, claims }) => [body, ...claims.map((claim) => claim.body)])
    .flatMap(({ to }) => {
      const lines = DASHED_LINES.exec(source.slice(to, to + LONGEST_EXAMINED))?.[0] ?? '';
      return [...lines.matchAll(/(?<=^[ \t]+)-->/gm)].map(({ index }) => ({ from: to + index, to: to + index + 3 }));
    });
  const message = '`-->` starts a comment, so this line is not checked. The arrow of a step is `->`.';
  return arrows.length > 0 ? { span: arrows[0], message, mend: replacing('Write `->`', arrows, '->') } : null;
}

interface ReadProgram {
  readonly surface: SurfaceProgram;
  readonly terms: readonly Term[];
  /** Those that the program starts with, and those that it ends with. */
  readonly outer: Definitions;
  readonly definitions: Definitions;
  readonly freeNames: readonly FreeName[];
  readonly matches: readonly Match[];
}

/** In the extended language a name may be bound by a pattern, which its tokens do not show. */
function foreignWord(reading: Reading, free: readonly FreeName[], { bindings }: SurfaceProgram): Hint | null {
  const hint = foreignConstruct(reading, { from: 0, to: reading.source.length }, false);
  const isOpen = (span: Span): boolean =>
    free.some((name) => encloses(name, span)) || bindings.some(({ nameSpan }) => encloses(nameSpan, span));
  return hint && (!reading.isExtended || isOpen(hint.span)) ? hint : null;
}

/** Names from the extended language's prelude. */
function extendedName({ isExtended }: Reading, free: readonly FreeName[]): Hint | null {
  const found = isExtended ? undefined : free.find(({ name }) => ['fst', 'snd', 'not', 'inl', 'inr'].includes(name));
  const message = `\`${found?.name}\` is not defined in the paper's calculus, so it is a free variable. The extended language has it.`;
  return found ? { span: { from: found.from, to: found.to }, message, mend: TURN_EXTENDED_ON } : null;
}

export function findHints(reading: Reading, program: ReadProgram): Hint[] {
  const { surface, terms, outer, definitions, freeNames, matches } = program;
  const { source } = reading;
  // What follows from either of these would only be noise.
  const cause = otherLanguage(reading, null) ?? semicolonComments(reading) ?? foreignWord(reading, freeNames, surface);
  if (cause) return [cause];
  const clause = reading.isExtended ? clauseThatCompares(reading, surface, definitions) : null;
  if (clause) return [clause];
  const items = source.length > LONGEST_EXAMINED ? [] : [...surface.bindings, ...surface.terms].map(({ body }) => body);
  const free = freeNames.slice(0, MAX_NAMES_EXAMINED);
  const spaces = reading.isExtended ? null : runTogether(source, items, definitions);
  const unexplained = free.filter((name) => !spaces?.mend?.edits.some((edit) => encloses(name, edit)));
  const hints = [
    spaces,
    extendedName(reading, free),
    continuationAsValue(items, free),
    reading.isExtended
      ? (comparisonThatDefines(reading, surface.bindings, outer) ?? hiddenConstructor(items, definitions))
      : misreadComparison(reading, surface),
    ...armsNeverTaken(reading, matches),
    churchNumerals(items, definitions),
    combinatorS(items, definitions, new Set(free.map(({ name }) => name))),
    splitTerm(source, surface.terms, terms, free),
    misreadArrow(reading, surface.terms, free),
    dashedArrows(reading, surface.terms),
    ...misspellings(reading, unexplained, definitions),
  ];
  return hints
    .filter((hint) => hint !== null)
    .sort((a, b) => a.span.from - b.span.from)
    .slice(0, MAX_HINTS);
}

/** The error, or in its place the cause that explains it. `item` is the text that could not be read. */
export function withCause(reading: Reading, error: ReadError, item: Span): ReadError {
  const comment = semicolonComments(reading);
  const isInComment = comment?.mend?.edits.some(
    (edit) => edit.to <= error.span.from && !/[\r\n]/.test(reading.source.slice(edit.to, error.span.from)),
  );
  const cause = otherLanguage(reading, item) ?? (isInComment ? comment : foreignConstruct(reading, item, true));
  return cause ? new ReadError(reading.source, cause.span, cause.message, cause.mend) : error;
}
