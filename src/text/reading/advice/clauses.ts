// A function that is defined case by case, as in Haskell, and the `match` that says the same.

import type { Span } from '../../../core/syntax/index.ts';
import type { Mend } from '../errors.ts';

interface Clauses extends Span {
  readonly name: string;
  readonly cases: readonly { readonly patterns: readonly string[]; readonly body: Span }[];
}

const PATTERN = String.raw`(?:[\w']+|\[[^[\]\n]*\]|\((?:[^()\n]|\([^()\n]*\))*\))`;
const CLAUSE = new RegExp(
  String.raw`^(?:fun +|[ \t]*\| *)?([a-z_][\w']*)((?: +${PATTERN}){1,8}) *=(?![=>]) *(?=\S)(.*(?:\r?\n[ \t]+(?![ \t]*\| *\1\b)\S.*)*)`,
  'gm',
);

/** Lines of one name, of which the first has a parameter that is no variable. Later ones may compare what is defined. */
export function clausesIn(code: string): Clauses | null {
  const lines = [...code.matchAll(CLAUSE)].map(({ 0: line, 1: name, 2: parameters, 3: body, index }) => ({
    name,
    from: index,
    patterns: parameters.match(new RegExp(PATTERN, 'g')) as string[],
    body: { from: index + line.length - body.length, to: index + line.trimEnd().length },
  }));
  for (const [at, first] of lines.entries()) {
    const isNew = !new RegExp(String.raw`^(?:let +(?:rec +)?)?${first.name}\b[^:\n]*=`, 'm').test(
      code.slice(0, first.from),
    );
    let end = at + 1;
    while (
      lines[end]?.name === first.name &&
      lines[end].patterns.length === first.patterns.length &&
      code.slice(lines[end - 1].body.to, lines[end].from).trim() === ''
    )
      end++;
    const cases = lines.slice(at, end);
    const binds =
      cases.some(({ patterns }) => patterns.some((it) => /(?<![\w'])[a-z_]/.test(it))) ||
      first.patterns.some((it) => /^[A-Z]/.test(it));
    if (cases.length > 1 && binds && first.patterns.some((it) => !/^[a-z_]/.test(it)) && isNew)
      return { name: first.name, cases, from: first.from, to: cases[cases.length - 1].body.to };
  }
  return null;
}

/** `code` is the source with its comments blanked. */
export function clausesAsMatch(source: string, code: string): Mend | null {
  const clauses = clausesIn(code);
  if (clauses === null) return null;
  const { name, cases, from, to } = clauses;
  const used = new Set(code.split(/[^\w']+/));
  const parameters = [...'xyzuvwabcdepqrs'].filter((it) => !used.has(it)).slice(0, cases[0].patterns.length);
  const tuple = (parts: readonly string[]): string => (parts.length === 1 ? parts[0] : `(${parts.join(', ')})`);
  const withCons = (text: string): string => text.replace(/ *(?<!:):(?![:=]) */g, ' :: ');
  const arms = cases.map(({ patterns, body }) => {
    const text = withCons(source.slice(body.from, body.to)).replace(/;$/, '');
    return `\n  | ${withCons(tuple(patterns))} -> ${/\b(match|case|try)\b/.test(text) ? `(${text})` : text}`;
  });
  if (parameters.length < cases[0].patterns.length) return null;
  return {
    label: 'Write the `match`',
    edits: [{ from, to, insert: `${name} ${parameters.join(' ')} = match ${tuple(parameters)} with${arms.join('')}` }],
  };
}
