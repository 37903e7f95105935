// The walk that applies the typing rules to a term, and the annotations and signatures that it meets on the way.

import { NONE, type Task } from '../support/index.ts';
import {
  BLANK,
  type Claim,
  childAt,
  FREE,
  isNumeral,
  isPaperTerm,
  type Member,
  type Side,
  type Term,
  type Throw,
  type Type,
  type Variable,
} from '../syntax/index.ts';
import { ConstraintList, type Demand } from './demands.ts';
import { concludeExtended, type ExtendedInference, fitPattern, typeGroup } from './extended/rules.ts';
import { concludeByPaper } from './rules.ts';
import { type Site, Sites, type Unknown } from './sites.ts';
import { SLICE, TypeGraph } from './type-graph.ts';

interface ConstraintOptions {
  readonly anyCatch: boolean;
  readonly annotations: boolean;
  /** The signature under test, whose variables may not be made more specific. */
  readonly rigid: Claim | null;
}

export class Constraints implements ExtendedInference {
  readonly graph = new TypeGraph();
  readonly sites = new Sites();
  readonly list = new ConstraintList();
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
  private visited = 1;
  private readonly continuations: Unknown[] = [];
  /** The type variables of annotations, by the definition that they are written in. */
  private readonly written = new Map<string, Map<string, Unknown>>();

  constructor(private readonly options: ConstraintOptions) {}

  /** Returns the site of the whole term, or null if there are more than `maxSites`. A `member` is the parent of its functions. */
  *generate(term: Term, maxSites: number, parent: Site = NONE): Task<Site | null> {
    const { sites } = this;
    const root = this.enter(term, parent, null);
    for (let site = root; site !== parent; ) {
      const t = sites.term(site);
      const side: Side = sites.first(site) ? '1' : '0';
      const next = sites.second(site) || this.isWhole(site) ? null : childAt(t, side);
      if (next) {
        if (side === '1' && t.kind === 'arm') fitPattern(this, site);
        site = this.enter(next, site, side);
        if (++this.visited > maxSites) return null;
        if (this.visited % (SLICE / 4) === 0) yield this.visited;
      } else {
        if (t.kind === 'member' && !this.trustedSignature(site) && !(yield* typeGroup(this, site, maxSites)))
          return null;
        this.leave(site);
        site = sites.parent(site);
      }
    }
    return root;
  }

  demand(demand: Demand, rule: Site, site: Site, expected: Unknown, found: Unknown = this.sites.type(site)): void {
    this.list.push({ demand, rule, site, expected, found });
  }

  /** ψ may have no arrow, unless `any-catch` is on. */
  arrowFree(site: Site, ψ: Unknown): void {
    if (!this.options.anyCatch) this.demand('restriction', site, site, NONE, ψ);
  }

  arrow(site: Site, types: readonly Unknown[]): Unknown {
    return types.reduceRight((to, from) => this.graph.node('arrow', site, from, to));
  }

  /** The entry of Γ or Δ for a free name. */
  free(context: Map<string, Unknown>, name: string, site: Site): Unknown {
    const type = context.get(name) ?? this.fresh(site);
    context.set(name, type);
    return type;
  }

  /** Nodes for a written type. Its variables are those of `scope`, where new ones are added. */
  instance(type: Type, site: Site, scope: Map<string, Unknown>, rigid: boolean): Unknown {
    return this.graph.from(type, site, (id, arrowFree) => {
      const known = scope.get(id);
      if (known) return known;
      const fresh = this.graph.node(rigid ? (arrowFree ? 'rigidArrowFree' : 'rigid') : 'variable', site);
      if (arrowFree && !rigid) this.demand('restriction', site, site, NONE, fresh);
      scope.set(id, fresh);
      return fresh;
    });
  }

  private firstClaim(site: Site): Claim | null {
    return (this.sites.parent(site) === NONE && this.options.rigid) || (this.sites.term(site).origin?.claim ?? null);
  }

  /** One signature under test may rely on the others, or a chain of them would be unfolded over and over. */
  private trustedSignature(site: Site): Claim | null {
    const { rigid } = this.options;
    if (rigid === null || this.sites.term(site).origin?.definition?.throwsOut) return null;
    let claim = this.firstClaim(site);
    while (claim && (claim.kind !== 'signature' || claim === rigid)) claim = claim.next;
    return claim;
  }

  /** Whether the site is typed without a look at its parts. */
  private isWhole(site: Site): boolean {
    return isNumeral(this.sites.term(site)) || this.trustedSignature(site) !== null;
  }

  private enter(term: Term, parent: Site, side: Side | null): Site {
    const site = this.sites.add(term, parent, side);
    // Each use of a definition is typed by itself.
    if (term.origin?.definition) this.written.delete(term.origin.definition.name);
    if (term.kind === 'match') this.matches.push(site);
    const context = this.contextBoundBy(term);
    if (context && !this.isWhole(site)) {
      const bound = this.fresh(site);
      this.sites.bind(site, bound);
      context.push(bound);
      for (let claim = term.origin?.claim; claim; claim = claim.next)
        if (claim.kind === 'parameter') this.check(claim, site, bound);
    }
    return site;
  }

  private leave(site: Site): void {
    const trusted = this.trustedSignature(site);
    const type = trusted ? this.instance(trusted.type, site, new Map(), false) : this.conclude(site);
    for (let claim = this.firstClaim(site); claim && claim !== trusted; claim = claim.next)
      if (claim.kind !== 'parameter') this.check(claim, site, type);
    this.sites.conclude(site, type, this.list.length);
  }

  private check(claim: Claim, site: Site, found: Unknown): void {
    const isSignature = claim.kind === 'signature';
    if (!isSignature && !this.options.annotations) return;
    const scope = (!isSignature && this.written.get(claim.owner)) || new Map<string, Unknown>();
    if (!isSignature) this.written.set(claim.owner, scope);
    this.demand(claim.kind, site, site, this.instance(claim.type, site, scope, claim === this.options.rigid), found);
    if (isSignature && scope.size > 0 && !this.generalSignatures.has(claim)) this.generalSignatures.set(claim, site);
  }

  assumption(t: Variable | Throw, site: Site): Unknown {
    const bound = t.kind === 'variable' ? this.variables : this.continuations;
    if (t.index !== FREE && t.index < bound.length) return bound[bound.length - 1 - t.index];
    return this.free(t.kind === 'variable' ? this.freeVariables : this.freeContinuations, t.name, site);
  }

  fresh(site: Site): Unknown {
    return this.graph.node('variable', site);
  }

  unit(site: Site): Unknown {
    return this.graph.node('unit', site);
  }

  listOf(site: Site, element: Unknown): Unknown {
    return this.graph.node('list', site, element);
  }

  /** The type in the conclusion of the rule for this site, whose premises are done. */
  private conclude(site: Site): Unknown {
    const t = this.sites.term(site);
    if (isNumeral(t)) return this.listOf(site, this.unit(site));
    if (t.kind === 'variable' && t.name === BLANK) return this.fresh(site);
    this.contextBoundBy(t)?.pop();
    return isPaperTerm(t) ? concludeByPaper(this, site, t) : concludeExtended(this, site, t);
  }

  private contextBoundBy(t: Term): Unknown[] | null {
    const space = t.label.binds;
    return space && (space === 'variable' ? this.variables : this.continuations);
  }
}
