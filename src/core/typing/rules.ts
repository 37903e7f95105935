// The typing rules (Definition 2.3), read as demands on unknown types.

import type { PaperTerm, Throw, Variable } from '../syntax/index.ts';
import type { Demand } from './demands.ts';
import type { Site, Sites, Unknown } from './sites.ts';
import type { TypeGraph } from './type-graph.ts';

/** What a rule may ask of the inference that applies it. */
export interface Inference {
  readonly sites: Sites;
  readonly graph: TypeGraph;
  fresh(site: Site): Unknown;
  unit(site: Site): Unknown;
  listOf(site: Site, element: Unknown): Unknown;
  arrow(site: Site, types: readonly Unknown[]): Unknown;
  /** What Γ says of a variable, or Δ of the target of a throw. */
  assumption(t: Variable | Throw, site: Site): Unknown;
  /** The rule at `rule` needs the type of the subterm at `site` to be `expected`. */
  demand(demand: Demand, rule: Site, site: Site, expected: Unknown, found?: Unknown): void;
  /** ψ has no arrow anywhere in it (Definition 2.2). */
  arrowFree(site: Site, ψ: Unknown): void;
}

/** The type in the conclusion of the rule for t, which stands at `site` and whose premises are done. */
export function concludeByPaper(inference: Inference, site: Site, t: PaperTerm): Unknown {
  const { graph, sites } = inference;
  const first = sites.first(site);
  const fresh = (): Unknown => inference.fresh(site);
  const listOf = (element: Unknown): Unknown => inference.listOf(site, element);
  const arrow = (...types: Unknown[]): Unknown => inference.arrow(site, types);
  switch (t.kind) {
    // x : ρ ∈ Γ  gives  x : ρ
    case 'variable':
      return inference.assumption(t, site);
    // () : ⊤
    case 'unit':
      return inference.unit(site);
    // nil : [σ]
    case 'nil':
      return listOf(fresh());
    // (::) : σ → [σ] → [σ]
    case 'cons': {
      const σ = fresh();
      return arrow(σ, listOf(σ), listOf(σ));
    }
    // lrec : ρ → (σ → [σ] → ρ → ρ) → [σ] → ρ
    case 'lrec': {
      const [ρ, σ] = [fresh(), fresh()];
      return arrow(ρ, arrow(σ, listOf(σ), ρ, ρ), listOf(σ), ρ);
    }
    // Γ, x : σ ⊢ t : τ  gives  λx. t : σ → τ
    case 'lambda':
      return arrow(sites.bound(site), sites.type(first));
    // t : σ → τ  and  s : σ  give  t s : τ
    case 'apply': {
      const found = sites.type(first);
      const fn = graph.kind(found) === 'arrow' ? found : arrow(fresh(), fresh());
      if (fn !== found) inference.demand('function', site, first, fn);
      inference.demand('argument', site, sites.second(site), graph.first(fn));
      return graph.second(fn);
    }
    // Δ, α : ψ ⊢ t : ψ  gives  catch α. t : ψ
    case 'catch': {
      const ψ = sites.bound(site);
      inference.demand('catch', site, first, ψ);
      inference.arrowFree(site, ψ);
      return ψ;
    }
    // t : ψ  and  α : ψ ∈ Δ  give  throw α t : τ
    case 'throw': {
      const ψ = inference.assumption(t, site);
      inference.demand('throw', site, first, ψ);
      inference.arrowFree(site, ψ);
      return fresh();
    }
  }
}
