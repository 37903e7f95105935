// A typing derivation as a bounded tree of printed judgements.

import { type Definitions, FREE, holdsArrow, isWithin, type Term, type Type } from '../core/syntax/index.ts';
import { type Assumption, assumptionsOf, type Judgement, type Typing } from '../core/typing/index.ts';
import {
  assumptionText,
  contextsText,
  entriesText,
  entryLookedUp,
  negated,
  Quoter,
  readingOf,
} from '../teaching/index.ts';
import { isBinder, show, type TypePrinter } from '../text/index.ts';
import { Abbreviations } from './abbreviations.ts';

export interface Proof {
  readonly conclusion: string;
  /** Null where the premises are left out, and for a side condition. */
  rule: string | null;
  readonly status: Judgement['status'] | 'side-condition';
  premises: Proof[];
  /** In natural deduction: what the rule discharges, or what an assumption is called. */
  labels?: readonly string[];
}

export interface ProofOptions {
  readonly definitions: Definitions;
  /** Natural deduction, with no terms. */
  readonly isProof?: boolean;
  /** Asked about each defined name and numeral. They are leaves by default. */
  readonly isOpen?: (judgement: Judgement) => boolean;
}

interface Scope {
  readonly variable: string;
  readonly continuation: string;
}

const MAX_JUDGEMENTS = 300;
const MAX_FREE_ASSUMPTIONS = 40;
const TERM_LENGTH = 64;
const TYPE_LENGTH = 300;

const leaf = (conclusion: string, labels?: readonly string[]): Proof => ({
  conclusion,
  labels,
  rule: null,
  status: 'side-condition',
  premises: [],
});

/** In Γ a binder would hide a free variable of the same name inside a definition, so such a definition is spelled out. */
function withoutCapturedNames(term: Term, definitions: Definitions): Definitions {
  const { nodes } = Quoter.of(term, definitions);
  const binders = new Set(nodes.filter((node) => isBinder(node) && node.form !== 'catch').map(({ text }) => text));
  const isCaptured = (defined: Term): boolean =>
    show(defined, { definitions: new Map(), budget: 500 }).some(
      ({ term: t }) => t.kind === 'variable' && t.index === FREE && binders.has(t.name),
    );
  const used = new Set(nodes.filter(({ form }) => form === 'name').map(({ text }) => text));
  return new Map([...definitions].filter(([name, defined]) => !(used.has(name) && isCaptured(defined))));
}

/** `legend` spells out the abbreviations. */
export function proofOf(
  { derivation, failure }: Typing,
  { definitions: known, isOpen, isProof = false }: ProofOptions,
  printType: TypePrinter,
): { proof: Proof; legend: string[]; isRestricted: boolean } {
  const definitions = withoutCapturedNames(derivation.term, known);
  const quoter = Quoter.of(derivation.term, definitions);
  const types = new Abbreviations('τ', 36);
  const contexts = { variable: new Abbreviations('Γ', 9), continuation: new Abbreviations('Δ', 9) };
  const typeText = (type: Type): string => types.of(printType(type, TYPE_LENGTH));
  const entryText = (entry: Assumption): string => assumptionText(entry, quoter, typeText);

  const free = assumptionsOf(derivation.context);
  const freeContext = (space: Assumption['space']): string => {
    const entries = free.filter((entry) => entry.space === space);
    return isProof ? '' : contexts[space].of(entriesText(entries, entryText, MAX_FREE_ASSUMPTIONS));
  };

  const extend = (scope: Scope, entry: Assumption): Scope => {
    const { space } = entry;
    return {
      ...scope,
      [space]: isProof ? '' : contexts[space].of([scope[space], entryText(entry)].filter(Boolean).join(', ')),
    };
  };

  const sideCondition = (judgement: Judgement, scope: Scope): Proof[] => {
    const entry = entryLookedUp(judgement, assumptionsOf(judgement.context));
    if (!entry) return [];
    const conclusion = `${entryText(entry)} ∈ ${contexts[entry.space].reference(scope[entry.space])}`;
    return [leaf(conclusion)];
  };

  const pending: { proof: Proof; judgement: Judgement; scope: Scope }[] = [];
  const conclude = (judgement: Judgement, scope: Scope): Proof => {
    const { path, type, status } = judgement;
    const subject = quoter.print(path, TERM_LENGTH, { annotates: true });
    const assumed = contextsText(scope.variable, scope.continuation);
    const formula = status === 'derived' ? typeText(type) : '?';
    const conclusion = isProof ? formula : `${assumed} ⊢ ${subject} : ${formula}`.trimStart();
    const proof: Proof = { conclusion, rule: null, status, premises: [] };
    pending.push({ proof, judgement, scope });
    return proof;
  };

  const root = conclude(derivation, {
    variable: freeContext('variable'),
    continuation: freeContext('continuation'),
  });
  let isRestricted = false;
  // Breadth first, so that what the bound cuts off is farthest from the root.
  for (const { proof, judgement, scope } of pending) {
    if (pending.length > MAX_JUDGEMENTS) break;
    const { term, path, status } = judgement;
    const { form } = show(term, { definitions, budget: 1 })[0];
    const reachesFailure = failure !== null && isWithin(failure.place.path, path);
    const holdsFailure = reachesFailure && failure.place.path !== path;
    if (status === 'open' && !reachesFailure) continue;
    if ((form === 'name' || form === 'numeral') && term.size > 1 && !holdsFailure && !isOpen?.(judgement)) {
      proof.rule = form === 'name' ? 'def' : 'num';
      if (isProof && form === 'name') proof.labels = [quoter.print(path)];
      continue;
    }
    const reading = readingOf(judgement, quoter, isProof);
    const premises = reading.premises.map((premise) => {
      const bound: Assumption[] = [];
      for (let entry = premise.context; entry && entry !== judgement.context; entry = entry.outer) bound.push(entry);
      return conclude(premise, bound.reduceRight(extend, scope));
    });
    const { rule, labels, isAssumption, restricted, continuation } = reading;
    if (isAssumption) Object.assign(proof, leaf(`[${proof.conclusion}]`, labels));
    else if (!isProof) Object.assign(proof, { rule, premises: [...premises, ...sideCondition(judgement, scope)] });
    else {
      const refuted =
        continuation === null ? [] : [leaf(`[${negated(premises[0]?.conclusion ?? '?')}]`, [continuation])];
      const condition = restricted ? [leaf(`${typeText(restricted)} ${holdsArrow(restricted) ? '∉' : '∈'} Ψ`)] : [];
      isRestricted ||= restricted !== null;
      Object.assign(proof, { rule, labels, premises: [...refuted, ...premises, ...condition] });
    }
  }
  return {
    proof: root,
    isRestricted,
    legend: [contexts.variable, contexts.continuation, types].flatMap((kind) => kind.equations()),
  };
}
