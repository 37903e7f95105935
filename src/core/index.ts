// The package's exports. Each is a promise to every later release, so the list is short.

export { type CheckResult, check } from './checking/claims.ts';
export { develop } from './confluence/development.ts';
export { type GraphSummary, graphOf } from './confluence/graph-measures.ts';
export { type TypeResult, typeOf } from './explaining/type-of.ts';
export { SizeLimitError } from './limits.ts';
export { type PrintOptions, printTerm } from './printing/print.ts';
export { printType } from './printing/print-type.ts';
export { ReadError } from './reading/errors.ts';
export { type Program, readProgram, readTerm } from './reading/program.ts';
export type { RuleName } from './reduction/rules.ts';
export { type Run, type RunOptions, run } from './reduction/run.ts';
export { contract, type Redex, redexes, type Step } from './reduction/step.ts';
export type { Strategy } from './reduction/strategies.ts';
export { nextRedex } from './reduction/walker.ts';
export type { WhatIf } from './reduction/what-if.ts';
export { equal } from './syntax/equality.ts';
export type { Term } from './syntax/term.ts';
export type { Type } from './syntax/type.ts';
