// A term split into a subterm in focus and the levels around it, so that a search can resume where it stood.

import { childAt, type Path, type Side, type Term, withChild } from '../syntax/index.ts';

/** One level around the focus, innermost first. The child of `parent` at `side` may be out of date. */
export interface Level {
  readonly parent: Term;
  readonly side: Side;
  readonly outer: Level | null;
}

/** An untouched parent is kept, and with it the name of its definition. */
export const plug = ({ parent, side }: Level, child: Term): Term =>
  childAt(parent, side) === child ? parent : withChild(parent, side, child);

export function wholeTerm(focus: Term, context: Level | null): Term {
  let term = focus;
  for (let level = context; level; level = level.outer) term = plug(level, term);
  return term;
}

/** The way to the focus, from the root or from so many levels above it. */
export function pathTo(context: Level | null, levels = Number.POSITIVE_INFINITY): Path {
  const sides: Side[] = [];
  for (let level = context; level && sides.length < levels; level = level.outer) sides.push(level.side);
  return sides.reverse().join('');
}

export interface Surroundings {
  readonly term: Term;
  /** From `term` to the focus. */
  readonly path: Path;
  readonly isWhole: boolean;
}

/** The focus with at most so many levels around it. */
export function surroundings(focus: Term, context: Level | null, levels: number): Surroundings {
  let [term, path, level] = [focus, '', context];
  for (; level && path.length < levels; level = level.outer) [term, path] = [plug(level, term), level.side + path];
  return { term, path, isWhole: level === null };
}
