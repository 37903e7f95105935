// The two forms in which a step is put into words: its rule in general, and what it does here.

export interface RuleText {
  readonly label: string;
  readonly redex: string;
  readonly result: string;
  readonly condition?: string;
}

export interface StepExplanation {
  /** Each letter of the rule, with what it stands for here. */
  readonly letters: readonly (readonly [letter: string, meaning: string])[];
  readonly sentence: string;
}
