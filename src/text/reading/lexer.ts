// From text to tokens, for the parser and for the editor's colours alike. It never fails: see the kind 'unknown'.

import { OPERATORS, type Span } from '../../core/syntax/index.ts';
import { EXTENDED_KEYWORDS } from './extended/language.ts';
import { LATEX_COMMANDS, LATEX_FONT, LATEX_GROUP, LATEX_SPACE } from './latex-input.ts';
import { normalize } from './normalize.ts';

export const KEYWORDS = ['catch', 'throw', 'lrec', 'let', 'in'] as const;
type Punctuation = 'λ' | '.' | '→' | '=' | ':' | '::' | '+' | '*' | ',' | ';' | '(' | ')' | '[' | ']' | '⊤';

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | Punctuation
  | (typeof EXTENDED_KEYWORDS)[number]
  | 'data'
  | '↠'
  | '?'
  | '|'
  /** One that only the extended language has. */
  | 'operator'
  | 'name'
  | 'number'
  | 'typeVariable'
  | 'comment'
  | 'setting'
  | 'unknown'
  | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** In its plain spelling. */
  readonly text: string;
  /** From 0. */
  readonly line: number;
  /** The indentation of its line, with tab stops every eight columns. */
  readonly indent: number;
  readonly startsLine: boolean;
}

/** 1 for an opening bracket, and -1 for a closing one. */
export const bracketsOpened = ({ kind }: Token): number =>
  +(kind === '(' || kind === '[') - +(kind === ')' || kind === ']');

const LETTER = String.raw`(?!λ)[\p{L}_]`;
const LATEX_SCRIPT = String.raw`_\{(?:(?!λ)[\p{L}\p{N}])+\}|\^\\prime|\^\{(?:\\prime)+\}`;
const NAME_REST = String.raw`(?:${LATEX_SCRIPT}|\\_(?=[\p{L}\p{N}])|(?!λ)[\p{L}\p{M}\p{N}_'])*`;

/** Patterns with the letters of every script are slow to make, and most programs need few of them. */
type Pattern = RegExp | (() => RegExp);
function sticky(source: string): Pattern {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, 'uy');
    return pattern;
  };
}

const NAME = sticky(LETTER + NAME_REST);
const startsWithLetter = (text: string): boolean => new RegExp(`^${LETTER}`, 'u').test(text);
/** Most names, numbers and type variables are like this. */
const PLAIN_WORD = /(?:'?[A-Za-zα-κμ-ωℕ][A-Za-z0-9]*|_|[0-9]+)(?=[ ().,\]\n]|$)/y;
const SUFFIX = sticky(String.raw`(?:${LATEX_SCRIPT}|[\p{N}_'])*`);
const NUMBER = sticky(`[0-9]${NAME_REST}`);
const TYPE_VARIABLE = sticky(`''?${LETTER}${NAME_REST}`);
const COMMENT = /(?:--|#|\/\/)[^\r\n]*/y;
/** An answer is kept as it was typed, so it runs to the end of its line. */
const SETTING = /@[Aa]nswer:?(?!\S)[^\r\n]*|@(?:(?!--|#|\/\/)[^\r\n])*/y;
const BLANK = /[ \t]+/y;
const NEWLINE = /\r\n?|\n/y;
const SYMBOL = /::|:=|==|->|=>|[λ.·→=:+*,;()[\]⊤]/y;
const MANY_STEPS = /↠|(?:->|→)[>*]|\\twoheadrightarrow(?![A-Za-z])/y;
const COMMAND = /\\[A-Za-z]+/y;
const ANY = /./suy;

// The look-aheads are bounded, so that a long run of names is not scanned again from each of them.
const PARAMETERS = String.raw`(?:(?!λ|\b(?:catch|let|in|fun|fn|lambda)\s)[\p{L}\p{M}\p{N}_', \t]){0,400}`;
const BEFORE_DOT = sticky(String.raw`${PARAMETERS}(?:\.|->)`);
const PLAIN_PARAMETERS = String.raw`(?=[\p{L}_])${PARAMETERS}(?:\.|->|=>|→|:(?![:=]))`;
const TYPED_PARAMETER = String.raw`\([^():]{1,200}:[^\n.]{1,200}\)[ \t]*(?:[.→]|->|=>)`;
const BEFORE_BODY = sticky(String.raw`[ \t]*(?:${PLAIN_PARAMETERS}|${TYPED_PARAMETER})`);

const OPERATOR_SPELLINGS = new Map([
  ...[...OPERATORS].flatMap(([name, { alsoWritten = [] }]) =>
    [name, ...alsoWritten].map((sign) => [sign, name] as const),
  ),
  ...Object.entries({ '&&': '&&', '||': '||', '∧': '&&', '∨': '||' }),
]);
const SIGNS = [...OPERATOR_SPELLINGS.keys(), '|'].filter((sign) => sign !== '+' && sign !== '*');
const EXTENDED_SYMBOL = sticky(
  `(?!->)(?:${SIGNS.sort((a, b) => b.length - a.length)
    .map((sign) => sign.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'))
    .join('|')})`,
);
const BEFORE_CONSTRUCTORS = sticky(String.raw`[ \t]+${LETTER}[\p{L}\p{M}\p{N}_' \t]{0,200}(?::?=(?!=)|\s*$|\s+=(?!=))`);
const PATTERN_PARAMETER = sticky(
  String.raw`[ \t]*(?:${LETTER}${NAME_REST}[ \t]+){0,8}\([\p{L}\p{N}_',() \t]{0,200}(?:\.|->|=>)`,
);
/** In `\(x, y). t` the backslash is λ, and opens no formula. */
const LAMBDA_BEFORE_PATTERN = /\\(?=[([](?:(?!λ)[\p{L}\p{N}_',:()[\] \t]){0,400}(?:[.→]|->|=>))/uy;
const LANGUAGE_LINE = /^[ \t]*@language[ \t,]+extended(?![^\s,#/-])/m;

/** Whether a program has the line that turns the extended language on. */
export const asksForExtended = (source: string): boolean =>
  /[@＠]/.test(source) && LANGUAGE_LINE.test(normalize(source).text);

const SPELLINGS: Readonly<Record<string, Punctuation>> = { ':=': '=', '==': '=', '->': '→', '=>': '→' };
const LAMBDA_WORDS = ['lambda', 'fun', 'fn'];

const cleanName = (text: string): string =>
  /^\w*$/.test(text)
    ? text
    : text
        .replaceAll('\\prime', "'")
        .replace(/[\\{}^]/g, '')
        .normalize('NFC');

const RESERVED: ReadonlySet<string> = new Set(KEYWORDS);
const RESERVED_IN_EXTENDED: ReadonlySet<string> = new Set([...KEYWORDS, ...EXTENDED_KEYWORDS]);

const wordKind = (word: string, isName: boolean, isExtended: boolean): TokenKind => {
  if (!isName) return /^[0-9]+$/.test(word) ? 'number' : 'unknown';
  return (isExtended ? RESERVED_IN_EXTENDED : RESERVED).has(word) ? (word as TokenKind) : 'name';
};

export function tokenize(source: string, isExtended = false): Token[] {
  const tokens: Token[] = [];
  scan(source, isExtended, (token) => tokens.push(token));
  return tokens;
}

/** Hands over each token in turn, and last one of the kind 'end'. */
export function scan(source: string, isExtended: boolean, found: (token: Token) => void): void {
  const { text, original } = normalize(source);
  const isLatex = /\\lambda(?![A-Za-z])|\\math|\\text|\{\\(?:tt|bf|it|rm|sf) /.test(text);
  let previous: TokenKind | null = null;
  let [offset, start, line, indent] = [0, 0, 0, 0];
  let startsLine = true;
  /** Between λ or `catch` and its dot, or just after `throw`: where names are expected and no term can start. */
  let binding = false;
  /** After a colon, where `\top` and `\to` are parts of a type even if a dot follows. */
  let typing = false;

  /** Where the pattern ends if it is next, or else -1. */
  const endOf = (given: Pattern): number => {
    const pattern = typeof given === 'function' ? given() : given;
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : -1;
  };
  const sees = (pattern: Pattern): boolean => endOf(pattern) >= 0;
  const take = (pattern: Pattern): string | null => {
    const end = endOf(pattern);
    if (end < 0) return null;
    const taken = text.slice(offset, end);
    offset = end;
    return taken;
  };
  const emit = (kind: TokenKind, spelling: string): void => {
    found({ kind, text: spelling, from: original(start), to: original(offset), line, indent, startsLine });
    startsLine = false;
    if (kind === 'λ' || kind === 'catch' || kind === 'throw') binding = true;
    else if (kind === '.' || kind === '→' || kind === ',' || previous === 'throw') binding = false;
    if (kind === ':' || kind === '.' || kind === 'λ' || kind === '=') typing = kind === ':';
    previous = kind;
  };
  const emitSymbol = (symbol: string): void => {
    const kind = symbol === '·' ? (binding ? '.' : '*') : (SPELLINGS[symbol] ?? (symbol as Punctuation));
    emit(kind, kind);
  };
  const emitExtendedSymbol = (sign: string): void =>
    sign === '|' ? emit(sign, sign) : emit('operator', OPERATOR_SPELLINGS.get(sign) as string);
  const emitWord = (word: string, isName = startsWithLetter(word)): void => {
    // `fun`, `fn` and `lambda` are ordinary names unless parameters and an arrow or dot follow.
    const isLambda =
      LAMBDA_WORDS.includes(word) &&
      (!binding || typing) &&
      (sees(BEFORE_BODY) || (isExtended && sees(PATTERN_PARAMETER)));
    // So is `data`, unless it starts a declaration.
    const isData = isExtended && word === 'data' && (startsLine || previous === ';') && sees(BEFORE_CONSTRUCTORS);
    emit(isLambda ? 'λ' : isData ? 'data' : wordKind(word, isName, isExtended), word);
  };

  // A backslash is λ, as in `\alpha. alpha`, unless that reading is impossible, as in `catch \alpha. …`.
  const backslash = (): void => {
    const styled = take(LATEX_FONT);
    if (styled !== null) {
      emitWord(cleanName(styled.slice(styled.indexOf('{')).replaceAll(' ', '') + take(SUFFIX)));
      return;
    }
    const command = take(COMMAND)?.slice(1) ?? '';
    const meaning = LATEX_COMMANDS.get(command);
    const isInType = typing && (meaning === '⊤' || meaning === '→');
    const isParameter = (): boolean =>
      !binding && !isInType && (command === 'lambda' ? sees(/[\p{N}_']*[ \t]*\./uy) : sees(BEFORE_DOT));
    if (meaning !== undefined && !isParameter()) {
      if (startsWithLetter(meaning)) emitWord(cleanName(meaning + take(SUFFIX)));
      else if (meaning !== '') emitSymbol(meaning);
      return;
    }
    offset = start + 1;
    // A doubled backslash comes from a string literal, or ends a line of LaTeX.
    if (text[offset] === '\\' || (binding && text[offset] === '_')) return;
    const isSpace = isLatex && /\s/.test(text[offset] ?? ' ') && (binding || !sees(BEFORE_BODY));
    if (!isSpace) emit('λ', '\\');
  };

  const brace = (): void => {
    LATEX_GROUP.lastIndex = start;
    const inside = isLatex ? LATEX_GROUP.exec(text)?.[1] : undefined;
    if (inside === undefined) {
      emit('unknown', '{');
      return;
    }
    offset = LATEX_GROUP.lastIndex;
    if (/^[.:]/.test(inside)) emitSymbol(inside);
    else emitWord(cleanName(inside + take(SUFFIX)));
  };

  const readers: readonly (readonly [Pattern, (taken: string) => void])[] = [
    [
      BLANK,
      (blanks) => {
        if (startsLine) for (const blank of blanks) indent += blank === '\t' ? 8 - (indent % 8) : 1;
      },
    ],
    [
      NEWLINE,
      () => {
        [line, indent, startsLine] = [line + 1, 0, true];
      },
    ],
    [COMMENT, () => emit('comment', '')],
    [MANY_STEPS, () => emit('↠', '↠')],
    ...(isExtended ? [[EXTENDED_SYMBOL, emitExtendedSymbol] as const] : []),
    [SYMBOL, emitSymbol],
    ...(isExtended ? [[LAMBDA_BEFORE_PATTERN, () => emit('λ', '\\')] as const] : []),
    [LATEX_SPACE, () => {}],
    [/(?=\\)/y, backslash],
    [NAME, (name) => emitWord(cleanName(name), true)],
    [NUMBER, (digits) => emitWord(digits, false)],
    [TYPE_VARIABLE, (name) => emit('typeVariable', name)],
    [/\{/y, brace],
    [/\?/y, () => emit('?', '?')],
    [/(?=@)/y, () => (startsLine ? emit('setting', take(SETTING) as string) : emit('unknown', take(ANY) as string))],
    [ANY, (character) => emit('unknown', character)],
  ];
  while (offset < text.length) {
    start = offset;
    // Most of a text is told by its first character, and need not be tried against each reader.
    const first = text[offset];
    if (first === ' ' && !startsLine) {
      offset++;
      continue;
    }
    if (first === '(' || first === ')' || first === '.' || first === ',') {
      offset++;
      emit(first, first);
      continue;
    }
    const word = take(PLAIN_WORD);
    if (word !== null) {
      if (first === "'") emit('typeVariable', word);
      else emitWord(word, first > '9');
      continue;
    }
    for (const reader of readers) {
      const taken = take(reader[0]);
      if (taken === null) continue;
      reader[1](taken);
      break;
    }
  }
  start = offset;
  emit('end', '');
}
