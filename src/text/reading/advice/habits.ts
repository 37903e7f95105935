// What gives another language away, and how the same is written here.

import { clausesIn } from './clauses.ts';

export const OTHER_LANGUAGES = {
  O: 'OCaml',
  S: 'Standard ML',
  H: 'Haskell',
  L: 'Scheme',
  E: 'Elsa',
  P: 'Python',
  T: 'the notation of Pierce’s book',
} as const;

export interface Habit {
  /** The initials of the languages that have it. */
  readonly of: string;
  /** Its group `word` must not be a name that the program binds. */
  readonly pattern: RegExp;
  /** Null where it means the same here, and only tells whose text it is. */
  readonly ours: string | null;
  readonly isExtended?: boolean;
  /** In a text that can be read it has a meaning of ours. */
  readonly onlyFails?: boolean;
  /** What a mend takes out. */
  readonly spare?: RegExp;
  holds?(match: RegExpExecArray, code: string): boolean;
}

const habit = (of: string, pattern: RegExp, ours: string | null, more: Partial<Habit> = {}): Habit => ({
  of,
  pattern: new RegExp(pattern, 'gm'),
  ours,
  ...more,
});
const [EXTENDED, FAILS] = [{ isExtended: true }, { onlyFails: true }];
const BOTH = { ...EXTENDED, ...FAILS };

const DEFINITION = 'A definition is `f x = t`, with no keyword.';
const DATA = 'Declare a type as `data T = A | B ℕ T`, with nothing after it.';
const MODULES = 'There are no modules and no library: define what you use.';
const NO_EFFECTS = 'There is no printing and no sequence. For `s; t` write `let _ = s in t`.';
const hasWord = (text: string, word: string): boolean => text.split(/[^\w']+/).includes(word);

export const HABITS: readonly Habit[] = [
  habit('OS', /\(\*+(?![*)])[\s\S]{0,400}?\*\)/, 'A comment starts with `--`.', {
    holds: ([text]) => !text.endsWith('(*)'),
  }),
  habit('H', /\{-/, 'A comment starts with `--`.'),
  habit('O', /;;[ \t]*$|\blet rec\b/, null),
  habit('S', /\bfn\b.{1,40}=>/, null),
  habit('OS', /^[ \t]*and +\w[^=\n]{0,80}=(?!=)/, 'Leave out `and`: definitions may call each other as they are.', {
    ...EXTENDED,
    spare: /^[ \t]*and +/gm,
    holds: (_, code) => /\b(rec|fun)\b/.test(code),
  }),
  habit('OS', /^(?:let +(?:rec +)?)?(\w+)((?: +\w+)+) *=[^;[\n]{1,200};(?!;) *([^;=\]\n]{1,200})(?:;;)?$/, NO_EFFECTS, {
    holds: ([line, name, , rest], code) =>
      !/\bin\b/.test(line) &&
      !hasWord(rest, name) &&
      (/^let/.test(line) ||
        code
          .split(line)[1]
          .split('\n')
          .some((later) => hasWord(later, name))),
  }),
  habit('OSHL', /(?<![\w'])(?<word>print_\w+|putStrLn|printf|display)\b/, NO_EFFECTS),
  habit(
    'O',
    /\[[^[\]()\n;]{1,80},[^[\]()\n;]{1,80};[^[\]\n]{0,200}\]/,
    'Here `,` and `;` both part the elements of a list. Write pairs as `[(1, 2), (3, 4)]`.',
    EXTENDED,
  ),
  habit('OS', /(?<![\w\\λ'])(?:List|ListPair|Int|String|Option|Array|Printf|Stdlib|Fun)\.\w+/, MODULES),
  habit('OS', /^open +[A-Z]\w*$|^(?:module|structure|signature) +[A-Z]\w* *[=:]/, MODULES),
  habit('H', /^import +(?:qualified +)?[A-Z][\w.]*|^module +[A-Z][\w.]*.*\bwhere\b/, MODULES),
  habit('OS', /(?<=[\w\])] *)@(?= +\w| *[[(])/, 'For `@`, define `append` and call it.', FAILS),
  habit('H', /\+\+/, 'For `++`, define `append` and call it.', FAILS),
  habit(
    'OS',
    /(?<![\w)\]] ?)![a-z]\w*|(?<![\w'])(?<word>ref) +[\d([]/,
    'There are no references. To negate, write `not b`.',
    FAILS,
  ),
  habit(
    'OS',
    /(?<![\w'])(?<word>as) +\w+ *\)? *(?:->|=>|→|=)/,
    'A pattern has no `as`: name the value before the `match`.',
    EXTENDED,
  ),
  habit(
    'O',
    /(?<![\w'])(?<word>function)\s+(?:\||\S.{0,60}->)/,
    'For `function`, write `λx. match x with …`.',
    EXTENDED,
  ),
  habit('O', /(?<![\w'])(?<word>when) .{1,80}->/, 'An arm has no guard: test with `if` inside it.', EXTENDED),
  habit('O', /(?<![\w'])(?<word>begin)\b[\s\S]{1,400}?\bend\b/, 'Group with `(` and `)`.'),
  habit('O', /^type +(?:\(?'\w.{0,20} )?[a-z]\w* *=/, DATA, EXTENDED),
  habit('S', /^datatype +\S+/, DATA, EXTENDED),
  habit('OS', /^exception +[A-Z]\w*/, 'Any constructor of a `data` line can be raised.', EXTENDED),
  habit('H', /\bderiving +[A-Z(]\w*|^newtype +\w+/, DATA, EXTENDED),
  habit(
    'H',
    /^(?:type +[A-Z]\w*.{0,20}=|(?:class|instance) .{1,80}\bwhere\b)/,
    'There are no type synonyms and no classes.',
  ),
  habit('S', /^[ \t]*(?:let +)?fun +\w+ +[^=\n]{1,80}=(?!>)|(?:^[ \t]*|\blet +)val +\S[^=\n]{0,40}=/, DEFINITION, {
    spare: /^(?:fun|val) +|(?<=\blet +)(?:fun|val) +/gm,
    holds: ([text], code) => !/->|→|\./.test(text) && !/^\(?(?:val|fun) [^=\n]*$(?!\n\s)/m.test(code),
  }),
  habit('S', /\blet\b[\s\S]{1,400}?\bin\b[\s\S]{1,400}?\b(?<word>end)\b/, 'Write `let x = s in t`, with no `end`.', {
    holds: ([text]) => !/\bbegin\b/.test(text),
  }),
  habit(
    'S',
    /(?<=(?:[=(+*,>]|\b(?:in|then|else|if)) *)#\d+ *[a-z(]\w*/,
    'For `#1 p`, write `fst p` or `match p with (x, _) -> x`. Here `#` starts a comment.',
    EXTENDED,
  ),
  habit('S', /(?<![\w'])(?<word>andalso|orelse)\b/, 'Write `&&` and `||`.', EXTENDED),
  habit('S', /(?<![\w'])(?<word>handle) +\w.{0,40}=>/, 'Write a handler as `try t with p -> s`.', EXTENDED),
  habit(
    'S',
    /\(\w+ *: *[\w' ]{1,30}, *\w+ *: *[^()\n]{1,80}\)/,
    'Write `f (x, y) = t`, and its type above it as `f : N * N -> N`.',
    BOTH,
  ),
  habit('H', /^(\w+) *:: *[A-Z([a-z].*/, 'A signature has one colon and no class, as in `f : N -> N`.', {
    holds: ([line, name], code) =>
      /=>|\b(Int|Integer|Bool|String|Char|Double)\b/.test(line) ||
      (/->|→|:: *\[?[A-Z]/.test(line) && new RegExp(`^${name}\\b(?! *::).*=`, 'm').test(code)),
  }),
  habit(
    'H',
    /\((?:\w+ *: *)+(?:_|\[\]|[a-z]\w*)\)/,
    'Write `x :: xs`, with two colons, and take it apart with `match`.',
    { ...BOTH, holds: ([text]) => !/: *(nat|unit|bool|int)\)/.test(text) },
  ),
  habit('H', /\([+*] ?\w+\)|\(\w+ ?[-+*]\)/, 'For a section such as `(+ 1)`, write `λx. x + 1`.', {
    ...FAILS,
    holds: (_, code) => !/\(\* |\(define /.test(code),
  }),
  habit('OS', /\blet\b[^;\n]{1,200}\bin\b[^;[\n]{1,200};(?!;) *[^;=\s][^;=\n]*$/, NO_EFFECTS, {
    holds: ([line]) => hasWord(line.split(';')[1], /let +(?:rec +)?(\w*)/.exec(line)?.[1] ?? ''),
  }),
  habit('L', /^\(.{1,200}\) *;+ *[A-Za-z]+ [a-z]+ [a-z]+.*/, 'A comment starts with `--`.'),
  habit('O', /\blet +\(?\w+, *\w+\)? *= *\w+ *,/, 'A tuple needs its brackets: `let (a, b) = (1, 2) in t`.', BOTH),
  habit('P', /[\w)] *\/\/ *\d+/, 'Here `//` starts a comment. Division is `/`.', EXTENDED),
  habit('O', /\|>/, 'For `x |> f`, write `f x`.', FAILS),
  habit(
    'H',
    /^main *= *(?:do\b|(?<word>print) )/,
    'There is no `main`: a term on a line of its own is what is reduced.',
  ),
  habit('H', /\[[\w ,]{1,20}\.\. *\w* *\]/, 'There are no ranges: write the list out.', FAILS),
  habit('H', /\[[^[\]|\n]{1,80}\|[^\]\n]{1,80}<-/, 'There are no comprehensions: define `map` and `filter`.'),
  habit('H', /(?:^|[=(] *)[a-z]\w* \. [a-z]\w*/, 'For `f . g`, write `λx. f (g x)`.', {
    ...FAILS,
    holds: ([text]) => !/\b(catch|fun|fn|lambda)\b/.test(text),
  }),
  habit('H', /\w+ +`\w+` +\w+/, 'Put a function before its arguments. `div` is `/`, and `mod` is `%`.', FAILS),
  habit('H', /(?<=\w) \$ (?=[\w\\(])/, 'For `$`, put the argument in brackets: `f (g x)`.', {
    ...FAILS,
    holds: (_, code) => !/\\lambda/.test(code),
  }),
  habit(
    'H',
    /^\w[^=|\n]{0,80}\s*\|(?!\|)[^|\n]{1,80} = /,
    'There are no guards: write `f n = if n > 0 then … else …`.',
    { ...BOTH, holds: ([text]) => !/\b(match|case|try|data|type|datatype)\b|->/.test(text) },
  ),
  habit(
    'H',
    /(?<![\w'])(?<word>where)\s+\w[^=\n]{0,80}=/,
    'For `where`, write `let … in`, or a definition of its own.',
  ),
  habit(
    'HS',
    /^(?:fun +)?(\w+) .*(?=\s*^[ \t|]*\1 )/,
    'Define a function once, and tell its cases apart with `match`.',
    { ...EXTENDED, holds: ({ index }, code) => clausesIn(code)?.from === index },
  ),
  habit(
    'L',
    /\b(?:call\/cc|let\/cc|call-with-current-continuation)\b/,
    'For `call/cc (λk. … k v …)`, write `catch k. … throw k v …`.',
  ),
  habit('L', /^#lang\b.*|\(define +[\w(]/, DEFINITION, { holds: (_, code) => !/^define .*=/m.test(code) }),
  habit('L', /\(lambda +\([\w ]*\) *(?![.\s:]|->)/, 'Write a function as `λx. t`.'),
  habit(
    'L',
    /\((?:[-+/=<>]|\*(?![\s\S]{0,400}\*\))|<=|>=) +(?:\w+ +[\w(]|\()/,
    'An operator stands between its arguments: `1 + 2`.',
    FAILS,
  ),
  habit('L', /\((?<word>cond) +[([]|\(let\*? +\([([]/, 'Write `if a then s else t`, and `let x = s in t`.', EXTENDED),
  habit(
    'L',
    /(?<![\w'])'\(|\((?:null\?|(?<word>car|cdr)) /,
    'Write a list as `[1, 2]`, and take it apart with `match` or `lrec`.',
  ),
  habit(
    'E',
    /^[ \t]*(?:eval|conf)[ \t]+[\w']+[ \t]*:(?!:)(?=[ \t]*$|.*=\S{1,4}>)|(?<!\S)=[abdenp*~]{1,2}(?::\w)?>/,
    'Its files end in `.lc` too. Keep its `let` lines, leave out each `eval name :`, and write `→` for a step or `↠` for many.',
  ),
  habit(
    'T',
    /\blambda +\w+ *: *(?:Top|Bool|Bot|[A-MO-Z])\b/,
    'Write `λx. t` and leave the type out, or use `⊤`, `ℕ`, `[T]` and `T → T`.',
    FAILS,
  ),
];
