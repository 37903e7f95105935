// Checks a derivation against the typing rules (Definition 2.3), one rule at a time. It infers nothing.

import type { Type } from '../../src/core/syntax/type.ts';
import type { Assumption, Judgement } from '../../src/core/typing/derivation.ts';

function text(type: Type): string {
  if (type.kind === 'variable') return (type.arrowFree ? "''" : "'") + type.id;
  if (type.kind === 'arrow') return arrow(text(type.from), text(type.to));
  return type.kind === 'list' ? `[${text(type.element)}]` : '⊤';
}

const arrow = (...types: string[]): string => types.reduceRight((to, from) => `(${from} → ${to})`);
const isArrowFree = (type: string): boolean => /^\[*(⊤|''\w+)\]*$/.test(type);
const entries = (entry: Assumption | null): Assumption[] => (entry ? [entry, ...entries(entry.outer)] : []);
const entryText = ({ space, name, type }: Assumption): string => `${space} ${name} : ${text(type)}`;

function lookUp({ context }: Judgement, space: string, { name, index }: { name: string; index: number }) {
  const candidates = entries(context).filter((entry) => entry.space === space);
  const entry = index < 0 ? candidates.find((free) => free.binder === null && free.name === name) : candidates[index];
  return entry && text(entry.type);
}

function follows(judgement: Judgement, premises: Judgement[]): boolean {
  const { term, type, rule } = judgement;
  const [own, [first, second]] = [text(type), premises.map((premise) => text(premise.type))];
  const [from, to] = type.kind === 'arrow' ? [type.from, type.to] : [];
  const premisesAre = (terms: unknown[], ...added: string[]): boolean =>
    premises.length === terms.length &&
    premises.every(
      (premise, place) =>
        premise.term === terms[place] &&
        `${entries(premise.context).map(entryText)}` === `${[...added, ...entries(judgement.context).map(entryText)]}`,
    );
  switch (term.kind) {
    case 'variable':
      return rule === 'var' && premisesAre([]) && lookUp(judgement, 'variable', term) === own;
    case 'unit':
      return rule === 'unit' && premisesAre([]) && own === '⊤';
    case 'nil':
      return rule === 'nil' && premisesAre([]) && type.kind === 'list';
    case 'cons': {
      const σ = from ? text(from) : '?';
      return rule === 'cons' && premisesAre([]) && own === arrow(σ, `[${σ}]`, `[${σ}]`);
    }
    case 'lrec': {
      if (!from || to?.kind !== 'arrow' || to.from.kind !== 'arrow') return false;
      const [ρ, σ] = [text(from), text(to.from.from)];
      return rule === 'lrec' && premisesAre([]) && own === arrow(ρ, arrow(σ, `[${σ}]`, ρ, ρ), `[${σ}]`, ρ);
    }
    case 'lambda':
      return (
        rule === 'abs' &&
        !!from &&
        premisesAre([term.body], `variable ${term.name} : ${text(from)}`) &&
        own === arrow(text(from), first)
      );
    case 'apply':
      return rule === 'app' && premisesAre([term.fn, term.arg]) && first === arrow(second, own);
    case 'catch':
      return (
        rule === 'catch' &&
        premisesAre([term.body], `continuation ${term.name} : ${own}`) &&
        first === own &&
        isArrowFree(own)
      );
    case 'throw':
      return (
        rule === 'throw' &&
        premisesAre([term.body]) &&
        lookUp(judgement, 'continuation', term) === first &&
        isArrowFree(first)
      );
  }
}

/** The paths of the judgements that claim to be derived but do not follow from their premises. */
export function faultsOf(judgement: Judgement): string[] {
  const premises = judgement.premises();
  const isSound = follows(judgement, premises) && premises.every(({ status }) => status === 'derived');
  return [...(judgement.status !== 'derived' || isSound ? [] : [judgement.path]), ...premises.flatMap(faultsOf)];
}
