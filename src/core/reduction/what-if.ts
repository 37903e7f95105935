// Switches that leave the paper's calculus, to show why it makes its choices.

export interface WhatIf {
  /** `beta` takes any argument. Confluence is lost. */
  readonly anyBeta?: boolean;
  /** `catch` and `throw` work at any type. Progress is lost. */
  readonly anyCatch?: boolean;
}

/** The paper's calculus: every switch off. */
export const PAPER: WhatIf = Object.freeze({ anyBeta: false, anyCatch: false });

/** The names of the switches in links and on the command line. */
export const SWITCHES = { 'any-beta': 'anyBeta', 'any-catch': 'anyCatch' } as const;
export type SwitchName = keyof typeof SWITCHES;

export const switchesOn = (whatIf: WhatIf): SwitchName[] =>
  (Object.keys(SWITCHES) as SwitchName[]).filter((name) => whatIf[SWITCHES[name]]);

/** As it follows `@what-if` in a program. */
export const writeWhatIf = (whatIf: WhatIf): string => switchesOn(whatIf).join(' ') || 'none';

export const whatIfFrom = (names: readonly SwitchName[]): WhatIf => ({
  anyBeta: names.includes('any-beta'),
  anyCatch: names.includes('any-catch'),
});
