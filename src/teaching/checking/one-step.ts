// Whether one term leads to another in a single step, or in a single parallel step.

import { isJumpedByThrow, parallelReduct } from '../../core/confluence/index.ts';
import {
  clausesAt,
  contractIfSmall,
  fatesIn,
  frameSide,
  hasRedex,
  inFrame,
  oneStep,
  type Redex,
  type RuleName,
  redexes,
  type WhatIf,
} from '../../core/reduction/index.ts';
import { type Recursion, recurseAsTask, type Task, unlessTooLarge } from '../../core/support/index.ts';
import {
  childAt,
  equal,
  isJump,
  isJumpRule,
  loadOf,
  nameOfJump,
  type Path,
  sameNode,
  subtermAt,
  subterms,
  type Term,
  unrolled,
} from '../../core/syntax/index.ts';

/** In nodes built. */
const WORK = 5_000_000;

/** The redex that does it; one of `rule` if there is such a one. Null if there is none. */
export function* findStep(from: Term, to: Term, rule: RuleName | null, whatIf: WhatIf): Task<Redex | null | 'unknown'> {
  let [found, work, isWhole] = [null as Redex | null, 0, true];
  for (const redex of redexes(from, whatIf)) {
    const step = contractIfSmall(from, redex, whatIf);
    isWhole &&= step !== null;
    if (step && equal(step.result, to)) found = redex;
    if (found === redex && (rule === null || rule === redex.rule)) return found;
    work += redex.path.length + Math.min(subtermAt(from, redex.path).size, 1000);
    if (work > WORK) return 'unknown';
    yield work;
  }
  return isWhole ? found : 'unknown';
}

/** All that a parallel step may contract in t: its redexes, and the frames that a jump can get to. */
function marksIn(t: Term, whatIf: WhatIf, most: number): Redex[] {
  const marks: Redex[] = [];
  const pending: [Term, Path][] = [[t, '']];
  for (let next = pending.pop(); next && marks.length <= most; next = pending.pop()) {
    const [part, path] = next;
    if (!hasRedex(part, whatIf)) continue;
    for (const { rule } of clausesAt(part, whatIf)) if (!isJumpRule(rule)) marks.push({ rule, path });
    if (isJumpedByThrow(part)) marks.push({ rule: 'throw', path });
    for (const [side, child] of subterms(part).entries()) pending.push([child, path + side]);
  }
  return marks;
}

/** Inside a redex that is contracted, every choice among so many marks is tried. */
const MOST_TRIED = 13;

/** The marks of a parallel step from one term to the other (Definition 3.2). Null if there is none. */
export function* findParallelStep(start: Term, end: Term, whatIf: WhatIf): Task<Redex[] | null | 'unknown'> {
  let [work, isWhole] = [0, true];
  const below = (path: Path, marks: readonly Redex[]): Redex[] =>
    marks.map((mark) => ({ ...mark, path: path + mark.path }));

  /** The root is contracted, with some of what it keeps. */
  function* byRule(from: Term, to: Term, rule: RuleName): Recursion<Redex[] | null> {
    const { after } = fatesIn(from, oneStep({ rule, path: '' }), whatIf, 1);
    const kept = marksIn(from, whatIf, 1000).filter(({ path }) => path !== '' && after(path).length > 0);
    const choices = 2 ** Math.min(kept.length, MOST_TRIED);
    isWhole &&= kept.length <= MOST_TRIED;
    for (let choice = -1; choice < choices && work < WORK; choice++) {
      const marks = [
        { rule, path: '' },
        ...kept.filter((_, at) => choice < 0 || (at < MOST_TRIED && choice & (1 << at))),
      ];
      work += from.size * marks.length;
      if (yield gives(from, marks, to)) return marks;
    }
    return null;
  }

  /** A call of its own, and so a chance to pause. */
  function* gives(from: Term, marks: Redex[], to: Term): Recursion<Redex[] | null> {
    try {
      const result = unlessTooLarge(() => parallelReduct(from, marks, whatIf));
      isWhole &&= result !== null;
      return result && equal(result, to) ? marks : null;
    } catch (error) {
      // A frame is marked that no jump gets to.
      if (error instanceof RangeError) return null;
      throw error;
    }
  }

  /** A jump discards all the frames around it. */
  function* byJump(from: Term, to: Term): Recursion<Redex[] | null> {
    const frames: Path[] = [];
    for (let [t, path] = [from, '']; isJumpedByThrow(t) && work++ < WORK; ) {
      frames.push(path);
      [t, path] = [inFrame(t) as Term, path + frameSide(t)];
      if (!isJump(t) || !isJump(to) || !sameNode(t, to)) continue;
      const [load, rule] = [loadOf(t), nameOfJump(t)];
      const marks = yield search(childAt(t, load) as Term, childAt(to, load) as Term);
      if (marks) return [...frames.map((frame) => ({ rule, path: frame })), ...below(path + load, marks)];
    }
    return null;
  }

  function* inParts(from: Term, to: Term): Recursion<Redex[] | null> {
    if (!sameNode(from, to)) return null;
    const marks: Redex[] = [];
    for (const [side, part] of subterms(from).entries()) {
      const inner = yield search(part, subterms(to)[side]);
      if (inner === null) return null;
      for (const mark of below(`${side}`, inner)) marks.push(mark);
    }
    return marks;
  }

  function* search(from: Term, to: Term): Recursion<Redex[] | null> {
    if (!hasRedex(from, whatIf) || work++ > WORK) return equal(from, to) ? [] : null;
    let marks = (yield inParts(from, unrolled(to))) ?? (yield byJump(from, to));
    for (const { rule } of clausesAt(from, whatIf)) if (!isJumpRule(rule)) marks ??= yield byRule(from, to, rule);
    return marks;
  }

  const marks = yield* recurseAsTask(search(start, end));
  return marks ?? (isWhole && work < WORK ? null : 'unknown');
}
