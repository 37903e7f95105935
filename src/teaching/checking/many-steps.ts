// Whether one term reduces to another. Only a path that is found proves it: equal normal forms do not.

import { ReductionGraph } from '../../core/confluence/index.ts';
import { hasRedex, isBlockedCatch, Machine, type Order, type WhatIf } from '../../core/reduction/index.ts';
import { LIMITS, type Recursion, recurseAsTask, SizeLimitError, type Task } from '../../core/support/index.ts';
import {
  equal,
  hashOf,
  isValue,
  nodesHashed,
  sameNode,
  subterms,
  type Term,
  termsAlong,
  unrolled,
} from '../../core/syntax/index.ts';

type Reach =
  | { readonly status: 'reached'; readonly steps: number }
  /** By confluence, no term has two normal forms. */
  | { readonly status: 'ends-apart'; readonly ends: readonly [Term, Term] }
  /** Every way has been tried, and where it `loops` no strategy ends. Or a limit was met first. */
  | { readonly status: 'not-among-reducts' | 'loops' | 'unknown' };

// In nodes visited.
const RUN_WORK = 60_000_000;
const PARTS_WORK = 200_000;
const GRAPH_WORK = 400_000;
const BURST = 4096;
/** So many first steps are all compared. After that only terms of the right size are, as far as `COMPARING_WORK`. */
const FIRST_STEPS = 300;
const COMPARING_WORK = 5_000_000;
/** The search in standard order is made twice: briefly before the long runs, and at length after them. */
const STEPS_PER_PART = { near: 12, far: 1000 };

interface Followed {
  readonly steps: number;
  readonly isMet: boolean;
  /** The normal form, if it got there. */
  readonly end: Term | null;
}

/** Follows the orders in turn, until it meets `target`. */
function* follow(
  start: Term,
  orders: readonly Order[],
  whatIf: WhatIf,
  target: Term | null,
  maxSteps: number,
): Task<Followed> {
  let [term, steps, work, compared] = [start, 0, 0, 0];
  try {
    for (const order of orders) {
      const machine = new Machine(term, order, whatIf);
      const meetsTarget = (): boolean => {
        for (const pause = work + BURST; machine.rule && steps < maxSteps && work < pause; ) {
          work += machine.weight();
          machine.step();
          steps++;
          if (!target || compared > COMPARING_WORK || (steps > FIRST_STEPS && machine.size !== target.size)) continue;
          [compared, work] = [compared + machine.size, work + machine.size];
          if (equal(machine.term(), target)) return true;
        }
        return false;
      };
      while (machine.rule) {
        if (meetsTarget()) return { steps, isMet: true, end: null };
        if (machine.rule && (steps >= maxSteps || work > RUN_WORK)) return { steps, isMet: false, end: null };
        yield steps;
      }
      term = machine.term();
      if (target && equal(term, target)) return { steps, isMet: true, end: null };
    }
  } catch (error) {
    if (!(error instanceof SizeLimitError)) throw error;
    return { steps, isMet: false, end: null };
  }
  return { steps, isMet: false, end: term };
}

/** Whether call by value has stopped at a catch that a step under a λ might still free. */
function isBlockedByCatch(machine: Machine): boolean {
  return termsAlong(machine.term(), machine.path()).some(isBlockedCatch);
}

/**
 * Some steps by value, and then the same in each part. Any reduction can be put in this order, as in Plotkin's
 * standardization, unless it frees a blocked catch or `any-beta` is on. `none`: neither came up, and no limit was met.
 */
export function* inStandardOrder(
  start: Term,
  end: Term,
  whatIf: WhatIf,
  maxSteps: number,
): Task<number | 'none' | 'unknown'> {
  let isExhaustive = !whatIf.anyBeta;
  const failed = new Set<string>();
  const limit = nodesHashed() + PARTS_WORK;
  let calls = 0;
  function* inParts(from: Term, to: Term): Recursion<number | null> {
    const [parts, wanted] = [subterms(from), subterms(to)];
    if (parts.length === 0 || !sameNode(from, to)) return null;
    let steps = 0;
    for (const [side, part] of parts.entries()) {
      const more = yield search(part, wanted[side]);
      if (more === null) return null;
      steps += more;
    }
    return steps;
  }
  function* search(from: Term, to: Term): Recursion<number | null> {
    const key = `${hashOf(from)} ${hashOf(to)}`;
    if (equal(from, to)) return 0;
    if (failed.has(key) || !hasRedex(from, whatIf)) return null;
    const machine = new Machine(from, 'value', whatIf);
    for (let steps = 0; ; steps++) {
      if (steps > maxSteps || nodesHashed() + calls++ > limit) break;
      const term = machine.term();
      const more = hashOf(term) === to.hash && equal(term, to) ? 0 : yield inParts(term, unrolled(to));
      if (more !== null) return steps + more;
      if (machine.rule === null) {
        isExhaustive &&= !isBlockedByCatch(machine);
        failed.add(key);
        return null;
      }
      machine.step();
    }
    isExhaustive = false;
    failed.add(key);
    return null;
  }
  try {
    return (yield* recurseAsTask(search(start, end))) ?? (isExhaustive ? 'none' : 'unknown');
  } catch (error) {
    if (error instanceof SizeLimitError) return 'unknown';
    throw error;
  }
}

function* inGraph(from: Term, to: Term, whatIf: WhatIf): Task<Reach> {
  const graph = new ReductionGraph(from, whatIf);
  for (let id = 0; id < graph.nodes.length; id++) {
    const expansion = graph.expand(id);
    let next = expansion.next();
    for (; !next.done && graph.work < GRAPH_WORK; next = expansion.next()) yield id;
    const found = graph.idOf(to);
    if (found !== undefined) return { status: 'reached', steps: graph.routeTo(found).length };
    if (next.value !== null || graph.work >= GRAPH_WORK) return { status: 'unknown' };
  }
  return { status: 'not-among-reducts' };
}

export function* findReduction(from: Term, to: Term, whatIf: WhatIf): Task<Reach> {
  const reached = (steps: number): Reach => ({ status: 'reached', steps });
  if (equal(from, to)) return reached(0);
  // A value steps only inside, so its outermost form stays.
  if (isValue(from) && !(isValue(to) && sameNode(from, unrolled(to))) && !sameNode(from, to))
    return { status: 'not-among-reducts' };
  const near = yield* follow(from, ['value', 'full'], whatIf, to, FIRST_STEPS);
  const steps = near.isMet ? near.steps : yield* inStandardOrder(from, to, whatIf, STEPS_PER_PART.near);
  if (typeof steps === 'number') return reached(steps);

  let end: Term | null = null;
  for (const orders of [['value', 'full'], ['normal']] as const) {
    const run: Followed = yield* follow(from, orders, whatIf, to, end ? FIRST_STEPS : LIMITS.steps);
    if (run.isMet) return reached(run.steps);
    end ??= run.end;
  }
  const other = end && !whatIf.anyBeta ? (yield* follow(to, ['value', 'full'], whatIf, null, LIMITS.steps)).end : null;
  if (end && other && !equal(end, other)) return { status: 'ends-apart', ends: [end, other] };
  const far = yield* inStandardOrder(from, to, whatIf, STEPS_PER_PART.far);
  if (typeof far === 'number') return reached(far);
  const searched = yield* inGraph(from, to, whatIf);
  if (searched.status === 'not-among-reducts' && end === null) return { status: 'loops' };
  return searched.status === 'unknown' && far === 'none' ? { status: 'not-among-reducts' } : searched;
}
