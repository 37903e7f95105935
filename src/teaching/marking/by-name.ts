// Terms as a pencil has them, where a variable belongs to the nearest binder of its name whatever its index says.

import { parametersOf } from '../../core/reduction/index.ts';
import { type Recursion, recurse } from '../../core/support/index.ts';
import {
  arm,
  isNumeral,
  type Lambda,
  type Path,
  renamed,
  subtermAt,
  subterms,
  type Term,
  throwTo,
  variable,
  variablesBound,
  withChild,
  withChildren,
  word,
} from '../../core/syntax/index.ts';
import { Binders, binderPaths, isBinder, WHOLE_PARAMETER } from '../../text/index.ts';
import type { Quoter } from '../explaining/quoting.ts';

interface Naming {
  /** The name of the variable, binder or throw at `path`. */
  nameOf?(t: { name: string }, path: Path): string;
  /** The index of a variable, from the one that its name finds. */
  indexOf?(name: string, found: number, depth: number): number;
}

function slotsIn(pattern: Term): string[] {
  const [names, pending] = [[] as string[], [pattern]];
  for (let t = pending.pop(); t; t = pending.pop()) {
    if (t.kind === 'slot') names.push(t.name);
    pending.push(...subterms(t).reverse());
  }
  return names;
}

function rebuild(root: Term, { nameOf = (t) => t.name, indexOf = (_, found) => found }: Naming): Term {
  const [variables, continuations] = [new Binders(), new Binders()];
  function* visit(t: Term, path: Path, depth: number): Recursion<Term> {
    // A name is written as such, so nothing inside it can be captured.
    if (isNumeral(t) || t.origin?.definition?.throwsOut === false) return t;
    if (t.kind === 'variable') {
      const name = nameOf(t, path);
      return variable(name, indexOf(name, variables.indexOf(name), depth));
    }
    if (t.kind === 'slot') return word('slot', nameOf(t, path));
    if (t.kind === 'throw') {
      const name = nameOf(t, path);
      return throwTo(name, continuations.indexOf(name), yield visit(t.body, `${path}0`, depth), t.origin);
    }
    if (t.kind === 'arm') {
      const pattern = yield visit(t.left, `${path}0`, depth);
      const names = slotsIn(pattern);
      for (const name of names) variables.enter(name);
      const body = yield visit(t.right, `${path}1`, depth + names.length);
      for (const _ of names) variables.leave();
      return arm(pattern, names, body, t.origin);
    }
    if (t.label.binds === null) {
      const parts: Term[] = [];
      for (const [side, part] of subterms(t).entries()) parts.push(yield visit(part, path + side, depth));
      return withChildren(t, parts[0], parts[1], t.origin);
    }
    // Nothing can be confused with a parameter that is written as a pattern.
    const name = t.kind === 'lambda' && t.written === 'pattern' ? WHOLE_PARAMETER : nameOf(t.label, path);
    const space = t.label.binds === 'continuation' ? continuations : variables;
    space.enter(name);
    const inner = name === WHOLE_PARAMETER ? withChild(t.first as Term, '0', variable(name, 0)) : (t.first as Term);
    const body = yield visit(inner, `${path}0`, depth + variablesBound(t, '0'));
    space.leave();
    return withChildren(renamed(t, name), body, null, t.origin);
  }
  return recurse(visit(root, '', 0));
}

export const bindByName = (term: Term): Term => rebuild(term, {});

/** The same term, with each name as it is on screen. */
export function asOnScreen({ root, nodes }: Quoter): Term {
  const names = new Map(nodes.flatMap((node) => binderPaths(node).map((path) => [path, node])));
  const nameOf: Naming['nameOf'] = (t, path) => {
    const node = names.get(path);
    return node && (isBinder(node) || node.form === 'variable' || node.form === 'throw') ? node.text : t.name;
  };
  return rebuild(root, { nameOf });
}

/** The function with every variable that is named like one of its first `count` parameters bound by that parameter. */
export function ignoringShadows(fn: Term, count: number): Term {
  const levels = new Map(parametersOf(fn, count).map((path) => [(subtermAt(fn, path) as Lambda).name, path.length]));
  return rebuild(fn, {
    indexOf: (name, found, depth) => (levels.has(name) ? depth - 1 - (levels.get(name) as number) : found),
  });
}
