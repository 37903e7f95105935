// Code and sentences in LaTeX. Nothing that a user writes becomes a command.

import { type Definitions, isExtended } from '../../core/syntax/index.ts';
import { EXTENDED_KEYWORDS, KEYWORDS } from '../../text/index.ts';
import { charactersOf, mathCharacter, textCharacter, widthOf } from './characters.ts';

/** Says which names are set upright, like the keywords. */
export type IsDefined = (name: string) => boolean;

export const uprightIn =
  (definitions: Definitions): IsDefined =>
  (name) =>
    definitions.has(name) || (isExtended(definitions) && EXTENDED_KEYWORDS.some((keyword) => keyword === name));

const NAME = /(?![λℕ])[\p{L}_](?:(?!λ)[\p{L}\p{M}\p{N}_'])*/gu;
const SCRIPTS = /([₀-₉ₐ-ₜᵢ-ᵪⱼ]+|[⁰¹²³⁴-⁹ⁿ]+|'+)/u;

/** In em. A longer word is cut, since no line could hold it. */
const WIDEST_WORD = 20;
const LONGEST_PARAGRAPH = 3000;

export function clipWord(word: string): string {
  const characters = charactersOf(word.slice(0, 200));
  if (widthOf(characters.join('')) <= WIDEST_WORD) return word;
  while (widthOf(characters.join('')) > WIDEST_WORD - 2) characters.pop();
  return `${characters.join('')}…`;
}

/** Sets the subscripts, superscripts and primes of `text`, and leaves the rest to `setPlain`. */
function withScripts(text: string, setPlain: (plain: string) => string): string {
  const pieces = text.split(SCRIPTS);
  const set = (piece: string, at: number): string => {
    if (at % 2 === 0) return piece && setPlain(piece);
    // TeX refuses a second script on one base.
    const base = pieces[at - 1] === '' ? '{}' : '';
    if (piece[0] === "'") return base + piece;
    const script = charactersOf(piece.normalize('NFKC')).map((character) => mathCharacter(character));
    return `${base}${/[⁰¹²³⁴-⁹ⁿ]/.test(piece) ? '^' : '_'}{${script.join('')}}`;
  };
  return pieces.map(set).join('');
}

function nameLatex(name: string, isUpright: boolean): string {
  const font = isUpright ? 'sf' : 'it';
  return withScripts(name, (plain) => {
    const characters = charactersOf(plain).map((character) => mathCharacter(character, `text${font}`));
    return characters.length === 1 && !isUpright ? characters[0] : `\\math${font}{${characters.join('')}}`;
  });
}

const symbolsLatex = (symbols: string): string =>
  withScripts(symbols, (plain) =>
    charactersOf(plain)
      .map((character) => (character === ' ' ? '\\ ' : mathCharacter(character)))
      .join('')
      .replaceAll('[]', '[\\,]'),
  );

/** A term, type or judgement as it is printed, for math mode. */
export function codeLatex(code: string, isDefined: IsDefined): string {
  let latex = '';
  let done = 0;
  for (const { 0: name, index } of code.matchAll(NAME)) {
    // The ticks of a type variable belong to its name, and not to what stands before them.
    const [, symbols, ticks] = code.slice(done, index).match(/^(.*?)('{0,2})$/s) as string[];
    latex += symbolsLatex(symbols) + (ticks && `{}${ticks}\\mkern-1mu `);
    latex += nameLatex(clipWord(name), !ticks && (KEYWORDS.some((keyword) => keyword === name) || isDefined(name)));
    done = index + name.length;
  }
  return latex + symbolsLatex(code.slice(done));
}

/** Code in text mode, where a line may break at each space. */
export const inlineCode = (code: string, isDefined: IsDefined): string =>
  code.replace(/\S+/g, (word) => `$${codeLatex(clipWord(word), isDefined)}$`);

function wordLatex(word: string): string {
  const characters = charactersOf(word);
  const set = (character: string): string =>
    character !== "'" && SCRIPTS.test(character) ? `$${symbolsLatex(character)}$` : textCharacter(character);
  // An address, say, has to break somewhere.
  const latex = characters.map(set).join(widthOf(word) > WIDEST_WORD ? '\\allowbreak{}' : '');
  return latex.replace(/([-,'])(?=\1)/g, '$1{}');
}

/** Sentences in which backticks enclose code. */
export function proseLatex(prose: string, isDefined: IsDefined): string {
  const shown = prose.length > LONGEST_PARAGRAPH ? `${prose.slice(0, LONGEST_PARAGRAPH)}…` : prose;
  return shown
    .replace(/\s+/g, ' ')
    .split(/`([^`]+)`/)
    .map((piece, at) => (at % 2 === 1 ? inlineCode(piece, isDefined) : piece.replace(/\S+/g, wordLatex)))
    .join('');
}
