// Terms, types, positions and equality.

export {
  childAt,
  continuationsBound,
  holdsKind,
  isDelayed,
  namesBound,
  nodesReached,
  renamed,
  type Side,
  subterms,
  variablesBound,
  withChild,
  withChildren,
  withOrigin,
} from './children.ts';
export { reach } from './continuation-set.ts';
export { type Definitions, isExtended } from './definitions.ts';
export { equal, firstDifference, hashOf, nodesHashed, sameNode, TermMap } from './equality.ts';
export { cannotThrowOut, escapingThrows } from './escaping-throws.ts';
export {
  BOOL,
  BUILT_IN_CONSTRUCTORS,
  dataType,
  declareType,
  FALSE,
  findHiddenArrows,
  PAIR,
  PRODUCT,
  SUM,
  TRUE,
} from './extended/data.ts';
export {
  carriesValue,
  isFinished,
  isHandler,
  isJump,
  isJumpRule,
  isRaised,
  isValueOrJump,
  loadOf,
  nameOfJump,
} from './extended/jumps.ts';
export { arm, arms, data, match, member, raise, rec, word } from './extended/nodes.ts';
export { number, numberIn, unrolled } from './extended/numbers.ts';
export { groupsRight, LEVELS, levelOf, OPERATORS, type Operator } from './extended/operators.ts';
export {
  armsOf,
  constructorOf,
  functionOf,
  isConditional,
  isOperation,
  isRecursive,
  type Operation,
  operatorOf,
} from './extended/shapes.ts';
export { apply, catchIn, cons, lambda, lrec, nil, throwTo, unit, variable, zero } from './nodes.ts';
export { numeral, numeralSize, successor } from './numeral.ts';
export { type Claim, type DefinedName, type Origin, type Span, spanOf } from './origin.ts';
export { boundOccurrences, innerFirst, isWithin, type Path, put, replaceAt, subtermAt, termsAlong } from './path.ts';
export {
  asCons,
  definitionOf,
  isNumeral,
  isPaperTerm,
  isSelfContained,
  spineOf,
  throwsToNearestCatch,
} from './shapes.ts';
export {
  type Application,
  type Arm,
  type Arms,
  BLANK,
  type Catch,
  type Data,
  type ExtendedTerm,
  FREE,
  type Lambda,
  type Match,
  type Member,
  type PaperTerm,
  type Rec,
  type Shape,
  type Sugar,
  type Term,
  type Throw,
  type Variable,
  type Word,
  type Written,
} from './term.ts';
export { fillUpwards, type Rewriter, rewrite } from './traversal.ts';
export {
  arrowType,
  type Constructor,
  type DataType,
  holdsArrow,
  listType,
  natType,
  type Type,
  type TypeVariable,
  typeVariable,
  unitType,
} from './type.ts';
export { isValue } from './values.ts';
