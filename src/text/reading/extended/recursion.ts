// Definitions that use themselves or each other, as ordinary `rec` terms (Bekić's construction).
//
// With `even` before `odd`:   even = rec even n. … (rec odd n. … even …) …     odd = rec odd n. … (even's term) …
//
// Calling `even` turns the inner `rec odd` into exactly the term that `odd` stands for. So it carries that name from the
// start, and keeps it through the call. A call is then one step, and no new kind of term or rule is needed.
//
// The terms grow faster than exponentially with the calls between the functions. Where they would be large, each name
// is a `member` node instead, which the `rec` rule looks up. No step can be taken inside one, and it cannot throw out.

import {
  type DefinedName,
  FREE,
  type Lambda,
  type Origin,
  rec,
  rewrite,
  type Term,
  variable,
  withOrigin,
} from '../../../core/syntax/index.ts';

/** A function whose uses of the group are still placeholders. */
interface Untied {
  readonly name: string;
  readonly body: Lambda;
  readonly uses: ReadonlySet<string>;
  /** Of the finished definition. */
  readonly origin: Origin & { readonly definition: DefinedName };
}

/** No text can hold such a name. */
const placeholderName = (name: string): string => `→${name}`;

export const placeholder = (name: string, origin: Origin): Term => variable(placeholderName(name), FREE, origin);

/** The term of each function, in order. Null if one would have more than `maxNodes`. */
export function tieTogether(members: readonly Untied[], maxNodes: number): Term[] | null {
  const inGroup = new Set(members.map(({ origin }) => origin.definition));
  const fill = (term: Term, name: string, filling: (use: Term, lambdas: number) => Term): Term => {
    const wanted = placeholderName(name);
    return rewrite(term, {
      keepsOrigin: () => true,
      replace(t, lambdas) {
        if (t.kind === 'variable') return t.name === wanted ? filling(t, lambdas) : t;
        return t.origin?.definition && !inGroup.has(t.origin.definition) ? t : null;
      },
      target: ({ index }) => index,
    });
  };
  const terms: Term[] = members.map(({ body }) => body);
  const uses = members.map((member) => new Set(member.uses));
  const use = (at: number, other: number): void => {
    if (terms[at].size > maxNodes || !uses[at].delete(members[other].name)) return;
    terms[at] = fill(terms[at], members[other].name, () => terms[other]);
    for (const name of uses[other]) uses[at].add(name);
  };

  // Backwards, each takes in those after it. Then it uses only those before it.
  for (let at = members.length - 1; at >= 0; at--) {
    const { name, origin } = members[at];
    for (let later = members.length - 1; later > at; later--) use(at, later);
    if (terms[at].size > maxNodes) return null;
    uses[at].delete(name);
    const body = fill(terms[at], name, (self, lambdas) => variable(name, lambdas, self.origin)) as Lambda;
    terms[at] = rec(name, body, { ...origin, claim: null });
  }
  for (const [at, { origin }] of members.entries()) {
    for (let earlier = 0; earlier < at; earlier++) use(at, earlier);
    if (terms[at].size > maxNodes) return null;
    terms[at] = withOrigin(terms[at], origin);
  }
  return terms;
}
