// Letters that a textbook writes side by side, as in `λxy.yx`, and that are read here as one long name.

import { type Recursion, recurse } from '../../../core/support/index.ts';
import { type Definitions, FREE, type Span } from '../../../core/syntax/index.ts';
import { Binders } from '../binders.ts';
import type { Hint } from '../errors.ts';
import { type Expression, partsOfExpression } from '../surface.ts';

const LETTER = /\p{L}[\p{N}']*/gu;
const MAX_LETTERS = 8;
/** As one parameter these are far rarer than as several. */
const ALPHABETS = /^(?:xyz?|yz|abc?|fg?x|mn|uv|pq)$/;

interface Occurrence extends Span {
  readonly name: string;
  readonly letters: readonly string[];
}

interface Binder extends Occurrence {
  readonly uses: Occurrence[];
  isSeveral: boolean;
}

const lettersOf = (name: string): string[] => (name.includes('_') ? [] : (name.match(LETTER) ?? []));
const canSplit = ({ letters }: Occurrence): boolean => letters.length > 1 && letters.length <= MAX_LETTERS;

/** One hint for them all. */
export function runTogether(source: string, items: readonly Expression[], definitions: Definitions): Hint | null {
  const [binders, around, scope] = [[] as Binder[], [] as Binder[], new Binders()];
  const free: Occurrence[] = [];
  const holderOf = (letter: string): Binder | undefined =>
    around.slice(-MAX_LETTERS).findLast((binder) => canSplit(binder) && binder.letters.includes(letter));
  const isKnown = (letter: string): boolean => scope.indexOf(letter) !== FREE || definitions.has(letter);

  function noteFree(use: Occurrence): void {
    const { name, letters } = use;
    const holders = letters.map(holderOf);
    const known = letters.filter((letter, at) => isKnown(letter) || holders[at]);
    // `λx. xy` applies x to a free y, but `λx. xs` and `λn. len` have only a letter in common with their binders.
    const isPair =
      letters.length === 2 &&
      known.length === 1 &&
      !/^.s$|^(?:id|fn|if|in|is|of|or|to)$/.test(name) &&
      !definitions.has(known[0]);
    const isGlued =
      ALPHABETS.test(name) && (source[use.from - 1] === ')' || binders.some(({ isSeveral }) => isSeveral));
    if (letters.length === 0 || (known.length < letters.length && !isPair && !isGlued)) return;
    for (const [at, holder] of holders.entries()) if (holder && !isKnown(letters[at])) holder.isSeveral = true;
    if (canSplit(use)) free.push(use);
  }

  function* visit(expression: Expression): Recursion<void> {
    if (expression.kind === 'name') {
      // Its span takes in the brackets around it.
      const text = source.slice(expression.from, expression.to);
      const [from, to] = [
        expression.from + text.search(/[^\s(]/),
        expression.from + text.replace(/[\s)]+$/, '').length,
      ];
      const use = { name: expression.name, letters: lettersOf(expression.name), from, to };
      const index = scope.indexOf(use.name);
      if (index !== FREE) around[around.length - 1 - index].uses.push(use);
      else if (!definitions.has(use.name)) noteFree(use);
    } else if (expression.kind === 'lambda') {
      const { name, from, to, written } = expression.parameter;
      const binder = { name, from, to, letters: written === 'let' ? [] : lettersOf(name), uses: [], isSeveral: false };
      binder.isSeveral = canSplit(binder) && ALPHABETS.test(name);
      binders.push(binder);
      around.push(binder);
      scope.enter(name);
      yield visit(expression.body);
      scope.leave();
      around.pop();
    } else for (const part of partsOfExpression(expression)) yield visit(part);
  }
  for (const item of items) recurse(visit(item));

  const several = binders.filter(({ isSeveral }) => isSeveral);
  const all = [...several, ...several.flatMap(({ uses }) => uses), ...free].sort((a, b) => a.from - b.from);
  if (all.length === 0) return null;
  const [{ name, letters, from, to }] = all;
  const message = several.includes(all[0] as Binder)
    ? `\`λ${name}\` binds one name, \`${name}\`. For several parameters write \`λ${letters.join(' ')}\`.`
    : `\`${name}\` is one name, and it is free. For an application write \`${letters.join(' ')}\`.`;
  const edits = all.map((it) => ({ from: it.from, to: it.to, insert: it.letters.join(' ') }));
  return { span: { from, to }, message, mend: { label: 'Put in the spaces', edits } };
}
