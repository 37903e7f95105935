// The context of a subterm as a stack of frames, and what a throw in its hole does to each.

import {
  FREE,
  isDelayed,
  isJumpRule,
  isRaised,
  isValue,
  type Path,
  spineOf,
  subtermAt,
  type Term,
  termsAlong,
} from '../syntax/index.ts';
import { arityOf, isWaiting } from './calls.ts';
import { frameSide } from './contexts.ts';
import { armFor } from './extended/patterns.ts';
import type { Move } from './move.ts';

/** The subterm at depth `from` along a path, with a hole at depth `to`. */
export interface Frame {
  readonly term: Term;
  readonly from: number;
  readonly to: number;
}

/** The frames around `hole`, innermost first. With `waits`, `f v … □ t …` is one frame. So are `□ :: t` and `□ + t`, also with `asWritten`. */
export function framesAround(root: Term, hole: Path, waits: boolean, asWritten = false): Frame[] {
  const terms = termsAlong(root, hole);
  const frames: Frame[] = [];
  for (let to = hole.length; to > 0; ) {
    let from = to - 1;
    const parent = terms[from];
    if (
      parent.kind === 'apply' &&
      hole[from] === '1' &&
      (waits || (asWritten && ['cons', 'operator'].includes(parent.fn.kind)))
    ) {
      const { head, given } = spineOf(parent);
      let more = 0;
      while (hole[from - more - 1] === '0' && terms[from - more - 1].kind === 'apply') more++;
      from -= Math.max(0, Math.min(more, arityOf(head, given + more) - given));
    }
    frames.push({ term: terms[from], from, to });
    to = from;
  }
  return frames;
}

/** Where the throw or raise is that a move carries along, if it has one. */
export function throwOf(root: Term, { kind, rule, path, subject }: Move): Path | null {
  if (kind === 'over') return null;
  if (isJumpRule(rule)) return path + (kind === 'jump' ? subject : frameSide(subtermAt(root, path)));
  return ['catch1', 'catch2', 'try1', 'try2'].includes(rule) ? `${path}0` : null;
}

interface Flight {
  /** How many frames the throw leaves behind, the catches that it passes included. */
  readonly leaves: number;
  /** Whether the frame after those is its own catch, or for a raise the nearest try that has an arm for it. */
  readonly lands: boolean;
}

/** How far `thrown` gets through the frames around it. A λ, an arm or an unfinished function stops it. */
export function flightOf(thrown: Term, frames: readonly Frame[], hole: Path): Flight {
  let catchesToPass = thrown.kind === 'throw' && thrown.index !== FREE ? thrown.index : Number.POSITIVE_INFINITY;
  for (const [leaves, { term, from, to }] of frames.entries()) {
    if (term.kind === 'catch' && catchesToPass-- === 0) return { leaves, lands: true };
    const arm = term.kind === 'try' && isRaised(thrown) ? armFor(term.right, thrown.arg) : 'differs';
    if (arm !== 'differs') return { leaves, lands: arm !== 'waits' };
    const isBehindFunction = term.kind === 'apply' && to === from + 1 && hole[from] === '1' && !isReady(term.fn);
    if (isDelayed(term, hole[from]) || isBehindFunction) return { leaves, lands: false };
  }
  return { leaves: frames.length, lands: false };
}

const isReady = (fn: Term): boolean => isValue(fn) || isWaiting(fn);
