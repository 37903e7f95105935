// What leads from one line of a reduction to the next: a single step, or several that `blackboard` takes as one.

import { type DefinedName, type Path, put, replaceAt, subtermAt, type Term } from '../syntax/index.ts';
import { Machine } from './machine.ts';
import type { RuleName } from './relation.ts';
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
  /** Under `textbook`: the function that it calls, and the moves that follow in the same line, each placed in the term by then. */
  readonly callee?: string | null;
  readonly quiet?: readonly Move[];
}

/** A move without those that follow it quietly. */
export const withoutQuiet = (move: Move): Move => (move.quiet ? { ...move, quiet: undefined } : move);

export const movesIn = (move: Move): Move[] => [withoutQuiet(move), ...(move.quiet ?? [])];

export const stepsIn = (move: Move): number => movesIn(move).reduce((sum, { steps }) => sum + steps, 0);

export const isOneStep = ({ kind, quiet }: Move): boolean => kind === 'step' && !quiet?.length;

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
  a !== null &&
  b !== null &&
  a.path === b.path &&
  a.steps === b.steps &&
  stepsIn(a) === stepsIn(b) &&
  (a.steps > 1 || a.rule === b.rule);

/** The single steps that a move consists of, each with the whole term that it gives. */
export function* stepsOfMove(term: Term, move: Move, whatIf: WhatIf): Generator<Step, void, void> {
  let result = term;
  for (const part of movesIn(move)) {
    const machine = new Machine(subtermAt(result, part.path), 'value', whatIf, result.size);
    for (let left = part.steps; left > 0; left--) {
      const { rule, path } = machine.redex() as Redex;
      machine.step();
      result = put(result, part.path, machine.term());
      yield { rule, path: part.path + path, result };
    }
  }
}

/** Each move in a line of `textbook`, with the term that it is made in. */
export function* movesInTurn(term: Term, move: Move, whatIf: WhatIf): Generator<[Term, Move], void, void> {
  let reached = term;
  for (const part of movesIn(move)) {
    yield [reached, part];
    reached = afterMove(reached, part, whatIf);
  }
}

/** The term after a move. Throws a SizeLimitError if it is too large. */
export function afterMove(term: Term, move: Move, whatIf: WhatIf): Term {
  if (move.quiet) return movesIn(move).reduce((reached, part) => afterMove(reached, part, whatIf), term);
  if (move.kind === 'step') return contract(term, move, whatIf).result;
  return replaceAt(term, move.path, (subterm) => afterSteps(subterm, move.steps, whatIf, term.size));
}

/** A subterm after so many steps of `value`. `onStep` hears of them only once all have kept within the size limit. */
export function afterSteps(
  subterm: Term,
  steps: number,
  whatIf: WhatIf,
  wholeSize: number,
  onStep?: (rule: RuleName) => void,
): Term {
  const machine = new Machine(subterm, 'value', whatIf, wholeSize);
  const rules: RuleName[] = [];
  for (let left = steps; left > 0; left--) {
    if (onStep) rules.push(machine.rule as RuleName);
    machine.step();
  }
  for (const rule of rules) onStep?.(rule);
  return machine.term();
}
