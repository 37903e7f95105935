// What an export says so that nobody takes it for the paper's calculus.

import { switchesOn, type WhatIf } from '../core/reduction/index.ts';
import { type Definitions, isExtended } from '../core/syntax/index.ts';

export function calculusNotice(whatIf: WhatIf, definitions: Definitions): string {
  const names = [...(isExtended(definitions) ? ['the extended language'] : []), ...switchesOn(whatIf)];
  return names.length === 0 ? '' : `With ${names.join(' and ')}: this is not the paper's calculus.`;
}
