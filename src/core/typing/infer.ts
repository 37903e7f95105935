// Principal types, with the arrow-free restriction.

import { Coverage } from '../extended/coverage.ts';
import type { Constructor } from '../extended/data.ts';
import type { Match } from '../extended/term.ts';
import { LIMITS } from '../limits.ts';
import { PAPER, type WhatIf } from '../reduction/what-if.ts';
import type { Claim, Span } from '../syntax/origin.ts';
import type { Path } from '../syntax/path.ts';
import type { Term } from '../syntax/term.ts';
import type { Type } from '../syntax/type.ts';
import type { Task } from '../task.ts';
import { Constraints, type Demand, type Site, type Unknown } from './constraints.ts';
import { type Assumption, assumptionsOf, type Judgement, judge } from './derivation.ts';
import { solve, type Unsolved } from './solve.ts';

/** A subterm, and the text that it comes from. */
export interface Place {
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
function memberAround(site: Site): Site | null {
  let found: Site | null = null;
  for (let at = site.parent; at; at = at.parent) if (at.term.kind === 'member') found = at;
  return found;
}

function placeOf(site: Site): Place {
  // The inside of the prelude has no text, and is blamed on the name that was used.
  let blamed = site;
  while (blamed.parent && blamed.term.origin?.span === null) blamed = blamed.parent;
  const sides: string[] = [];
  for (let at = memberAround(blamed) ?? blamed; at.parent; at = at.parent) sides.push(at.side);
  return { path: sides.reverse().join(''), span: blamed.term.origin?.span ?? null };
}

function failureOf({ list, graph }: Constraints, { index, conflict }: Unsolved): TypeFailure {
  const { demand, site, rule, expected, found } = list[index];
  const expectedFrom = conflict ? (conflict.kind === 'arrow' ? conflict.restrictedBy : conflict.expected) : rule;
  return {
    kind: conflict?.kind ?? 'infinite',
    demand: memberAround(site) ? 'group' : demand,
    place: placeOf(site),
    expected: expected && graph.resolve(expected),
    found: graph.resolve(found),
    expectedFrom: placeOf(expectedFrom),
    foundFrom: placeOf(conflict?.found ?? site),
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
  hold(against.type, root.type);
}

/** A use may take any instance of a signature, so the definition must have it for all of them. */
function* checkSignature(claim: Claim, use: Site, anyCatch: boolean): Task<TypeFailure | null> {
  const constraints = new Constraints({ anyCatch, annotations: false, rigid: claim });
  yield* constraints.generate(use.term, Number.POSITIVE_INFINITY);
  const unsolved = yield* solve(constraints);
  if (unsolved === null) return null;
  const place = placeOf(use);
  return { ...failureOf(constraints, unsolved), kind: 'too-general', place, expectedFrom: place, foundFrom: place };
}

/** The first match that misses a value. Copies of one match have the same patterns, and are not checked again. */
function* uncovered({ matches, graph }: Constraints, coverage: Coverage): Task<[TypeFailure, Site] | null> {
  const checked = new Set<Term>();
  for (const site of matches) {
    const { right: arms } = site.term as Match;
    const pattern = (arms.kind === 'arm' ? arms : arms.left).left;
    const missed = checked.has(pattern) || site.first === null ? null : coverage.missedBy(site.term as Match);
    if (missed) {
      const [place, found] = [placeOf(site), graph.resolve((site.first as Site).type)];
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

  const unsolved = yield* solve(constraints);
  let failure = unsolved && failureOf(constraints, unsolved);
  let failed = unsolved && constraints.list[unsolved.index].rule;
  if (failure === null) [failure, failed] = (yield* uncovered(constraints, new Coverage(term.size))) ?? [null, null];
  for (const [claim, use] of constraints.generalSignatures) {
    if (failure) break;
    failure = yield* checkSignature(claim, use, anyCatch);
    failed = failure && use;
  }

  failed &&= memberAround(failed) ?? failed;
  const resolve = (unknown: Unknown): Type => constraints.graph.resolve(unknown);
  const unfinished = new Set<Site>();
  for (let site = failed; site; site = site.parent) unfinished.add(site);
  const status = (site: Site): Judgement['status'] => {
    if (site === failed) return 'failed';
    return unfinished.has(site) || (unsolved && site.end > unsolved.index) ? 'open' : 'derived';
  };
  let context: Assumption | null = null;
  for (const [space, free] of [
    ['variable', constraints.freeVariables],
    ['continuation', constraints.freeContinuations],
  ] as const) {
    for (const [name, type] of free) context = { space, name, type: resolve(type), binder: null, outer: context };
  }
  return { derivation: judge(root, '', context, { resolve, status }), failure };
}
