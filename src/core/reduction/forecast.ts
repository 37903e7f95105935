// What a move is about to do, told by places in the term as it stands.

import { isWithin, type Match, type Path, subtermAt, type Term } from '../syntax/index.ts';
import { parametersOf } from './calls.ts';
import { armTaken } from './extended/parts.ts';
import type { Move } from './move.ts';
import { partsOfMove } from './parts.ts';
import { flightOf, framesAround, throwOf } from './stack.ts';

/** A value, and where it goes: each occurrence of its variable, or a function that gets it. */
interface Passing {
  readonly name: string;
  readonly from: Path;
  readonly to: readonly Path[];
}

/** A subterm, without the part of it that is kept. */
interface Discarded {
  readonly path: Path;
  readonly except: Path | null;
}

export interface Forecast {
  readonly passings: readonly Passing[];
  readonly discarded: readonly Discarded[];
  /** The one of several parts that is taken: an arm, or the base case. */
  readonly chosen: Path | null;
  /** A throw or raise, and the catch or try that it is bound for, if it gets there. */
  readonly jump: { readonly from: Path; readonly lands: Path | null } | null;
  /** Whether the parts make a result in which none of them is left. */
  readonly isWorkedOut: boolean;
}

const NOTHING: Forecast = { passings: [], discarded: [], chosen: null, jump: null, isWorkedOut: false };

const whole = (path: Path): Discarded => ({ path, except: null });

function ofCall(term: Term, move: Move, maxCopies: number): Partial<Forecast> {
  const { path, steps } = move;
  const head = path + '0'.repeat(steps);
  const fn = subtermAt(term, head);
  const argumentAt = (place: number): Path => `${head.slice(0, head.length - place - 1)}1`;
  // The body of a `member` is no part of the term.
  if (fn.kind === 'member')
    return {
      passings: Array.from({ length: steps }, (_, place) => ({ name: '', from: argumentAt(place), to: [head] })),
    };
  const [body, ...given] = partsOfMove(move, subtermAt(term, path), maxCopies);
  const passings = parametersOf(fn, steps).map((parameter, place) => ({
    name: subtermAt(fn, parameter).label.name,
    from: argumentAt(place),
    to: given[place].to.map((use) => path + body.from + use),
  }));
  return { passings, discarded: passings.filter(({ to }) => to.length === 0).map(({ from }) => whole(from)) };
}

function ofArm(term: Term, move: Move, maxCopies: number): Partial<Forecast> {
  const { path } = move;
  const redex = subtermAt(term, path) as Match;
  const [body, ...values] = partsOfMove(move, redex, maxCopies);
  const chosen = path + armTaken(redex).path;
  return {
    chosen,
    passings: values
      .filter(({ to }) => to.length > 0)
      .map(({ letter, from, to }) => ({
        name: letter,
        from: path + from,
        to: to.map((use) => path + body.from + use),
      })),
    discarded: redex.right.kind === 'arms' ? [{ path: `${path}1`, except: chosen }] : [],
  };
}

function ofRule(term: Term, move: Move, maxCopies: number): Partial<Forecast> {
  const { path } = move;
  switch (move.rule) {
    case 'beta':
    case 'rec':
      return ofCall(term, move, maxCopies);
    case 'match':
    case 'if':
    case 'try1':
      return ofArm(term, move, maxCopies);
    case 'throw':
    case 'raise':
      return { discarded: [{ path, except: throwOf(term, move) }] };
    case 'catch2':
    case 'catch3':
    case 'try2':
    case 'try3':
      return { discarded: [{ path, except: `${path}0` }] };
    case 'catch1':
      return {};
    case 'nil':
      return { chosen: `${path}001`, discarded: [whole(`${path}01`)] };
    case 'cons':
      return {
        passings: [
          { name: 'head', from: `${path}101`, to: [`${path}01`] },
          { name: 'tail', from: `${path}11`, to: [`${path}01`, `${path}000`] },
        ],
      };
    case 'delta':
      return { isWorkedOut: true };
  }
}

function jumpIn(term: Term, move: Move): Forecast['jump'] {
  const from = throwOf(term, move);
  if (from === null) return null;
  const frames = framesAround(term, from, true);
  const { leaves, lands } = flightOf(subtermAt(term, from), frames, from);
  return { from, lands: lands ? from.slice(0, frames[leaves].from) : null };
}

/** At most `maxCopies` occurrences are listed for each value. */
export const forecastOf = (term: Term, move: Move, maxCopies: number): Forecast =>
  move.kind === 'over'
    ? { ...NOTHING, isWorkedOut: true }
    : { ...NOTHING, ...ofRule(term, move, maxCopies), jump: jumpIn(term, move) };

export const isDiscardedBy = ({ discarded }: Forecast, path: Path): boolean =>
  discarded.some((part) => isWithin(path, part.path) && !(part.except !== null && isWithin(path, part.except)));
