// Reading a whole program.

import type { RuleName } from '../../core/reduction/index.ts';
import {
  BUILT_IN_CONSTRUCTORS,
  type Definitions,
  data,
  findHiddenArrows,
  isExtended,
  type Span,
  spanOf,
  type Term,
} from '../../core/syntax/index.ts';
import { comparisonThatDefines } from './advice/extended.ts';
import { findHints, withCause } from './advice/hints.ts';
import { otherLanguage } from './advice/languages.ts';
import type { Above } from './asides.ts';
import { exceedsSourceLimit, sourceTooLong } from './decode.ts';
import { Elaborator } from './elaborate.ts';
import { excerpt, type Hint, placeOf, ReadError } from './errors.ts';
import { isConstructor } from './extended/elaborate-pattern.ts';
import { EXTENDED_PRELUDE_SOURCE } from './extended/language.ts';
import { announceData } from './extended/parse-data.ts';
import { asksForExtended } from './lexer.ts';
import type { Arrow } from './parse-claims.ts';
import { parseProgram } from './parse-program.ts';
import { PRELUDE_SOURCE } from './prelude.ts';
import type { OverName, Settings } from './settings.ts';
import type { SurfaceProgram } from './surface-program.ts';
import { TokenStream } from './token-stream.ts';

/** One line of a written reduction: it claims that the line before leads to `term`. */
export interface WrittenLine {
  readonly arrow: Arrow;
  /** The rule that the arrow names, if any. */
  readonly rule: RuleName | null;
  readonly term: Term;
  readonly arrowSpan: Span;
  readonly span: Span;
}

export interface ProgramTerm {
  readonly term: Term;
  /** The comment above it, or ''. */
  readonly caption: string;
  /** What the `@` lines above it say. */
  readonly settings: Settings;
  readonly span: Span;
  readonly claims: readonly WrittenLine[];
}

/** Where a term's text ends, with its written reduction. */
export const endOfTerm = (item: ProgramTerm): number => (item.claims.at(-1) ?? item).span.to;

export interface Program {
  readonly terms: readonly ProgramTerm[];
  /** Every name that the terms can use, the prelude's included. */
  readonly definitions: Definitions;
  readonly hints: readonly Hint[];
}

/** What may be asked about, with its place in the text. Its `key` is that of its answer. */
export interface Item {
  readonly key: string;
  readonly above: Above;
  /** Where the lines above it end. */
  readonly start: number;
}

/** A definition with a `?`. */
export interface Blank extends Item {
  readonly caption: string;
  readonly span: Span;
  readonly signature: Span | null;
}

/** A program with all that the page and the command line need. The library promises only `Program`. */
export interface Script extends Program {
  readonly source: string;
  /** `blanks` names the definitions with a `?` that it or its claims rely on. */
  readonly terms: readonly (ProgramTerm & Item & { readonly blanks: readonly string[] })[];
  readonly blanks: readonly Blank[];
  /** The `data` lines. */
  readonly declarations: SurfaceProgram['declarations'];
  /** The definitions and signatures. */
  readonly items: SurfaceProgram['items'];
  /** The names in `@over` lines. */
  readonly over: readonly OverName[];
}

function byName<T extends { name: string; nameSpan: Span }>(source: string, items: T[], twice: string): Map<string, T> {
  const named = new Map<string, T>();
  for (const item of items) {
    const first = named.get(item.name);
    if (first) {
      const { line } = placeOf(source, first.nameSpan.from);
      throw new ReadError(
        source,
        item.nameSpan,
        `\`${item.name}\` ${twice}, first on line ${line}. Rename or remove one.`,
      );
    }
    named.set(item.name, item);
  }
  return named;
}

/** The outer definitions and the program's own constructors. */
function withConstructors(source: string, { declarations, bindings }: SurfaceProgram, outer: Definitions): Definitions {
  const own = declarations.flatMap(({ type, spans }) =>
    type.constructors.map((made, place) => ({ name: made.name, nameSpan: spans[place], made })),
  );
  const declared = byName(source, own, 'is declared twice');
  const isBuiltIn = (name: string): boolean =>
    BUILT_IN_CONSTRUCTORS.some((made) => made.name === name) && isConstructor(outer.get(name));
  const taken =
    own.find(({ name }) => isBuiltIn(name)) ?? bindings.find(({ name }) => declared.has(name) || isBuiltIn(name));
  if (taken)
    throw new ReadError(source, taken.nameSpan, `\`${taken.name}\` is a constructor already. Choose another name.`);
  findHiddenArrows(declarations.map(({ type }) => type));
  return own.length === 0 ? outer : new Map([...outer, ...own.map(({ name, made }) => [name, data(made)] as const)]);
}

function elaboratorFor(source: string, surface: SurfaceProgram, outer: Definitions, isPrelude = false): Elaborator {
  const bindings = byName(source, surface.bindings, 'is defined twice');
  const signatures = byName(source, surface.signatures, 'has two signatures');
  for (const { name, nameSpan } of signatures.values()) {
    if (bindings.has(name)) continue;
    const message = `\`${name}\` has a signature but no definition. Add \`${name} = …\`, or write \`(${name} : T)\` to check a term.`;
    throw new ReadError(source, nameSpan, message);
  }
  const unknown = surface.over.find(({ text }) => !bindings.has(text) && !outer.get(text)?.origin?.definition);
  if (unknown) {
    const message = `\`${excerpt(unknown.text)}\` is not defined, so it cannot be stepped over. Define it, or remove it here.`;
    throw new ReadError(source, unknown, message);
  }
  const steppedOver = new Set(surface.over.map(({ text }) => text));
  return new Elaborator(
    isPrelude ? null : source,
    bindings,
    signatures,
    steppedOver,
    withConstructors(source, surface, outer),
  );
}

const prelude = (source: string, outer: Definitions): Definitions =>
  elaboratorFor(source, parseProgram(new TokenStream(source, isExtended(outer))), outer, true).definitions;

export const PRELUDE = prelude(PRELUDE_SOURCE, new Map());

/** Read when the first program asks for it. */
let extension: Definitions | undefined;

function extendedFrom(outer: Definitions): Definitions {
  extension ??= prelude(EXTENDED_PRELUDE_SOURCE, new Map(BUILT_IN_CONSTRUCTORS.map((made) => [made.name, data(made)])));
  const own = [...outer].filter(([name]) => name !== '+' && name !== '*');
  return new Map([...extension, ...own, ...[...extension].filter(([, term]) => isConstructor(term))]);
}

function parsed(tokens: TokenStream, outer: Definitions): SurfaceProgram {
  try {
    if (tokens.isExtended) announceData(tokens, outer);
    return parseProgram(tokens);
  } catch (error) {
    throw error instanceof ReadError ? withCause(tokens, error, tokens.itemSoFar) : error;
  }
}

function blanksOf({ items }: SurfaceProgram, definitions: Definitions): Blank[] {
  const isBlank = (name: string): boolean => definitions.get(name)?.origin?.definition?.blanks.includes(name) === true;
  const asked = items.filter(({ name }) => isBlank(name));
  const signatures = new Map(asked.filter(({ isSignature }) => isSignature).map((item) => [item.name, item]));
  return asked
    .filter(({ isSignature }) => !isSignature)
    .map(({ name, span, above }) => {
      const signature = signatures.get(name);
      const caption = signature?.above.caption || above.caption;
      return { key: name, above, start: span.from, span, caption, signature: signature?.span ?? null };
    });
}

const untested = (blanks: readonly Blank[], terms: Script['terms']): Hint[] =>
  blanks
    .filter(({ key }) => !terms.some((it) => it.claims.length > 0 && it.blanks.includes(key)))
    .map(({ key, span, signature }) => ({
      span,
      message: `No claim tests \`${key}\`, so any answer ${signature ? 'of its type ' : ''}is right. Add one, as in \`${key} … ↠ …\`.`,
    }));

/** They are found when first asked for, since neither a first term nor a marking needs them. `find` is then let go. */
function withHints(script: Omit<Script, 'hints'>, find: () => Hint[]): Script {
  let hints: typeof find | Hint[] = find;
  return {
    ...script,
    get hints() {
      if (typeof hints === 'function') hints = hints().map((hint) => ({ ...hint, span: spanOf(hint.span) }));
      return hints;
    },
  };
}

export function readScript(source: string, around: Definitions = PRELUDE): Script {
  if (exceedsSourceLimit(source)) throw sourceTooLong();
  const outer = !isExtended(around) && asksForExtended(source) ? extendedFrom(around) : around;
  const tokens = new TokenStream(source, isExtended(outer));
  const surface = parsed(tokens, outer);
  try {
    return elaborated(tokens, surface, outer);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const comparison = comparisonThatDefines(tokens, surface.bindings, outer);
    const cause =
      otherLanguage(tokens, lineAround(source, error.span)) ??
      (comparison && placeOf(source, comparison.span.from).line === error.line ? comparison : null);
    throw cause ? new ReadError(source, cause.span, cause.message, cause.mend) : error;
  }
}

/** With the line before it, where the first of two definitions of a name tends to stand. */
const lineAround = (source: string, { from, to }: Span): Span => ({
  from: source.lastIndexOf('\n', source.lastIndexOf('\n', from) - 1) + 1,
  to: `${source}\n`.indexOf('\n', to),
});

function elaborated(tokens: TokenStream, surface: SurfaceProgram, outer: Definitions): Script {
  const { source } = tokens;
  const elaborator = elaboratorFor(source, surface, outer);
  const terms = surface.terms.map(({ body, claims: written, above, key, start }) => {
    const used = new Set<string>();
    const term = elaborator.term(body, used);
    const claims = written.map(({ body: line, ...claim }) => ({
      ...claim,
      term: elaborator.term(line, used),
      span: spanOf(line),
    }));
    const { caption, settings } = above;
    return { term, caption, settings, span: spanOf(body), claims, above, key, start, blanks: [...used] };
  });
  const { definitions, freeNames, matches } = elaborator;
  const { declarations, over, items } = surface;
  const blanks = blanksOf(surface, definitions);
  const read = { surface, outer, definitions, freeNames, matches, terms: terms.map(({ term }) => term) };
  return withHints({ source, terms, definitions, blanks, declarations, items, over }, () => [
    ...findHints(tokens, read),
    ...untested(blanks, terms),
  ]);
}

/** Reads a program, on top of the prelude or of other definitions, whose language it shares. Throws a ReadError if it cannot. */
export function readProgram(source: string, outer: Definitions = PRELUDE): Program {
  const { terms, definitions, hints } = readScript(source, outer);
  const promised = terms.map(({ term, caption, settings, span, claims }) => ({
    term,
    caption,
    settings,
    span,
    claims,
  }));
  return { terms: promised, definitions, hints };
}

/** Reads a program of exactly one term. */
export function readTerm(source: string, outer: Definitions = PRELUDE): Term {
  const { terms } = readScript(source, outer);
  const [claim] = terms[0]?.claims ?? [];
  if (claim) throw new ReadError(source, claim.arrowSpan, 'Expected one term, but found an arrow after it.');
  if (terms.length === 1) return terms[0].term;
  const span = terms[1]?.span ?? { from: source.length, to: source.length };
  throw new ReadError(source, span, `Expected one term, but found ${terms.length === 0 ? 'none' : 'a second'}.`);
}
