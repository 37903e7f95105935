// Why a given rule is not the one for a redex.

import type { RuleName } from '../reduction/rules.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { type Path, subtermAt } from '../syntax/path.ts';
import type { Quoter } from './quoting.ts';
import { ruleText } from './rule-texts.ts';

/** The redex at `path` is contracted by `actual`, and `named` does not apply to it. */
export function whyNotRule(quoter: Quoter, path: Path, named: RuleName, actual: RuleName, whatIf: WhatIf): string {
  const t = subtermAt(quoter.root, path);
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
  if (named === 'nil' && actual === 'cons')
    return `nil is for the empty list, and ${quoter.quote(`${path}1`)} is not empty.`;
  if (named === 'cons' && actual === 'nil')
    return `cons needs a head and a tail, and ${quoter.quote(`${path}1`)} is the empty list.`;
  const { label, redex } = ruleText(named, whatIf);
  return `${label} needs the shape \`${redex}\`, and ${quoter.quote(path)} does not have it.`;
}
