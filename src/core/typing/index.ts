// Principal types and their derivations.

export type { ExtendedDemand } from './demands.ts';
export {
  type Assumption,
  assumptionsOf,
  type Judgement,
  judgementAt,
  TYPING_RULE_NAMES,
  type TypingRuleName,
} from './derivation.ts';
export { Coverage } from './extended/coverage.ts';
export { EXCEPTIONS } from './extended/rules.ts';
export { infer, type TypeFailure, type Typing } from './infer.ts';
export { brokenSignatures } from './signatures.ts';
