// Why a given rule is not the one for a redex.

import { clauseOf, type Move, type RuleName, type WhatIf } from '../../core/reduction/index.ts';
import { type Path, subtermAt } from '../../core/syntax/index.ts';
import type { CompoundKind } from './move.ts';
import type { Quoter } from './quoting.ts';
import { ruleLabel, ruleText } from './rule-texts.ts';

/** The redex at `path` is contracted by `actual`, and not by `named`. */
export function whyNotRule(quoter: Quoter, path: Path, named: RuleName, actual: RuleName, whatIf: WhatIf): string {
  const t = subtermAt(quoter.root, path);
  // Under `any-beta` a call can be a frame around a jump too.
  if (clauseOf(named, t, whatIf)) return `${ruleLabel(named)} applies here too, but gives another term.`;
  if (named === 'beta' && t.kind === 'apply' && t.fn.kind === 'lambda') {
    return `The argument ${quoter.quote(`${path}1`)} is no value, and β takes only values.`;
  }
  if (t.kind === 'catch' && t.body.kind === 'throw') {
    const [caught, thrown] = [quoter.name(path), quoter.name(`${path}0`)];
    if (named === 'catch1')
      return `catch1 is for a throw to this very catch, but this one goes to \`${thrown}\` and not to \`${caught}\`.`;
    if (named === 'catch2')
      return `catch2 lets a throw pass on to another catch, but this one goes to \`${caught}\` itself.`;
    if (named === 'catch3') return 'catch3 needs a value under the catch, and a throw is no value.';
    if (named === 'throw') return 'The throw rule discards a frame E, and `catch α. □` is no frame.';
  }
  if (named === 'beta' && actual === 'rec')
    return `β is for a λ, and ${quoter.quote(`${path}0`)} is a recursive function.`;
  if (named === 'match' && actual === 'if')
    return 'That is nearly it: for the patterns `true` and `false` the rule has a name of its own.';
  if (t.kind === 'try' && named.startsWith('try') && actual !== 'try3' && named !== 'try3' && t.left.kind !== 'throw')
    return `Compare ${quoter.quote(`${path}01`)} with the patterns: try1 needs one that matches it, and try2 that none does.`;
  if (named === 'nil' && actual === 'cons')
    return `nil is for the empty list, and ${quoter.quote(`${path}1`)} is not empty.`;
  if (named === 'cons' && actual === 'nil')
    return `cons needs a head and a tail, and ${quoter.quote(`${path}1`)} is the empty list.`;
  const { label, redex } = ruleText(named, whatIf);
  return `${label} needs the shape \`${redex}\`, and ${quoter.quote(path)} does not have it.`;
}

/** The same on the blackboard, where the move or the answer is more than a rule. */
export function whyNotMove(quoter: Quoter, { kind, path }: Move, named: RuleName | CompoundKind): string {
  const subterm = quoter.quote(path);
  switch (named) {
    case 'jump':
      return `A jump takes a throw or raise out of the frames around it, and that is not what happens to ${subterm} here.`;
    case 'catch':
      return `The catch move needs the shape \`catch α. throw α v\` with α not free in v, and it is not the move on ${subterm}.`;
    case 'over':
      return `That move needs a name that is stepped over, with all its arguments, and a call that ends. ${subterm} is not that.`;
    case 'call':
      return kind === 'over'
        ? 'Look at the name: a call enters its function, and this one is not entered.'
        : `A call needs a λ with values for its arguments, and ${subterm} is not that.`;
    default:
      return `${ruleLabel(named)} is a single rule, and on the blackboard ${subterm} makes a whole move.`;
  }
}
