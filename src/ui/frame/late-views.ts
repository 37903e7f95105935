// What `late.tsx` loads first: all that the board does not need for its first term.

export { markSheet } from '../../teaching/index.ts';
export { BlankQuestion } from '../views/question/BlankQuestion.tsx';
export { Question } from '../views/question/Question.tsx';
export { Header } from './Header.tsx';
export { HelpSheet } from './menus/HelpSheet.tsx';
export { Printout } from './print/Printout.tsx';
export { StorageWarning } from './StorageWarning.tsx';
export { TypeLine } from './TypeLine.tsx';
export { typingsOf } from './typings-of.ts';
export { ViewPane } from './ViewPane.tsx';
