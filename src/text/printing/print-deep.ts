// Terms that reduction has made millions of levels deep. A walk keeps several objects for each open level and would run
// out of memory, so these are walked piece by piece. No piece sees the others, so each binder is named after its depth.

import { LIMITS } from '../../core/support/index.ts';
import { type Arm, FREE, isNumeral, subterms, type Term } from '../../core/syntax/index.ts';
import { walkForms } from './forms.ts';
import { needsBrackets, onOneLine, type Write } from './notation.ts';
import type { Shown } from './shown.ts';

const DEEPEST_ORDINARY = 500_000;

/** Visits every node with its depth, except below those for which `visit` returns false. */
function eachNode(root: Term, visit: (t: Term, depth: number) => boolean): void {
  const [terms, depths] = [[root], [0]];
  for (let t = terms.pop(); t; t = terms.pop()) {
    const depth = depths.pop() as number;
    if (!visit(t, depth)) continue;
    terms.push(...subterms(t));
    while (depths.length < terms.length) depths.push(depth + 1);
  }
}

export function isTooDeep(root: Term, foldsNumerals: boolean): boolean {
  if (root.size <= LIMITS.writtenNodes) return false;
  let found = false;
  eachNode(root, (t, depth) => {
    found ||= depth > DEEPEST_ORDINARY;
    return !found && depth + t.size > DEEPEST_ORDINARY && !(foldsNumerals && isNumeral(t));
  });
  return found;
}

/** Beginnings for bound names, of variables and of continuations, that no free name has. */
function unusedPrefixes(root: Term): string[] {
  let tail = '';
  eachNode(root, (t) => {
    if ((t.kind === 'variable' || t.kind === 'throw') && t.index === FREE) {
      while (t.name.startsWith(`x${tail}`) || t.name.startsWith(`a${tail}`)) tail += '_';
    }
    return true;
  });
  return [`x${tail}`, `a${tail}`];
}

/** A subterm that is still to be written, and the binders around it. */
interface Piece {
  readonly term: Term;
  readonly lambdas: number;
  readonly catches: number;
}

/** A piece has so many subterms of more than so many nodes, and the others become pieces in turn. */
const LARGE = 1000;
const LONGEST_JOINED = 100;

/** The text of a piece, with further pieces in between. */
function textOf(piece: Piece, [x, a]: string[], nil: string): (string | Piece)[] {
  const parts: (string | Piece)[] = [];
  let { lambdas, catches } = piece;
  let [largeLeft, isInPattern] = [LARGE, false];
  let words: string[] = [];
  const add = (part: string | Piece): void => {
    if (typeof part === 'string' && part.length <= LONGEST_JOINED) words.push(part);
    else {
      parts.push(words.join(''), part);
      words = [];
    }
  };

  const nameOf = ({ form, term, text }: Shown): string => {
    if (form === 'lambda' || form === 'rec' || form === 'slot') return x + ++lambdas;
    if (form === 'catch') return a + ++catches;
    if (term.kind === 'variable' && term.index !== FREE) return x + (lambdas - term.index);
    if (term.kind === 'throw' && form === 'throw' && term.index !== FREE) return a + (catches - term.index);
    return term.kind === 'nil' ? nil : text;
  };

  const line = onOneLine('plain', (word, _, node) => {
    if (node?.form !== 'elided') return add(word);
    const isBracketed =
      node.precedesArm || needsBrackets({ ...node, form: node.term.kind === 'apply' ? 'apply' : 'match' });
    if (isBracketed) add('(');
    add({ term: node.term, lambdas, catches });
    if (isBracketed) add(')');
  });

  const leavesOut = (t: Term, parent: Shown | null): boolean =>
    t.size > LARGE && --largeLeft < 0 && !isInPattern && t.kind !== 'arm' && parent?.form !== 'rec';

  const visitor = {
    enter(node: Shown): void {
      isInPattern ||= node.form === 'arm';
      node.text = nameOf(node);
      line.enter(node);
    },
    leave(node: Shown): void {
      line.leave(node);
      if (node.form === 'lambda' || node.form === 'rec') lambdas--;
      else if (node.form === 'catch') catches--;
      else if (node.form === 'arm') lambdas -= (node.term as Arm).names.length;
      if (node.parent?.form === 'arm') isInPattern = false;
    },
  };
  walkForms(piece.term, { style: 'plain', leavesOut }, visitor, () => false);
  return [...parts, words.join('')];
}

export function writeDeep(root: Term, nil: string, write: Write): void {
  const prefixes = unusedPrefixes(root);
  const pending: (string | Piece)[] = [{ term: root, lambdas: 0, catches: 0 }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') write(next);
    else for (const part of textOf(next, prefixes, nil).reverse()) pending.push(part);
  }
}
