// Terms as a pencil has them, where a variable belongs to the nearest binder of its name whatever its index says.

import type { Quoter } from '../explaining/quoting.ts';
import { binderPath } from '../printing/shown.ts';
import { Binders } from '../reading/binders.ts';
import { type Recursion, recurse } from '../recursion.ts';
import { type Path, subtermAt } from '../syntax/path.ts';
import { apply, catchIn, isNumeral, type Lambda, lambda, type Term, throwTo, variable } from '../syntax/term.ts';

interface Naming {
  /** The name of the variable, binder or throw at `path`. */
  nameOf?(t: Term & { name: string }, path: Path): string;
  /** The index of a variable, from the one that its name finds. */
  indexOf?(name: string, found: number, depth: number): number;
}

function rebuild(root: Term, { nameOf = (t) => t.name, indexOf = (_, found) => found }: Naming): Term {
  const [variables, continuations] = [new Binders(), new Binders()];
  function* visit(t: Term, path: Path, depth: number): Recursion<Term> {
    // A name is written as such, so nothing inside it can be captured.
    if (isNumeral(t) || t.origin?.definition?.throwsOut === false) return t;
    if (t.kind === 'apply')
      return apply(yield visit(t.fn, `${path}0`, depth), yield visit(t.arg, `${path}1`, depth), t.origin);
    if (t.kind !== 'variable' && t.kind !== 'lambda' && t.kind !== 'catch' && t.kind !== 'throw') return t;
    const name = nameOf(t, path);
    if (t.kind === 'variable') return variable(name, indexOf(name, variables.indexOf(name), depth));
    if (t.kind === 'throw')
      return throwTo(name, continuations.indexOf(name), yield visit(t.body, `${path}0`, depth), t.origin);
    const space = t.kind === 'lambda' ? variables : continuations;
    space.enter(name);
    const body = yield visit(t.body, `${path}0`, depth + +(t.kind === 'lambda'));
    space.leave();
    return t.kind === 'lambda' ? lambda(name, body, t.origin, t.written) : catchIn(name, body, t.origin);
  }
  return recurse(visit(root, '', 0));
}

export const bindByName = (term: Term): Term => rebuild(term, {});

/** The same term, with each name as it is on screen. */
export function asOnScreen({ root, nodes }: Quoter): Term {
  const names = new Map(nodes.map((node) => [binderPath(node), node]));
  return rebuild(root, {
    nameOf: (t, path) => (NAMED.includes(names.get(path)?.form ?? '') ? (names.get(path)?.text as string) : t.name),
  });
}

const NAMED = ['variable', 'lambda', 'let', 'parameter', 'catch', 'throw'];

/** The function with every variable that is named like one of its first `count` parameters bound by that parameter. */
export function ignoringShadows(fn: Lambda, count: number): Term {
  const names = Array.from({ length: count }, (_, place) => (subtermAt(fn, '0'.repeat(place)) as Lambda).name);
  return rebuild(fn, {
    indexOf: (name, found, depth) => (names.includes(name) ? depth - 1 - names.indexOf(name) : found),
  });
}
