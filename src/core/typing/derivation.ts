// Typing derivations, unfolded on demand from the sites of an inference.

import { NONE } from '../support/index.ts';
import {
  arrowType,
  isNumeral,
  isWithin,
  natType,
  type Path,
  subterms,
  type Term,
  type Type,
  unitType,
} from '../syntax/index.ts';
import type { Site, Sites, Unknown } from './sites.ts';

/** The paper's rules have no names. There is one for each kind of term, and we name it after that. */
export const TYPING_RULE_NAMES = {
  variable: 'var',
  unit: 'unit',
  nil: 'nil',
  cons: 'cons',
  lrec: 'lrec',
  lambda: 'abs',
  apply: 'app',
  catch: 'catch',
  throw: 'throw',
  data: 'con',
  number: 'num',
  operator: 'op',
  raise: 'raise',
  rec: 'rec',
  member: 'rec',
  match: 'match',
  try: 'try',
  arms: 'match',
  arm: 'match',
  slot: 'var',
} as const;
export type TypingRuleName = (typeof TYPING_RULE_NAMES)[Term['kind']];

/** An entry of Γ or Δ. The chain runs from the innermost outwards. */
export interface Assumption {
  readonly space: 'variable' | 'continuation';
  readonly name: string;
  readonly type: Type;
  /** Where it is bound, or null if it is free in the whole term. */
  readonly binder: Path | null;
  readonly outer: Assumption | null;
}

/** Γ; Δ ⊢ term : type, and how it is derived. */
export interface Judgement {
  readonly term: Term;
  readonly path: Path;
  readonly type: Type;
  readonly context: Assumption | null;
  readonly rule: TypingRuleName;
  /** In an ill-typed term one rule has `failed`, and what needs it or comes after it is `open`. */
  readonly status: 'derived' | 'failed' | 'open';
  premises(): Judgement[];
}

interface Solution {
  readonly sites: Sites;
  resolve(unknown: Unknown): Type;
  status(site: Site): Judgement['status'];
}

/** Inference takes a numeral in one piece. Inside it every type is known. */
function insideNumeral(parent: Judgement): Judgement[] {
  return subterms(parent.term).map((term, side) => {
    const argument = isNumeral(parent.term) ? natType : unitType;
    const judgement: Judgement = {
      ...parent,
      term,
      path: parent.path + side,
      type: side === 0 ? arrowType(argument, parent.type) : argument,
      rule: TYPING_RULE_NAMES[term.kind],
      status: 'derived',
      premises: () => insideNumeral(judgement),
    };
    return judgement;
  });
}

/** The subject, and the body of each arm with the variables of its pattern. A pattern is a premise only where it fails. */
function premisesOfMatch(site: Site, path: Path, context: Assumption | null, solution: Solution): Judgement[] {
  const { sites } = solution;
  const premises = sites.first(site) ? [judge(sites.first(site), `${path}0`, context, solution)] : [];
  for (let [rest, at] = [sites.second(site), `${path}1`]; rest; at += '1') {
    const [arm, armPath] = sites.term(rest).kind === 'arm' ? [rest, at] : [sites.first(rest), `${at}0`];
    const pattern = sites.first(arm);
    let inner = context;
    const pending: [Site, Path][] = [[pattern, `${armPath}0`]];
    let hasFailed = false;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [part, binder] = next;
      if (part === NONE) continue;
      const t = sites.term(part);
      hasFailed ||= solution.status(part) === 'failed';
      if (t.kind === 'slot')
        inner = { space: 'variable', name: t.name, type: solution.resolve(sites.type(part)), binder, outer: inner };
      pending.push([sites.second(part), `${binder}1`], [sites.first(part), `${binder}0`]);
    }
    if (hasFailed) premises.push(judge(pattern, `${armPath}0`, inner, solution));
    premises.push(judge(sites.second(arm), `${armPath}1`, inner, solution));
    rest = arm === rest ? NONE : sites.second(rest);
  }
  return premises;
}

export function judge(site: Site, path: Path, context: Assumption | null, solution: Solution): Judgement {
  const { sites } = solution;
  const [term, bound] = [sites.term(site), sites.bound(site)];
  const premises = (): Judgement[] => {
    if (isNumeral(term)) return insideNumeral(judgement);
    if (term.kind === 'match' || term.kind === 'try') return premisesOfMatch(site, path, context, solution);
    let inner = context;
    const space = term.label.binds;
    if (bound && space)
      inner = { space, name: term.label.name, type: solution.resolve(bound), binder: path, outer: context };
    return [sites.first(site), sites.second(site)].flatMap((child, side) =>
      child ? [judge(child, path + side, inner, solution)] : [],
    );
  };
  const type = solution.resolve(sites.type(site));
  const judgement: Judgement = {
    term,
    path,
    type,
    context,
    rule: TYPING_RULE_NAMES[term.kind],
    status: solution.status(site),
    premises,
  };
  return judgement;
}

export function judgementAt(root: Judgement, path: Path): Judgement | undefined {
  let judgement: Judgement | undefined = root;
  while (judgement && judgement.path.length < path.length) {
    const from: number = judgement.path.length;
    judgement = judgement.premises().find((premise) => isWithin(path.slice(from), premise.path.slice(from)));
  }
  return judgement;
}

/** The entries of Γ and Δ, outermost first. Of a longer context, the innermost `limit`. */
export function assumptionsOf(context: Assumption | null, limit = Number.POSITIVE_INFINITY): Assumption[] {
  const entries: Assumption[] = [];
  for (let entry = context; entry && entries.length < limit; entry = entry.outer) entries.push(entry);
  return entries.reverse();
}
