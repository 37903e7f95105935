// A term as it is shown: numerals, lists, operators and names folded, and what is too large left out.
// The text, the tree and LaTeX are all drawn from this.

import { type Definitions, isWithin, type Path, type Term } from '../../core/syntax/index.ts';

export type Form =
  | 'variable'
  | 'constant'
  | 'numeral'
  /** A folded definition. */
  | 'name'
  | 'lambda'
  | 'catch'
  | 'throw'
  | 'apply'
  /** `let x = t in s` is let(t, s). It stands for the application, and binds x in its second child. */
  | 'let'
  /** A λ that is written before the `=` of a `let`. */
  | 'parameter'
  | 'list'
  /** The `(::) t` in a list, where that is a redex. It has no text but that of t. */
  | 'cell'
  /** `a + b` is infix(section(a, operator), b): the section is the subterm `(+) a`, which can be a redex. */
  | 'infix'
  | 'section'
  | 'operator'
  /** A subterm that is left out. */
  | 'elided'
  /** A stretch of context that is left out, around one child far below. */
  | 'gap'
  | 'hole'
  | ExtendedForm;

/** In the extended language a `lambda` or `parameter` may also have no text, and a pattern as its first child. */
type ExtendedForm =
  /** Its child is a λ that is written without the sign. */
  | 'rec'
  /** A local function as `rec go …`, or as `go` where nothing else has that name. */
  | 'abridged'
  | 'local'
  /** `let rec f x = t in s` binds f in both children. */
  | 'letrec'
  /** `let p = t in s`, with those three children. */
  | 'destructure'
  /** `f x = t`, at the root only. */
  | 'definition'
  | 'if'
  /** `s && t` or `s || t`. */
  | 'logic'
  /** The subject and then each arm. `arms` is the arms alone. */
  | 'match'
  | 'try'
  | 'arms'
  | 'arm'
  /** A variable of a pattern. */
  | 'slot'
  | 'tuple';

export interface Shown {
  readonly form: Form;
  readonly term: Term;
  readonly path: Path;
  readonly parent: Shown | null;
  /** Its place among the children of its parent. */
  readonly place: number;
  readonly isLast: boolean;
  /** Whether a `|` comes next, which an open `match` here would take for its own. */
  readonly precedesArm: boolean;
  /** Its number in reading order. */
  readonly id: number;
  /** The word of a leaf, the name on a binder or throw, or an operator. */
  text: string;
  /** The λ of a variable or the catch of a throw, if that is shown. */
  binder: Shown | null;
  /** The name that a binder had to give up to avoid a capture. */
  renamedFrom: string | null;
  /** The type that was written on a parameter, where that is asked for. */
  annotation?: string;
  /** Filled by `show`. A walk that only prints leaves it empty, and so needs no memory for the whole tree. */
  children: Shown[];
}

/** `plain` is ASCII with nothing folded. */
export type Style = 'unicode' | 'ascii' | 'plain';

/** The names of the binders around a subterm, outermost first. */
export interface NamesAround {
  readonly variables: readonly string[];
  readonly continuations: readonly string[];
}

export interface ShowOptions {
  readonly style?: Style;
  /** The names that may be folded: those that the reader of the text knows. By default the prelude's. */
  readonly definitions?: Definitions;
  /** Names to unfold, and parts to show although the budget is spent. */
  readonly opened?: ReadonlySet<Path>;
  /** About how many nodes to show: before the focus, inside it, and after it. */
  readonly budget?: number;
  /** Asked about each subterm that has parts, in reading order. */
  readonly leavesOut?: (t: Term, parent: Shown | null) => boolean;
  /** A subterm that the budget never hides. */
  readonly focus?: Path;
  /** Whether to unfold the names around the focus, or to show it as the hole □ of its context. */
  readonly reveal?: 'subterm' | 'hole';
  /** For a reader who has seen their definitions: local `rec`s go by name, and long numbers lose their middle. */
  readonly abridges?: boolean;
  /** Long arms are left out too, unless the focus is in them. */
  readonly dropsArms?: boolean;
  /** A parameter keeps the type that was written on it. */
  readonly annotates?: boolean;
  /** Shows a recursive or extended function as the definition of this name. */
  readonly defines?: string;
  readonly around?: NamesAround;
  /** The names that binders inside the term have on screen, by their paths. */
  readonly names?: ReadonlyMap<Path, string>;
}

export interface Visitor {
  enter(node: Shown): void;
  leave(node: Shown): void;
}

/** Where the λ, catch or other binder is that a node names. */
export const binderPath = ({ form, path }: Shown): Path => (form === 'let' || form === 'letrec' ? `${path}0` : path);

/** `let rec` names two. */
export const binderPaths = (node: Shown): Path[] =>
  node.form === 'letrec' ? [`${node.path}0`, `${node.path}1`] : [binderPath(node)];

const BINDERS: readonly Form[] = ['lambda', 'let', 'parameter', 'catch', 'rec', 'letrec', 'slot'];

/** Whether its text is a name that it binds, a variable's or a continuation's. */
export const isBinder = ({ form }: Shown): boolean => BINDERS.includes(form);

export const isLet = ({ form }: Shown): boolean => form === 'let' || form === 'letrec' || form === 'destructure';

/** Whether its first child is a pattern, whose variables are bound in its last. */
export const hasPattern = ({ form, text }: Shown): boolean =>
  form === 'arm' || form === 'destructure' || ((form === 'lambda' || form === 'parameter') && text === '');

/** Whether it stands for a subterm that a click can bring into view. */
export const isLeftOut = ({ form }: Shown): boolean => form === 'elided' || form === 'abridged' || form === 'local';

/** Whether it is a name that stands for a term. */
export const isNameFor = ({ form }: Shown): boolean => ['name', 'operator', 'abridged', 'local'].includes(form);

/** The node at `path`, or the one that hides it. */
export function shownAt(root: Shown, path: Path): Shown {
  for (let node = root; ; ) {
    const child = node.children.findLast((candidate) => isWithin(path, candidate.path));
    if (child === undefined) return node;
    node = child;
  }
}

/** Whether a node is a parameter in the head of a `definition`. */
export function isInDefinition(parameter: Shown | null): boolean {
  let head = parameter;
  for (let left = 16; left > 0 && head?.form === 'parameter'; left--) head = head.parent;
  return head?.form === 'definition';
}
