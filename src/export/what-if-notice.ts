// An export travels without the page, so it has to say itself when it leaves the paper's calculus.

import { switchesOn, type WhatIf } from '../core/reduction/what-if.ts';

/** '' for the paper's calculus. */
export function whatIfNotice(whatIf: WhatIf): string {
  const names = switchesOn(whatIf);
  return names.length === 0 ? '' : `With ${names.join(' and ')}: this is not the paper's calculus.`;
}
