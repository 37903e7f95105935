// Explanations are sentences in which `backticks` enclose code. This supplies the code.

import { printBrief } from '../printing/print.ts';
import { namesAround, show } from '../printing/show.ts';
import { type Shown, type ShowOptions, shownAt } from '../printing/shown.ts';
import type { Definitions } from '../reading/elaborate.ts';
import { type Path, subtermAt } from '../syntax/path.ts';
import type { Term } from '../syntax/term.ts';

const BRIEF = 44;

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

  /** The subterm at `path`, or another term that stands in its place. */
  print(path: Path, length = BRIEF, options: ShowOptions = {}, term = subtermAt(this.root, path)): string {
    return printBrief(
      term,
      { definitions: this.definitions, around: namesAround(this.nodes, path), ...options },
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
    const [node, term] = [shownAt(this.nodes[0], path), subtermAt(this.root, path)];
    if (node.path.length === path.length && node.form === term.kind) return node.text;
    const outer = term.kind === 'throw' && term.index >= 0 ? namesAround(this.nodes, path).continuations : [];
    return (term.kind === 'throw' && outer[outer.length - 1 - term.index]) || ('name' in term ? term.name : '');
  }
}
