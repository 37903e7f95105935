// Explanations, the verdicts on written reductions, and questions with their marking.

export {
  type Calculus,
  type Checked,
  type CheckResult,
  check,
  checkLine,
  checkTerm,
  lineBefore,
  VERDICT_SIGNS,
} from './checking/claims.ts';
export { SECOND_CLAUSES } from './explaining/extended/rule-texts.ts';
export { explainFork, explainLostConfluence } from './explaining/fork.ts';
export { negated, type Reading, readingOf, restrictionText, typingAsProof } from './explaining/inference.ts';
export { inFreshLetters } from './explaining/letters.ts';
export { type CompoundKind, explainMove, MOVE_TEXTS, moveText } from './explaining/move.ts';
export { looksLikeRedex, obstacleAt } from './explaining/obstacles.ts';
export { explainOutcome, OUTCOME_LABELS } from './explaining/outcome.ts';
export { Quoter } from './explaining/quoting.ts';
export {
  edgeLabel,
  moveArrow,
  moveContents,
  moveLabel,
  ruleLabel,
  ruleNamesFor,
  ruleText,
  STRATEGY_TEXTS,
  strategyText,
} from './explaining/rule-texts.ts';
export { assumptionText, contextsText, entriesText, entryLookedUp } from './explaining/sequent.ts';
export { explainRenaming } from './explaining/step.ts';
export { firstSurprise } from './explaining/surprise.ts';
export { decisionIn, definitionCalled } from './explaining/textbook.ts';
export { explainTypeError } from './explaining/type-error.ts';
export { TOO_LARGE_TO_TYPE, type TypeResult, typeErrorText, typeOf } from './explaining/type-of.ts';
export { type Situation, why, whyPassedOver } from './explaining/why.ts';
export type { RuleText } from './explaining/wording.ts';
export { markBlank } from './marking/blank-answer.ts';
export { fillIn, fillingsIn } from './marking/fill-in.ts';
export { answersHandedIn, answersIn, type HandedIn } from './marking/handed-in.ts';
export { type Mark, markSheet } from './marking/mark-sheet.ts';
export type { Marked } from './marking/marked.ts';
export {
  EXERCISE_KINDS,
  goesByLine,
  type LineKind,
  QUESTIONS,
  type QuestionKind,
  traitsOf,
} from './marking/questions.ts';
export { countLinesAsked, markReduction, reductionInWords, withNextLine } from './marking/reduction-answer.ts';
export {
  type Answers,
  blankTestedBy,
  dataLinesFor,
  type Page,
  pagesOf,
  proseAbove,
  templateOf,
  termsTesting,
  textOf,
} from './marking/sheet.ts';
export {
  markRedex,
  markRule,
  markTerm,
  pickText,
  rightAnswer,
  shownTerm,
  type Verdict,
} from './marking/step-answers.ts';
export { markType, NO_TYPE, typeInWords } from './marking/type-answer.ts';
