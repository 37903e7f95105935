// What an export says so that nobody takes it for the paper's calculus.

import { isExtended } from '../core/extended/language.ts';
import type { Definitions } from '../core/reading/elaborate.ts';
import { switchesOn, type WhatIf } from '../core/reduction/what-if.ts';

export function calculusNotice(whatIf: WhatIf, definitions: Definitions): string {
  const names = [...(isExtended(definitions) ? ['the extended language'] : []), ...switchesOn(whatIf)];
  return names.length === 0 ? '' : `With ${names.join(' and ')}: this is not the paper's calculus.`;
}
