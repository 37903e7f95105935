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
  const pending: (Term | string | (() => unknown))[] = [root];
  const pushAtom = (t: Term): number => (t.size === 1 ? pending.push(t) : pending.push(')', t, '('));
  /** Returns how the term begins, and leaves the rest of it pending. */
  const begin = (t: Term): string => {
    switch (t.kind) {
      case 'variable':
        return t.index === FREE ? t.name : x + (lambdas - t.index);
      case 'lambda':
        pending.push(leaveLambda, t.body);
        return `\\${x}${++lambdas}. `;
      case 'catch':
        pending.push(leaveCatch, t.body);
        return `catch ${a}${++catches}. `;
      case 'throw':
        pushAtom(t.body);
        return `throw ${t.index === FREE ? t.name : a + (catches - t.index)} `;
      case 'apply':
        pushAtom(t.arg);
        pending.push(' ');
        if (t.fn.kind === 'apply') pending.push(t.fn);
        else pushAtom(t.fn);
        return '';
      case 'nil':
        return nil;
      case 'unit':
      case 'cons':
      case 'lrec':
      case 'data':
      case 'member':
      case 'raise':
        return t.name;
      case 'number':
        return String(t.value);
      case 'operator':
        return `(${t.name})`;
      case 'slot':
        return x + ++lambdas;
      case 'rec':
        pending.push(leaveLambda, t.body);
        return `rec ${x}${++lambdas}. `;
      case 'match':
      case 'try':
        pending.push(t.right, ' with ');
        pushAtom(t.left);
        return `${t.kind} `;
      case 'arms':
        pending.push(t.right, ' | ', t.left);
        return '';
      case 'arm':
        for (const _ of t.names) pending.push(leaveLambda);
        pushAtom(t.right);
        pending.push(' -> ', t.left);
        return '';
    }
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'function') next();
    else write(typeof next === 'string' ? next : begin(next));
  }
}
