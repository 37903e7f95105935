// The package's exports. Each is a promise to every later release, so the list is short.

export { develop, type GraphSummary, graphOf } from './core/confluence/index.ts';
export type { RuleName, Strategy, WhatIf } from './core/reduction/index.ts';
export {
  contract,
  nextRedex,
  type Redex,
  type Run,
  type RunOptions,
  redexes,
  run,
  type Step,
} from './core/reduction/index.ts';
export { SizeLimitError } from './core/support/index.ts';
export type { Term, Type } from './core/syntax/index.ts';
export { equal } from './core/syntax/index.ts';
export { type CheckResult, check, type TypeResult, typeOf } from './teaching/index.ts';
export {
  type PrintOptions,
  type Program,
  printTerm,
  printType,
  ReadError,
  readProgram,
  readTerm,
} from './text/index.ts';
