// Reading programs, and printing terms and types.

export { cellsOf, columnsOf, type Extent, endOf, type Layout, layOut, spanOn, type Word } from './printing/layout.ts';
export { isPlainRole, needsBrackets, onOneLine, type Role, roleOf } from './printing/notation.ts';
export { type PrintOptions, printBrief, printTerm, streamTerm } from './printing/print.ts';
export { printType, TYPE_LIMIT_MESSAGE, type TypePrinter, typePrinter } from './printing/print-type.ts';
export { namesAround, namesInside, replay, show } from './printing/show.ts';
export {
  binderPaths,
  type Form,
  hasPattern,
  isBinder,
  isLeftOut,
  isLet,
  isNameFor,
  type Shown,
  type ShowOptions,
  shownAt,
} from './printing/shown.ts';
export {
  type Answer,
  isAboutAnswer,
  MAX_WORDS,
  NO_ANSWER,
  QuestionKeys,
  readAnswer,
  wordsOfQuestion,
  writeAnswer,
} from './reading/answers.ts';
export { isPreparing } from './reading/asides.ts';
export { Binders } from './reading/binders.ts';
export { decodeSource, exceedsSourceLimit, MAX_FILE_BYTES } from './reading/decode.ts';
export {
  asText,
  codePointName,
  excerpt,
  type Hint,
  type Mend,
  placeOf,
  ReadError,
  unlessUnreadable,
  withEdits,
} from './reading/errors.ts';
export { isConstructor } from './reading/extended/elaborate-pattern.ts';
export { EXTENDED_KEYWORDS, TURN_EXTENDED_ON, turnExtendedOff } from './reading/extended/language.ts';
export { announceData } from './reading/extended/parse-data.ts';
export { type CutItem, cutIntoItems } from './reading/items.ts';
export { GREEK_LETTERS } from './reading/latex-input.ts';
export { KEYWORDS, type Token, tokenize } from './reading/lexer.ts';
export { normalize } from './reading/normalize.ts';
export { type Arrow, ruleNamed } from './reading/parse-claims.ts';
export { parseType } from './reading/parse-type.ts';
export {
  type Branch,
  branchesAsWritten,
  branchName,
  OUTSET,
  type Place,
  type Prepared,
  type PreparedMove,
  UNPREPARED,
  writePrepared,
} from './reading/prepared.ts';
export {
  type Blank,
  endOfTerm,
  type Item,
  PRELUDE,
  type Program,
  type ProgramTerm,
  readProgram,
  readScript,
  readTerm,
  type Script,
  type WrittenLine,
} from './reading/program.ts';
export {
  EXERCISES,
  type Exercise,
  SETTING_VALUES,
  type SettingName,
  type Settings,
  splitSetting,
  VIEWS,
  type View,
} from './reading/settings.ts';
export { WHOLE_PARAMETER } from './reading/surface.ts';
export { TokenStream } from './reading/token-stream.ts';
