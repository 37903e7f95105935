// The typing rules (Definition 2.3), read as demands on unknown types.

import type { Member } from '../extended/term.ts';
import { concludeExtended, fitPattern, typeGroup } from '../extended/typing.ts';
import { childAt, type Side } from '../syntax/children.ts';
import type { Claim } from '../syntax/origin.ts';
import { BLANK, FREE, isNumeral, type Term, type Throw, type Variable } from '../syntax/term.ts';
import type { Type } from '../syntax/type.ts';
import type { Task } from '../task.ts';
import { SLICE, TypeGraph, type TypeNode } from './type-graph.ts';

export type Unknown = TypeNode<Site>;

/** One occurrence of a subterm. */
export interface Site {
  readonly term: Term;
  readonly parent: Site | null;
  readonly side: Side;
  first: Site | null;
  second: Site | null;
  type: Unknown;
  /** For an arm, or a chain of them: the match or try. */
  readonly owner: Site | null;
  /** The type of the variable that it binds, or the one type of its arms. */
  bound: Unknown | null;
  /** How many constraints there were once all of its own had been made. */
  end: number;
}

/** Who asks: `found` is the type of the subterm at `site`, and `expected` what its place needs. */
export type Demand =
  'function' | 'argument' | 'catch' | 'throw' | 'restriction' | 'start' | Claim['kind'] | ExtendedDemand;
export type ExtendedDemand = 'pattern' | 'handler' | 'condition' | 'arm' | 'recursion' | 'group';

export interface Constraint {
  readonly demand: Demand;
  /** The subterm to blame. */
  readonly site: Site;
  /** The subterm whose rule it belongs to. */
  readonly rule: Site;
  /** Null asks for any arrow-free type. */
  readonly expected: Unknown | null;
  readonly found: Unknown;
}

export interface ConstraintOptions {
  readonly anyCatch: boolean;
  readonly annotations: boolean;
  /** The signature under test, whose variables may not be made more specific. */
  readonly rigid: Claim | null;
}

export class Constraints {
  readonly graph = new TypeGraph<Site>();
  readonly list: Constraint[] = [];
  /** Γ and Δ of the whole term. */
  readonly freeVariables = new Map<string, Unknown>();
  readonly freeContinuations = new Map<string, Unknown>();
  /** The signatures with variables that were relied on, each with one place of use. */
  readonly generalSignatures = new Map<Claim, Site>();
  /** Each must cover its type. */
  readonly matches: Site[] = [];
  /** The types of the bound variables, innermost last. */
  readonly variables: Unknown[] = [];
  /** The type of each member, in the groups whose functions are being typed. */
  readonly members = new Map<Member['declared'], Map<string, Unknown>>();
  private sites = 1;
  private readonly continuations: Unknown[] = [];
  /** The type variables of annotations, by the definition that they are written in. */
  private readonly written = new Map<string, Map<string, Unknown>>();

  constructor(private readonly options: ConstraintOptions) {}

  /** Returns the site of the whole term, or null if there are more than `maxSites`. A `member` is the parent of its functions. */
  *generate(term: Term, maxSites: number, parent: Site | null = null): Task<Site | null> {
    const root = this.enter(term, parent, '0');
    for (let site: Site | null = root; site && site !== parent; ) {
      const side: Side = site.first === null ? '0' : '1';
      const next: Term | null = site.second !== null || this.isWhole(site) ? null : childAt(site.term, side);
      if (next && side === '0') site = site.first = this.enter(next, site, side);
      else if (next) {
        if (site.term.kind === 'arm') fitPattern(this, site);
        site = site.second = this.enter(next, site, side);
      } else {
        const trusted = this.trustedSignature(site);
        if (site.term.kind === 'member' && !trusted && !(yield* typeGroup(this, site, maxSites))) return null;
        site.type = trusted ? this.instance(trusted.type, site, new Map(), false) : this.conclude(site);
        for (let claim = this.firstClaim(site); claim && claim !== trusted; claim = claim.next)
          if (claim.kind !== 'parameter') this.check(claim, site, site.type);
        site.end = this.list.length;
        site = site.parent;
        continue;
      }
      if (++this.sites > maxSites) return null;
      if (this.sites % (SLICE / 4) === 0) yield this.sites;
    }
    return root;
  }

  demand(demand: Demand, rule: Site, site: Site, expected: Unknown | null, found: Unknown = site.type): void {
    this.list.push({ demand, rule, site, expected, found });
  }

  /** ψ may have no arrow, unless `any-catch` is on. */
  restrictControl(site: Site, ψ: Unknown): void {
    if (!this.options.anyCatch) this.demand('restriction', site, site, null, ψ);
  }

  arrow(site: Site, types: readonly Unknown[]): Unknown {
    return types.reduceRight((to, from) => this.graph.node('arrow', site, from, to));
  }

  /** The entry of Γ or Δ for a free name. */
  free(context: Map<string, Unknown>, name: string, site: Site): Unknown {
    const type = context.get(name) ?? this.graph.node('variable', site);
    context.set(name, type);
    return type;
  }

  /** Nodes for a written type. Its variables are those of `scope`, where new ones are added. */
  instance(type: Type, site: Site, scope: Map<string, Unknown>, rigid: boolean): Unknown {
    return this.graph.from(type, site, (id, arrowFree) => {
      const known = scope.get(id);
      if (known) return known;
      const fresh = this.graph.node(rigid ? (arrowFree ? 'rigidArrowFree' : 'rigid') : 'variable', site);
      if (arrowFree && !rigid) this.demand('restriction', site, site, null, fresh);
      scope.set(id, fresh);
      return fresh;
    });
  }

  private firstClaim({ parent, term }: Site): Claim | null {
    return (parent === null && this.options.rigid) || (term.origin?.claim ?? null);
  }

  /** One signature under test may rely on the others, or a chain of them would be unfolded over and over. */
  private trustedSignature(site: Site): Claim | null {
    const { rigid } = this.options;
    if (rigid === null || site.term.origin?.definition?.throwsOut) return null;
    let claim = this.firstClaim(site);
    while (claim && (claim.kind !== 'signature' || claim === rigid)) claim = claim.next;
    return claim;
  }

  /** Whether the site is typed without a look at its parts. */
  private isWhole(site: Site): boolean {
    return isNumeral(site.term) || this.trustedSignature(site) !== null;
  }

  private enter(term: Term, parent: Site | null, side: Side): Site {
    const owner = term.kind === 'arm' || term.kind === 'arms' ? (parent?.owner ?? parent) : null;
    const site: Site = {
      term,
      parent,
      side,
      owner,
      first: null,
      second: null,
      type: null as never,
      bound: null,
      end: 0,
    };
    // Each use of a definition is typed by itself.
    if (term.origin?.definition) this.written.delete(term.origin.definition.name);
    if (term.kind === 'match') this.matches.push(site);
    if ((term.kind === 'lambda' || term.kind === 'catch' || term.kind === 'rec') && !this.isWhole(site)) {
      site.bound = this.graph.node('variable', site);
      (term.kind === 'catch' ? this.continuations : this.variables).push(site.bound);
      for (let claim = term.origin?.claim; claim; claim = claim.next)
        if (claim.kind === 'parameter') this.check(claim, site, site.bound);
    }
    return site;
  }

  private check(claim: Claim, site: Site, found: Unknown): void {
    const isSignature = claim.kind === 'signature';
    if (!isSignature && !this.options.annotations) return;
    const scope = (!isSignature && this.written.get(claim.owner)) || new Map<string, Unknown>();
    if (!isSignature) this.written.set(claim.owner, scope);
    this.demand(claim.kind, site, site, this.instance(claim.type, site, scope, claim === this.options.rigid), found);
    if (isSignature && scope.size > 0 && !this.generalSignatures.has(claim)) this.generalSignatures.set(claim, site);
  }

  private assumption(t: Variable | Throw, site: Site): Unknown {
    const bound = t.kind === 'variable' ? this.variables : this.continuations;
    if (t.index !== FREE && t.index < bound.length) return bound[bound.length - 1 - t.index];
    return this.free(t.kind === 'variable' ? this.freeVariables : this.freeContinuations, t.name, site);
  }

  private fresh(site: Site): Unknown {
    return this.graph.node('variable', site);
  }

  private listOf(site: Site, element: Unknown): Unknown {
    return this.graph.node('list', site, element);
  }

  /** The type in the conclusion of the rule for this site, whose premises are done. */
  private conclude(site: Site): Unknown {
    const { term: t } = site;
    const first = site.first as Site;
    if (isNumeral(t)) return this.listOf(site, this.graph.node('unit', site));
    switch (t.kind) {
      // x : ρ ∈ Γ  gives  x : ρ
      case 'variable':
        return t.name === BLANK ? this.fresh(site) : this.assumption(t, site);
      // () : ⊤
      case 'unit':
        return this.graph.node('unit', site);
      // nil : [σ]
      case 'nil':
        return this.listOf(site, this.fresh(site));
      // (::) : σ → [σ] → [σ]
      case 'cons': {
        const σ = this.fresh(site);
        return this.arrow(site, [σ, this.listOf(site, σ), this.listOf(site, σ)]);
      }
      // lrec : ρ → (σ → [σ] → ρ → ρ) → [σ] → ρ
      case 'lrec': {
        const [ρ, σ] = [this.fresh(site), this.fresh(site)];
        const step = this.arrow(site, [σ, this.listOf(site, σ), ρ, ρ]);
        return this.arrow(site, [ρ, step, this.listOf(site, σ), ρ]);
      }
      // Γ, x : σ ⊢ t : τ  gives  λx. t : σ → τ
      case 'lambda':
        return this.graph.node('arrow', site, this.variables.pop() as Unknown, first.type);
      // t : σ → τ  and  s : σ  give  t s : τ
      case 'apply': {
        const fn =
          first.type.kind === 'arrow' ? first.type : this.graph.node('arrow', site, this.fresh(site), this.fresh(site));
        if (fn !== first.type) this.demand('function', site, first, fn);
        this.demand('argument', site, site.second as Site, fn.first);
        return fn.second as Unknown;
      }
      // Δ, α : ψ ⊢ t : ψ  gives  catch α. t : ψ
      case 'catch': {
        const ψ = this.continuations.pop() as Unknown;
        this.demand('catch', site, first, ψ);
        this.restrictControl(site, ψ);
        return ψ;
      }
      // t : ψ  and  α : ψ ∈ Δ  give  throw α t : τ
      case 'throw': {
        const ψ = this.assumption(t, site);
        this.demand('throw', site, first, ψ);
        this.restrictControl(site, ψ);
        return this.fresh(site);
      }
      default:
        return concludeExtended(this, site, t);
    }
  }
}
