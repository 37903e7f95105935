// What `late.tsx` loads first: the views, and what the menus hold.

export { GraphView } from '../views/graph/GraphView.tsx';
export { JoinView } from '../views/join/JoinView.tsx';
export { ParallelView } from '../views/parallel/ParallelView.tsx';
export { RulesSheet } from '../views/rules/RulesSheet.tsx';
export { StackView } from '../views/stack/StackView.tsx';
export { TreeView } from '../views/tree/TreeView.tsx';
export { TypingView } from '../views/typing/TypingView.tsx';
export { ExampleItems, ExerciseItems, ExportItems, FileItems } from './menus/Menus.tsx';
