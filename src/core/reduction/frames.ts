// The context of a subterm as a stack of frames, and what a throw in its hole does to each.

import { type Path, subtermAt, termsAlong } from '../syntax/path.ts';
import { FREE, isValue, type Term } from '../syntax/term.ts';
import { isWaiting, leadingLambdas, spineOf } from './calls.ts';
import { frameSide } from './contexts.ts';
import type { Move } from './move.ts';

/** The subterm at depth `from` along a path, with a hole at depth `to`. */
export interface Frame {
  readonly term: Term;
  readonly from: number;
  readonly to: number;
}

/** The frames around `hole`, innermost first. With `waits`, `f v … □ t …` is one frame, as it is for `blackboard`. */
export function framesAround(root: Term, hole: Path, waits: boolean): Frame[] {
  const terms = termsAlong(root, hole);
  const frames: Frame[] = [];
  for (let to = hole.length; to > 0; ) {
    let from = to - 1;
    const parent = terms[from];
    if (waits && parent.kind === 'apply' && hole[from] === '1') {
      const { head, given } = spineOf(parent);
      let more = 0;
      while (hole[from - more - 1] === '0' && terms[from - more - 1].kind === 'apply') more++;
      from -= Math.max(0, leadingLambdas(head, given + more) - given);
    }
    frames.push({ term: terms[from], from, to });
    to = from;
  }
  return frames;
}

/** Where the throw is that a move carries along, if it has one. */
export function throwOf(root: Term, { kind, rule, path, subject }: Move): Path | null {
  if (kind === 'over') return null;
  if (rule === 'throw') return path + (kind === 'jump' ? subject : frameSide(subtermAt(root, path)));
  return rule === 'catch1' || rule === 'catch2' ? `${path}0` : null;
}

export interface Flight {
  /** How many frames the throw leaves behind, the catches that it passes included. */
  readonly leaves: number;
  /** Whether the frame after those is its own catch. */
  readonly lands: boolean;
}

/** How far `thrown` gets through the frames around it. A λ or an unfinished function stops it. */
export function flightOf(thrown: Term, frames: readonly Frame[], hole: Path): Flight {
  let catchesToPass = thrown.kind === 'throw' && thrown.index !== FREE ? thrown.index : Number.POSITIVE_INFINITY;
  for (const [leaves, { term, from, to }] of frames.entries()) {
    if (term.kind === 'catch' && catchesToPass-- === 0) return { leaves, lands: true };
    const isBehindFunction = term.kind === 'apply' && to === from + 1 && hole[from] === '1' && !isReady(term.fn);
    if (term.kind === 'lambda' || isBehindFunction) return { leaves, lands: false };
  }
  return { leaves: frames.length, lands: false };
}

const isReady = (fn: Term): boolean => isValue(fn) || isWaiting(fn);
