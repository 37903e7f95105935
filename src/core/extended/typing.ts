// The typing rules of the extended language, as demands on unknown types.

import { typeVariable } from '../syntax/type.ts';
import { NONE } from '../table.ts';
import type { Task } from '../task.ts';
import type { Constraints } from '../typing/constraints.ts';
import type { Site, Unknown } from '../typing/sites.ts';
import { BOOL, dataType } from './data.ts';
import type { ExtendedTerm, Match, Member } from './term.ts';

/** What is raised has one type ε in the whole term. It stands in Δ under this name, as a free continuation would. */
export const EXCEPTIONS = 'raise';

function exceptionType(constraints: Constraints, site: Site): Unknown {
  const ε = constraints.free(constraints.freeContinuations, EXCEPTIONS, site);
  constraints.restrictControl(site, ε);
  return ε;
}

/** Between a pattern and its body, so that an error in the body is not blamed on the pattern. */
export function fitPattern(constraints: Constraints, arm: Site): void {
  const { sites } = constraints;
  const [owner, pattern] = [sites.owner(arm), sites.first(arm)];
  const [{ kind, written }, subject] = [sites.term(owner) as Match, sites.first(owner)];
  if (kind === 'try') constraints.demand('handler', owner, pattern, exceptionType(constraints, owner));
  else if (written === null || written === 'let') constraints.demand('pattern', owner, pattern, sites.type(subject));
  else constraints.demand('condition', owner, subject, sites.type(pattern));
}

/** Types all the functions of a member's group together, unless the member stands in one of them. False at the limit. */
export function* typeGroup(constraints: Constraints, site: Site, maxSites: number): Task<boolean> {
  const { members, graph, sites } = constraints;
  const { name, declared: group } = sites.term(site) as Member;
  const isInside = members.has(group);
  const types = members.get(group) ?? new Map([...group.keys()].map((it) => [it, graph.node('variable', site)]));
  sites.bind(site, types.get(name) as Unknown);
  if (isInside) return true;
  members.set(group, types);
  for (const [other, fn] of group) {
    const root = yield* constraints.generate(fn, maxSites, site);
    if (root === null) return false;
    constraints.demand('recursion', root, root, types.get(other) as Unknown);
  }
  return members.delete(group);
}

/** The type in the conclusion of the rule for this site, whose premises are done. */
export function concludeExtended(constraints: Constraints, site: Site, t: ExtendedTerm): Unknown {
  const { graph, sites, variables } = constraints;
  const [first, second] = [sites.first(site), sites.second(site)];
  const fresh = (): Unknown => graph.node('variable', site);
  const nat = (): Unknown => graph.node('list', site, graph.node('unit', site));
  switch (t.kind) {
    // n : ℕ
    case 'number':
      return nat();
    // C : σ₁ → … → σₙ → T ρ … ρ,  as declared
    case 'data': {
      const { fields, of } = t.declared;
      const scope = new Map<string, Unknown>();
      const result = dataType(
        of,
        of.parameters.map((id) => typeVariable(id)),
      );
      return constraints.arrow(
        site,
        [...fields, result].map((type) => constraints.instance(type, site, scope, false)),
      );
    }
    // (+) : ℕ → ℕ → ℕ      (<) : ℕ → ℕ → bool      (==) : ψ → ψ → bool
    case 'operator': {
      const kind = t.declared?.kind;
      const operand = kind === 'equality' ? fresh() : nat();
      if (kind === 'equality') constraints.demand('restriction', site, site, NONE, operand);
      return constraints.arrow(site, [operand, operand, kind === 'arithmetic' ? nat() : graph.data(BOOL, site)]);
    }
    // raise : ε → τ
    case 'raise':
      return constraints.arrow(site, [exceptionType(constraints, site), fresh()]);
    // Γ, f : σ → τ ⊢ λx. t : σ → τ  gives  rec f x. t : σ → τ
    case 'rec':
      constraints.demand('recursion', site, site, variables.pop() as Unknown, sites.type(first));
      return sites.type(first);
    case 'member':
      return sites.bound(site);
    // A variable of a pattern is in Γ until its arm ends.
    case 'slot':
      return variables[variables.push(fresh()) - 1];
    // t : σ,  each pᵢ : σ  and  Γ, pᵢ's variables ⊢ tᵢ : τ  give  match t with … pᵢ → tᵢ … : τ
    // t : τ,  each pᵢ : ε  and  Γ, pᵢ's variables ⊢ tᵢ : τ  give  try t with … pᵢ → tᵢ … : τ
    case 'arm': {
      variables.length -= t.names.length;
      const owner = sites.owner(site);
      const τ = sites.bound(owner) || sites.type(sites.term(owner).kind === 'try' ? sites.first(owner) : second);
      sites.bind(owner, τ);
      constraints.demand('arm', owner, second, τ);
      return τ;
    }
    case 'arms':
    case 'match':
    case 'try':
      return sites.type(second);
  }
}
