// The rules, their contexts, and the strategies that choose among redexes.

export {
  arityOf,
  awaitedArgument,
  bodyOf,
  type Call,
  callHeadedBy,
  isReadyCall,
  isWaiting,
  missingArguments,
  parametersOf,
} from './calls.ts';
export type { Clause } from './clause.ts';
export { exposesThrow, hasRedex } from './contents.ts';
export { frameSide, inFrame } from './contexts.ts';
export { compute, isOperand } from './extended/operations.ts';
export { armTaken, placesOfSlots } from './extended/parts.ts';
export { armFor, boundBy, fit } from './extended/patterns.ts';
export { EXTENDED_RULE_NAMES, type ExtendedRuleName } from './extended/rules.ts';
export { type Fates, fatesIn, residuals } from './fates.ts';
export { type Forecast, forecastOf, isDiscardedBy } from './forecast.ts';
export { isBlockedCatch, Machine } from './machine.ts';
export {
  afterMove,
  isOneStep,
  type Move,
  type MoveKind,
  movesIn,
  movesInTurn,
  oneStep,
  sameMove,
  stepsIn,
  stepsOfMove,
  withoutQuiet,
} from './move.ts';
export { partsOf, partsOfMove } from './parts.ts';
export {
  clauseAt,
  clauseOf,
  clausesAt,
  isCallRule,
  RULE_NAMES,
  type RuleName,
  ruleAt,
  substitutes,
} from './relation.ts';
export { PAPER_RULE_NAMES } from './rules.ts';
export { type Run, type RunOptions, run, runAtPace } from './run.ts';
export { type Frame, flightOf, framesAround, throwOf } from './stack.ts';
export {
  contract,
  contractIfSmall,
  firstRedexes,
  type Redex,
  redexes,
  type Step,
  sameRedex,
  withinSizeLimit,
} from './step.ts';
export { isStrategy, type Order, orderOf, rulesOf, STRATEGIES, type Strategy, takesMoves } from './strategies.ts';
export { substitute, substituteAll } from './substitution.ts';
export { nextMove, nextRedex, type RunStatus, type Walker, type WalkOptions, walkerOn } from './walker.ts';
export { PAPER, SWITCHES, type SwitchName, switchesOn, type WhatIf, whatIfFrom, writeWhatIf } from './what-if.ts';
