// Terms with named variables, as the paper writes them. The naive-* files share no code with the core.

export type Named =
  | { kind: 'var'; name: string }
  | { kind: 'unit' | 'nil' | 'cons' | 'lrec' }
  | { kind: 'app'; fn: Named; arg: Named }
  | { kind: 'lam' | 'catch' | 'throw'; name: string; body: Named };

export const app = (head: Named, ...args: Named[]): Named => args.reduce((fn, arg) => ({ kind: 'app', fn, arg }), head);
export const under = (kind: 'lam' | 'catch' | 'throw', name: string, body: Named): Named => ({ kind, name, body });

export function isValue(t: Named): boolean {
  if (t.kind !== 'app') return t.kind !== 'catch' && t.kind !== 'throw';
  const head = t.fn.kind === 'app' ? t.fn.fn : t.fn;
  return (head.kind === 'cons' || head.kind === 'lrec') && isValue(t.fn) && isValue(t.arg);
}

/** FV t for 'lam', and FCV t for 'catch'. */
export function free(t: Named, binder: 'lam' | 'catch', bound: string[] = [], found = new Set<string>()): Set<string> {
  if (t.kind === (binder === 'lam' ? 'var' : 'throw') && !bound.includes(t.name)) found.add(t.name);
  if (t.kind === 'app') free(t.arg, binder, bound, free(t.fn, binder, bound, found));
  else if ('body' in t) {
    if (t.kind === binder) bound.push(t.name);
    free(t.body, binder, bound, found);
    if (t.kind === binder) bound.pop();
  }
  return found;
}

let freshCount = 0;

function retarget(t: Named, from: string, to: string): Named {
  if (t.kind === 'app') return app(retarget(t.fn, from, to), retarget(t.arg, from, to));
  if (!('body' in t) || (t.kind === 'catch' && t.name === from)) return t;
  return under(t.kind, t.kind === 'throw' && t.name === from ? to : t.name, retarget(t.body, from, to));
}

/** body[x := value]. The free names of the value are found once, and a binder is renamed only if it is among them. */
export function substitute(body: Named, x: string, value: Named): Named {
  const dangerous = { lam: free(value, 'lam'), catch: free(value, 'catch') };
  const visit = (t: Named): Named => {
    if (t.kind === 'var') return t.name === x ? value : t;
    if (t.kind === 'app') return { kind: 'app', fn: visit(t.fn), arg: visit(t.arg) };
    if (!('body' in t) || (t.kind === 'lam' && t.name === x)) return t;
    if (t.kind === 'throw' || !dangerous[t.kind].has(t.name)) return under(t.kind, t.name, visit(t.body));
    const name = `fresh${++freshCount}`;
    const renamed =
      t.kind === 'lam' ? substitute(t.body, t.name, { kind: 'var', name }) : retarget(t.body, t.name, name);
    return under(t.kind, name, visit(renamed));
  };
  return visit(body);
}

const reference = (names: string[], name: string) => (names.includes(name) ? `#${names.lastIndexOf(name)}` : name);

/** The term printed with each bound name replaced by the depth of its binder: equal exactly up to renaming. */
export function key(t: Named, variables: string[] = [], continuations: string[] = []): string {
  switch (t.kind) {
    case 'var':
      return reference(variables, t.name);
    case 'app':
      return `(${key(t.fn, variables, continuations)} ${key(t.arg, variables, continuations)})`;
    case 'lam':
    case 'catch': {
      const names = t.kind === 'lam' ? variables : continuations;
      names.push(t.name);
      const body = key(t.body, variables, continuations);
      names.pop();
      return `(${t.kind} ${body})`;
    }
    case 'throw':
      return `(throw ${reference(continuations, t.name)} ${key(t.body, variables, continuations)})`;
    default:
      return `<${t.kind}>`;
  }
}

/** Concrete syntax, with every bracket. */
export function source(t: Named): string {
  if (t.kind === 'var') return t.name;
  if (t.kind === 'app') return `(${source(t.fn)} ${source(t.arg)})`;
  if (!('body' in t)) return { unit: '()', nil: '[]', cons: '(::)', lrec: 'lrec' }[t.kind];
  const head = { lam: `λ${t.name}.`, catch: `catch ${t.name}.`, throw: `throw ${t.name}` }[t.kind];
  return `(${head} ${source(t.body)})`;
}
