// Terms that reduction has made millions of levels deep. The ordinary printer keeps several objects for each open
// level and would run out of memory, so these are written in plain syntax, each binder named after its depth.

import { LIMITS } from '../limits.ts';
import { subterms } from '../syntax/children.ts';
import { FREE, isNumeral, type Term } from '../syntax/term.ts';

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

export function writeDeep(root: Term, nil: string, write: (text: string) => void): void {
  const [x, a] = unusedPrefixes(root);
  let [lambdas, catches] = [0, 0];
  const leaveLambda = (): number => lambdas--;
  const leaveCatch = (): number => catches--;
  const pending: (Term | string | (() => number))[] = [root];
  const pushAtom = (t: Term): number => (t.size === 1 ? pending.push(t) : pending.push(')', t, '('));
  for (let t = pending.pop(); t; t = pending.pop()) {
    if (typeof t === 'string') write(t);
    else if (typeof t === 'function') t();
    else if (t.kind === 'variable') write(t.index === FREE ? t.name : x + (lambdas - t.index));
    else if (t.kind === 'lambda') {
      write(`\\${x}${++lambdas}. `);
      pending.push(leaveLambda, t.body);
    } else if (t.kind === 'catch') {
      write(`catch ${a}${++catches}. `);
      pending.push(leaveCatch, t.body);
    } else if (t.kind === 'throw') {
      write(`throw ${t.index === FREE ? t.name : a + (catches - t.index)} `);
      pushAtom(t.body);
    } else if (t.kind === 'apply') {
      pushAtom(t.arg);
      pending.push(' ');
      if (t.fn.kind === 'apply') pending.push(t.fn);
      else pushAtom(t.fn);
    } else write(t.kind === 'nil' ? nil : t.name);
  }
}
