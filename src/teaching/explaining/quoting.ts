// Explanations are sentences in which `backticks` enclose code. This supplies the code.

import { type Definitions, type Path, subtermAt, type Term } from '../../core/syntax/index.ts';
import {
  binderPaths,
  isBinder,
  isNameFor,
  namesAround,
  namesInside,
  printBrief,
  type Shown,
  type ShowOptions,
  show,
  shownAt,
} from '../../text/index.ts';

const BRIEF = 44;
const REVEALED = 300;

/** Prints the parts of one term with the names that they have in the whole. */
export class Quoter {
  readonly root: Term;

  /** `nodes` is the whole term as the reader sees it. */
  constructor(
    readonly nodes: readonly Shown[],
    readonly definitions: Definitions,
  ) {
    this.root = nodes[0].term;
  }

  static of(term: Term, definitions: Definitions, focus?: Path): Quoter {
    return new Quoter(show(term, { definitions, focus, budget: 2000 }), definitions);
  }

  /** The subterm at `path`. */
  print(path: Path, length = BRIEF, options: ShowOptions = {}): string {
    const nodes = this.revealing(path + (options.focus ?? ''));
    const naming = { around: namesAround(nodes, path), names: namesInside(nodes, path) };
    return printBrief(
      subtermAt(this.root, path),
      { definitions: this.definitions, abridges: true, ...naming, ...options },
      length,
    );
  }

  quote(path: Path): string {
    return `\`${this.print(path)}\``;
  }

  /** The context from `path` down to the hole at `path + hole`. */
  context(path: Path, hole: Path, length = BRIEF): string {
    return this.print(path, length, { focus: hole, reveal: 'hole' });
  }

  /** The name on the λ, catch or throw at `path`. */
  name(path: Path): string {
    const term = subtermAt(this.root, path);
    const nodes = this.revealing(`${path}0`);
    const node = shownAt(nodes[0], path);
    if (term.kind === 'lambda' && term.written === 'pattern') return this.print(`${path}010`);
    if (binderPaths(node).some(({ length }) => length === path.length) && (isBinder(node) || node.form === 'throw'))
      return node.text;
    const outer = term.kind === 'throw' && term.index >= 0 ? namesAround(nodes, path).continuations : [];
    return (term.kind === 'throw' && outer[outer.length - 1 - term.index]) || ('name' in term ? term.name : '');
  }

  /** The folded name that stands on screen for the subterm at `path`, unless it stands for that at `unlessFor` too. */
  nameHiding(path: Path, unlessFor?: Path): Shown | null {
    const holder = shownAt(this.nodes[0], path);
    const isOuter = unlessFor !== undefined && holder.path.length <= unlessFor.length;
    return isNameFor(holder) && !isOuter ? holder : null;
  }

  /** The nodes as they would be with the names around `path` unfolded, since what those hide may force a renaming. */
  private revealing(path: Path): readonly Shown[] {
    const holder = shownAt(this.nodes[0], path);
    if (holder.path.length === path.length || !isNameFor(holder)) return this.nodes;
    return show(this.root, { definitions: this.definitions, focus: path, reveal: 'subterm', budget: REVEALED });
  }
}
