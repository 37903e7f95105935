// One inference of a typing derivation, as its term was written or as natural deduction. Both only regroup and rename.

import { arityOf } from '../../core/reduction/index.ts';
import { finish } from '../../core/support/index.ts';
import { armsOf, holdsArrow, isNumeral, type Path, spineOf, type Term, type Type } from '../../core/syntax/index.ts';
import { type Assumption, infer, type Judgement, type Typing } from '../../core/typing/index.ts';
import type { Quoter } from './quoting.ts';

export interface Reading {
  readonly rule: string;
  readonly premises: readonly Judgement[];
  /** As a proof: the labels of the assumptions that it discharges, or for an assumption its own. */
  readonly labels: readonly string[];
  readonly isAssumption: boolean;
  /** As a proof: the formula that has to be arrow-free, and for a throw the continuation that it uses. */
  readonly restricted: Type | null;
  readonly continuation: string | null;
}

const AS_PROOF: Readonly<Record<string, string>> = {
  abs: '→I',
  app: '→E',
  unit: '⊤I',
  pair: '∧I',
  inl: '∨I₁',
  inr: '∨I₂',
  let: 'cut',
};

/** Whether a pattern is a constructor with a variable for each field. */
function isFlat(pattern: Term): boolean {
  let head = pattern;
  while (head.kind === 'apply' && head.arg.kind === 'slot') head = head.fn;
  return head.kind === 'data';
}

/** A `match` is an elimination only if it takes apart one connective, and no more. */
function eliminationOf(term: Term): string | undefined {
  const patterns = term.kind === 'match' ? [...armsOf(term)].map(({ arm }) => arm.left) : [];
  const heads = patterns.every(isFlat)
    ? patterns
        .map((pattern) => spineOf(pattern).head.label.name)
        .sort()
        .join(' ')
    : '';
  return { '(,)': '∧E', 'inl inr': '∨E' }[heads];
}

/** A constant with all its arguments is one rule. The paper's own constants keep its rules, except in a proof. */
function asConstant(
  judgement: Judgement,
  isProof: boolean,
  kept: Path | null,
): Pick<Reading, 'rule' | 'premises'> | null {
  const { head, given } = spineOf(judgement.term);
  const isOurs = head.kind === 'data' || head.kind === 'operator' || head.kind === 'raise';
  const arity = head.kind === 'raise' ? 1 : arityOf(head);
  if (given !== arity || given === 0 || !(isOurs || (isProof && (head.kind === 'cons' || head.kind === 'lrec'))))
    return null;
  const premises: Judgement[] = [];
  for (let rest = judgement; rest.term.kind === 'apply'; ) {
    const [fn, arg] = rest.premises();
    // A part that is marked, has failed or has a name needs a line of its own.
    if (!arg || fn.path === kept || fn.status === 'failed' || (fn.term.kind === 'apply' && fn.term.origin?.definition))
      return null;
    premises.unshift(arg);
    rest = fn;
  }
  return { rule: isOurs ? head.name.replace('(,)', 'pair') : head.kind, premises };
}

function asWritten(judgement: Judgement, isProof: boolean, kept: Path | null): Pick<Reading, 'rule' | 'premises'> {
  const { term, rule } = judgement;
  const premises = judgement.premises();
  if (term.kind === 'match' && term.written && term.written !== 'tail')
    return {
      rule: term.written,
      premises:
        term.written === '&&'
          ? premises.slice(0, 2)
          : term.written === '||'
            ? premises.filter((_, at) => at !== 1)
            : premises,
    };
  const [fn, arg] = premises;
  // `λ(x, y). t` has a parameter that nobody wrote.
  if (term.kind === 'lambda' && term.written === 'pattern' && fn && fn.status !== 'failed' && fn.path !== kept)
    return { rule: isProof ? '→I, ∧E' : rule, premises: fn.premises().slice(1) };
  if (
    term.kind === 'apply' &&
    term.fn.kind === 'lambda' &&
    term.fn.written === 'let' &&
    arg &&
    fn.status !== 'failed' &&
    fn.path !== kept
  )
    return { rule: 'let', premises: [arg, ...fn.premises()] };
  return asConstant(judgement, isProof, kept) ?? { rule, premises };
}

/** `kept` is a subterm that must have a judgement of its own. */
export function readingOf(judgement: Judgement, quoter: Quoter, isProof: boolean, kept: Path | null = null): Reading {
  const { term, path, context, type } = judgement;
  const { rule, premises } = asWritten(judgement, isProof, kept);
  const plain = { rule, premises, labels: [], isAssumption: false, restricted: null, continuation: null };
  if (!isProof) return plain;
  const nameOf = ({ name, binder }: Assumption): string => (binder === null ? name : quoter.name(binder));
  if (term.kind === 'variable') return { ...plain, isAssumption: true, labels: [quoter.print(path)] };
  if (term.kind === 'throw') return { ...plain, continuation: quoter.name(path) };
  const labels = premises.flatMap((premise) => {
    const bound: string[] = [];
    for (let entry = premise.context; entry && entry !== context; entry = entry.outer)
      if (!(entry.binder === path && term.label.written === 'pattern')) bound.unshift(nameOf(entry));
    return bound.filter((name) => name !== '_');
  });
  return {
    ...plain,
    rule: eliminationOf(term) ?? AS_PROOF[rule] ?? rule,
    labels,
    restricted: term.kind === 'catch' ? type : null,
  };
}

/** "A arrow-free", and whether that holds. */
export const restrictionText = (type: Type, formula: string): { text: string; holds: boolean } =>
  holdsArrow(type)
    ? { text: `${formula} is not arrow-free`, holds: false }
    : { text: `${formula} arrow-free`, holds: true };

export const negated = (formula: string): string => (formula.includes(' ') ? `¬(${formula})` : `¬${formula}`);

const MAX_SEARCHED = 2000;

/** A term that only the restriction on `catch` refuses is still a classical proof. It is shown whole, with that condition failing. */
export function typingAsProof(typing: Typing): Typing {
  const relaxed =
    typing.failure?.kind === 'arrow' ? finish(infer(typing.derivation.term, { whatIf: { anyCatch: true } })) : null;
  const judgements = relaxed && !relaxed.failure ? [relaxed.derivation] : [];
  for (const judgement of judgements) {
    if (judgement.term.kind === 'catch' && holdsArrow(judgement.type)) return relaxed as Typing;
    if (judgements.length < MAX_SEARCHED && !isNumeral(judgement.term)) judgements.push(...judgement.premises());
  }
  return typing;
}
