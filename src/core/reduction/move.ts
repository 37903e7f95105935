// What leads from one line of a reduction to the next: a single step, or several that `blackboard` takes as one.

import { type DefinedName, type Path, put, subtermAt, type Term } from '../syntax/index.ts';
import { Machine } from './machine.ts';
import { contract, type Redex, type Step } from './step.ts';
import type { WhatIf } from './what-if.ts';

export type MoveKind = 'step' | 'jump' | 'catch' | 'over' | 'call';

/** Every move is the first `steps` steps of call by value on the subterm at `path`. `rule` is the one at its heart. */
export interface Move extends Redex {
  readonly kind: MoveKind;
  readonly steps: number;
  /** From `path` to the throw of a jump, or to the name that is stepped over. Otherwise ''. */
  readonly subject: Path;
  /** The name that is stepped over. */
  readonly name: DefinedName | null;
}

export const oneStep = ({ rule, path }: Redex): Move => ({
  kind: 'step',
  rule,
  path,
  steps: 1,
  subject: '',
  name: null,
});

/** Two moves from one term are the same if they are the same steps. */
export const sameMove = (a: Move | null, b: Move | null): boolean =>
  a !== null && b !== null && a.path === b.path && a.steps === b.steps && (a.steps > 1 || a.rule === b.rule);

/** The single steps that a move consists of, each with the whole term that it gives. */
export function* stepsOfMove(term: Term, move: Move, whatIf: WhatIf): Generator<Step, void, void> {
  const machine = new Machine(subtermAt(term, move.path), 'value', whatIf, term.size);
  for (let left = move.steps; left > 0; left--) {
    const { rule, path } = machine.redex() as Redex;
    machine.step();
    yield { rule, path: move.path + path, result: put(term, move.path, machine.term()) };
  }
}

/** The term after a move. Throws a SizeLimitError if it is too large. */
export function afterMove(term: Term, move: Move, whatIf: WhatIf): Term {
  if (move.kind === 'step') return contract(term, move, whatIf).result;
  const machine = new Machine(subtermAt(term, move.path), 'value', whatIf, term.size);
  for (let left = move.steps; left > 0; left--) machine.step();
  return put(term, move.path, machine.term());
}
