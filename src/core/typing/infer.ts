// Principal types, with the arrow-free restriction.

import { PAPER, type WhatIf } from '../reduction/index.ts';
import { LIMITS, NONE, type Task } from '../support/index.ts';
import type { Claim, Constructor, Match, Path, Span, Term, Type } from '../syntax/index.ts';
import { Constraints } from './constraints.ts';
import type { Demand } from './demands.ts';
import { type Assumption, assumptionsOf, type Judgement, judge } from './derivation.ts';
import { Coverage } from './extended/coverage.ts';
import type { Site, Sites, Unknown } from './sites.ts';
import { solve, type Unsolved } from './solve.ts';

/** A subterm, and the text that it comes from. */
interface Place {
  readonly path: Path;
  readonly span: Span | null;
}

/** Why a term has no type, as data. `explainTypeError` words it. */
export interface TypeFailure {
  /**
   * Two types differ; a type would contain itself; an arrow reaches a catch or throw; a signature is too general;
   * a match does not cover its type.
   */
  readonly kind: 'mismatch' | 'infinite' | 'arrow' | 'too-general' | 'uncovered';
  readonly demand: Demand;
  readonly place: Place;
  /** Null where any arrow-free type would do. */
  readonly expected: Type | null;
  readonly found: Type;
  /** Where the two parts that clash were made. */
  readonly expectedFrom: Place;
  readonly foundFrom: Place;
  /** The constructor in which that arrow hides. */
  readonly hiddenIn?: Constructor | null;
  /** A pattern that the match misses, unless finding out met the limit. */
  readonly missed?: Term | 'unknown';
}

export interface Typing {
  /** Whole if there is no failure; otherwise as far as it goes. Its root has the type, Γ and Δ. */
  readonly derivation: Judgement;
  readonly failure: TypeFailure | null;
}

export interface InferOptions {
  readonly whatIf?: WhatIf;
  /** Reduction erases annotations: pass false for a term that has stepped. */
  readonly annotations?: boolean;
  /** Checks the term against this judgement's Γ, Δ and type, in place of finding the principal ones. */
  readonly against?: Judgement;
}

/** The outermost `member` that a site lies in. Its functions are no part of the term, so no path leads there. */
function memberAround(sites: Sites, site: Site): Site {
  let found = NONE;
  for (let at = sites.parent(site); at; at = sites.parent(at)) if (sites.term(at).kind === 'member') found = at;
  return found;
}

function placeOf(sites: Sites, site: Site): Place {
  // The inside of the prelude has no text, and is blamed on the name that was used.
  let blamed = site;
  while (sites.parent(blamed) && sites.term(blamed).origin?.span === null) blamed = sites.parent(blamed);
  const sides: string[] = [];
  for (let at = memberAround(sites, blamed) || blamed; sites.parent(at); at = sites.parent(at))
    sides.push(sites.side(at));
  return { path: sides.reverse().join(''), span: sites.term(blamed).origin?.span ?? null };
}

function failureOf({ list, graph, sites }: Constraints, { index, conflict }: Unsolved): TypeFailure {
  const { demand, site, rule, expected, found } = list.at(index);
  const expectedFrom = conflict ? (conflict.kind === 'arrow' ? conflict.restrictedBy : conflict.expected) : rule;
  return {
    kind: conflict?.kind ?? 'infinite',
    demand: memberAround(sites, site) ? 'group' : demand,
    place: placeOf(sites, site),
    expected: expected ? graph.resolve(expected) : null,
    found: graph.resolve(found),
    expectedFrom: placeOf(sites, expectedFrom),
    foundFrom: placeOf(sites, conflict?.found ?? site),
    hiddenIn: conflict?.kind === 'arrow' ? conflict.hiddenIn : null,
  };
}

function holdTo(against: Judgement, constraints: Constraints, root: Site): void {
  const scope = new Map<string, Unknown>();
  const hold = (type: Type, found: Unknown | undefined): void => {
    if (found) constraints.demand('start', root, root, constraints.instance(type, root, scope, true), found);
  };
  for (const { space, name, type } of assumptionsOf(against.context)) {
    hold(type, (space === 'variable' ? constraints.freeVariables : constraints.freeContinuations).get(name));
  }
  hold(against.type, constraints.sites.type(root));
}

/** A use may take any instance of a signature, so the definition must have it for all of them. */
function* checkSignature(claim: Claim, sites: Sites, use: Site, anyCatch: boolean): Task<TypeFailure | null> {
  const constraints = new Constraints({ anyCatch, annotations: false, rigid: claim });
  yield* constraints.generate(sites.term(use), Number.POSITIVE_INFINITY);
  const unsolved = yield* solve(constraints);
  if (unsolved === null) return null;
  const place = placeOf(sites, use);
  return { ...failureOf(constraints, unsolved), kind: 'too-general', place, expectedFrom: place, foundFrom: place };
}

/** The first match that misses a value. Copies of one match have the same patterns, and are not checked again. */
function* uncovered({ matches, graph, sites }: Constraints, coverage: Coverage): Task<[TypeFailure, Site] | null> {
  const checked = new Set<Term>();
  for (const site of matches) {
    const [match, subject] = [sites.term(site) as Match, sites.first(site)];
    const { right: arms } = match;
    const pattern = (arms.kind === 'arm' ? arms : arms.left).left;
    const missed = checked.has(pattern) || subject === NONE ? null : coverage.missedBy(match);
    if (missed) {
      const [place, found] = [placeOf(sites, site), graph.resolve(sites.type(subject))];
      const from = { expectedFrom: place, foundFrom: place };
      return [{ kind: 'uncovered', demand: 'pattern', place, expected: null, found, missed, ...from }, site];
    }
    checked.add(pattern);
    yield checked.size;
  }
  return null;
}

/** Returns null for a term too large to type, which only reduction can make. */
export function* infer(
  term: Term,
  { whatIf = PAPER, annotations = true, against }: InferOptions = {},
): Task<Typing | null> {
  const anyCatch = whatIf.anyCatch === true;
  const constraints = new Constraints({ anyCatch, annotations, rigid: null });
  const root = yield* constraints.generate(term, LIMITS.writtenNodes);
  if (root === null) return null;
  if (against) holdTo(against, constraints, root);

  const { sites } = constraints;
  const unsolved = yield* solve(constraints);
  let failure = unsolved && failureOf(constraints, unsolved);
  let failed = unsolved ? constraints.list.at(unsolved.index).rule : NONE;
  if (failure === null) [failure, failed] = (yield* uncovered(constraints, new Coverage(term.size))) ?? [null, NONE];
  for (const [claim, use] of constraints.generalSignatures) {
    if (failure) break;
    failure = yield* checkSignature(claim, sites, use, anyCatch);
    failed = failure ? use : NONE;
  }

  failed = memberAround(sites, failed) || failed;
  const resolve = (unknown: Unknown): Type => constraints.graph.resolve(unknown);
  const unfinished = new Set<Site>();
  for (let site = failed; site; site = sites.parent(site)) unfinished.add(site);
  const status = (site: Site): Judgement['status'] => {
    if (site === failed) return 'failed';
    return unfinished.has(site) || (unsolved && sites.end(site) > unsolved.index) ? 'open' : 'derived';
  };
  let context: Assumption | null = null;
  for (const [space, free] of [
    ['variable', constraints.freeVariables],
    ['continuation', constraints.freeContinuations],
  ] as const) {
    for (const [name, type] of free) context = { space, name, type: resolve(type), binder: null, outer: context };
  }
  return { derivation: judge(root, '', context, { sites, resolve, status }), failure };
}
