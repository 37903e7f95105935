// Parallel steps, developments, graphs and joins.

export { develop, developing, developmentMarks } from './develop.ts';
export { caseOfFork, copiesAfter, type Fork } from './fork.ts';
export { type Edge, type GraphLimit, ReductionGraph } from './graph.ts';
export {
  type GraphMeasures,
  type GraphSummary,
  graphLimitMessage,
  graphOf,
  measure,
  shortestPath,
  summarize,
} from './graph-measures.ts';
export { type Join, join, type Route } from './join.ts';
export { isJumpedByThrow, type Marks, parallelReduct, singleSteps, wholeJump } from './parallel.ts';
export { MAX_MARKS, type Triangle, triangle } from './triangle.ts';
