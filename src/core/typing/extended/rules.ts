// The typing rules of the extended language, as demands on unknown types.

import { NONE, type Task } from '../../support/index.ts';
import {
  BOOL,
  dataType,
  type ExtendedTerm,
  type Match,
  type Member,
  OPERATORS,
  type Term,
  type Type,
  typeVariable,
} from '../../syntax/index.ts';
import type { Inference } from '../rules.ts';
import type { Site, Unknown } from '../sites.ts';

/** What these rules need beyond the paper's. `Constraints` says what each is. */
export interface ExtendedInference extends Inference {
  readonly variables: Unknown[];
  readonly freeContinuations: Map<string, Unknown>;
  readonly members: Map<Member['declared'], Map<string, Unknown>>;
  free(context: Map<string, Unknown>, name: string, site: Site): Unknown;
  instance(type: Type, site: Site, scope: Map<string, Unknown>, rigid: boolean): Unknown;
  generate(term: Term, maxSites: number, parent: Site): Task<Site | null>;
}

/** What is raised has one type ε in the whole term. It stands in Δ under this name, as a free continuation would. */
export const EXCEPTIONS = 'raise';

function exceptionType(inference: ExtendedInference, site: Site): Unknown {
  const ε = inference.free(inference.freeContinuations, EXCEPTIONS, site);
  inference.arrowFree(site, ε);
  return ε;
}

/** Between a pattern and its body, so that an error in the body is not blamed on the pattern. */
export function fitPattern(inference: ExtendedInference, arm: Site): void {
  const { sites } = inference;
  const [owner, pattern] = [sites.owner(arm), sites.first(arm)];
  const [{ kind, written }, subject] = [sites.term(owner) as Match, sites.first(owner)];
  if (kind === 'try') inference.demand('handler', owner, pattern, exceptionType(inference, owner));
  else if (written === null || written === 'let') inference.demand('pattern', owner, pattern, sites.type(subject));
  else inference.demand('condition', owner, subject, sites.type(pattern));
}

/** Types all the functions of a member's group together, unless the member stands in one of them. False at the limit. */
export function* typeGroup(inference: ExtendedInference, site: Site, maxSites: number): Task<boolean> {
  const { members, sites } = inference;
  const { name, declared: group } = sites.term(site) as Member;
  const isInside = members.has(group);
  const types = members.get(group) ?? new Map([...group.keys()].map((it) => [it, inference.fresh(site)]));
  sites.bind(site, types.get(name) as Unknown);
  if (isInside) return true;
  members.set(group, types);
  for (const [other, fn] of group) {
    const root = yield* inference.generate(fn, maxSites, site);
    if (root === null) return false;
    inference.demand('recursion', root, root, types.get(other) as Unknown);
  }
  return members.delete(group);
}

/** The type in the conclusion of the rule for this site, whose premises are done. */
export function concludeExtended(inference: ExtendedInference, site: Site, t: ExtendedTerm): Unknown {
  const { graph, sites, variables } = inference;
  const [first, second] = [sites.first(site), sites.second(site)];
  const fresh = (): Unknown => inference.fresh(site);
  const nat = (): Unknown => inference.listOf(site, inference.unit(site));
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
      return inference.arrow(
        site,
        [...fields, result].map((type) => inference.instance(type, site, scope, false)),
      );
    }
    // (+) : ℕ → ℕ → ℕ      (<) : ℕ → ℕ → bool      (==) : ψ → ψ → bool
    case 'operator': {
      const kind = OPERATORS.get(t.name)?.kind;
      const operand = kind === 'equality' ? fresh() : nat();
      if (kind === 'equality') inference.demand('restriction', site, site, NONE, operand);
      return inference.arrow(site, [operand, operand, kind === 'arithmetic' ? nat() : graph.data(BOOL, site)]);
    }
    // raise : ε → τ
    case 'raise':
      return inference.arrow(site, [exceptionType(inference, site), fresh()]);
    // Γ, f : σ → τ ⊢ λx. t : σ → τ  gives  rec f x. t : σ → τ
    case 'rec':
      inference.demand('recursion', site, site, sites.bound(site), sites.type(first));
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
      inference.demand('arm', owner, second, τ);
      return τ;
    }
    case 'arms':
    case 'match':
    case 'try':
      return sites.type(second);
  }
}
