// From surface syntax to terms, for arms and for definitions that are recursive.

import { components, formatCount, type Recursion, recurse } from '../../../core/support/index.ts';
import {
  type Arm,
  type Arms,
  arm,
  arms,
  type DefinedName,
  type Lambda,
  type Match,
  match,
  member,
  type Origin,
  type Term,
} from '../../../core/syntax/index.ts';
import { newScope, type Scope } from '../scope.ts';
import type { Binding, Expression } from '../surface.ts';
import { elaboratePattern, type PatternSource } from './elaborate-pattern.ts';
import { needsParameter } from './parse-forms.ts';
import { tieTogether } from './recursion.ts';

/** What these forms need of the `Elaborator`, which says what each is. */
export interface Elaborating extends PatternSource {
  readonly definitions: Map<string, Term>;
  readonly freeNames: unknown[];
  readonly matches: Match[];
  visit(expression: Expression, scope: Scope): Recursion<Term>;
  define(binding: Binding): Recursion<Term>;
  originOfName(
    binding: Binding,
    before: null,
    scope: Pick<Scope, 'throwsTo' | 'blanks'>,
  ): Origin & { definition: DefinedName };
}

/** Functions that call each other are `rec` terms up to so many of them, each of so many nodes: more if they throw out. */
const [LARGEST_GROUP, LARGEST_TIED, LARGEST_THROWING] = [30, 1000, 100_000];

export function* elaborateArms(
  elaborator: Elaborating,
  expression: Expression & { kind: 'match' | 'try' },
  scope: Scope,
): Recursion<Term> {
  const subject = yield elaborator.visit(expression.subject, scope);
  const all: Arm[] = [];
  for (const written of expression.arms) {
    const { pattern, names } = elaboratePattern(written.pattern, elaborator);
    for (const name of names) scope.variables.enter(name);
    const body = yield elaborator.visit(written.body, scope);
    for (const _ of names) scope.variables.leave();
    all.push(arm(pattern, names, body, elaborator.origin({ from: written.pattern.from, to: written.body.to })));
  }
  const origin = elaborator.origin(expression);
  const choices = all
    .slice(0, -1)
    .reduceRight<Arm | Arms>((rest, first) => arms(first, rest, origin), all[all.length - 1]);
  const made = match(expression.kind, subject, choices, origin, expression.written);
  elaborator.matches.push(made);
  return made;
}

/** A first reading finds which definitions use which. Those that lead back to themselves are then made together. */
export function defineInGroups(elaborator: Elaborating, bindings: readonly Binding[]): void {
  const places = new Map(bindings.map(({ name }, place) => [name, place]));
  const uses = bindings.map(({ name, body }) => {
    const scope = newScope(name);
    recurse(elaborator.visit(body, scope));
    return [...scope.uses].map((used) => places.get(used) as number);
  });
  elaborator.freeNames.length = elaborator.matches.length = 0;
  for (const group of components(bindings.length, (place, nth) => uses[place][nth])) {
    if (group.length === 1 && !uses[group[0]].includes(group[0])) recurse(elaborator.define(bindings[group[0]]));
    else
      defineRecursive(
        elaborator,
        group.sort((a, b) => a - b).map((place) => bindings[place]),
      );
  }
}

function defineRecursive(elaborator: Elaborating, group: readonly Binding[]): void {
  const [throwsTo, blanks] = [new Set<string>(), new Set<string>()];
  const [freeNames, matches] = [elaborator.freeNames.length, elaborator.matches.length];
  const functionIn = ({ name, nameSpan, body }: Binding, scope = newScope(name)): Lambda => {
    const term = recurse(elaborator.visit(body, { ...scope, throwsTo, blanks }));
    if (term.kind !== 'lambda') throw elaborator.error(nameSpan, needsParameter(name));
    return term;
  };
  const read = group.map((binding) => {
    const scope = newScope(binding.name);
    return { name: binding.name, body: functionIn(binding, scope), uses: scope.uses };
  });
  const origins = group.map((binding) => elaborator.originOfName(binding, null, { throwsTo, blanks }));
  const untied = read.map((it, place) => ({ ...it, origin: origins[place] }));
  const largest = group.length === 1 ? Number.POSITIVE_INFINITY : throwsTo.size > 0 ? LARGEST_THROWING : LARGEST_TIED;
  const terms = group.length > LARGEST_GROUP ? null : tieTogether(untied, largest);
  if (terms === null && throwsTo.size > 0) {
    const message = `\`${group[0].name}\` is one of ${formatCount(group.length)} functions that call each other, too many to throw to a catch outside them. Use \`raise\`.`;
    throw elaborator.error(group[0].nameSpan, message);
  }
  const functions = new Map<string, Lambda>();
  for (const [place, { name }] of group.entries())
    elaborator.definitions.set(name, terms?.[place] ?? member(name, functions, origins[place]));
  if (terms) return;
  [elaborator.freeNames.length, elaborator.matches.length] = [freeNames, matches];
  for (const binding of group) functions.set(binding.name, functionIn(binding));
}
