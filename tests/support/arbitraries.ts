// Seeded random terms. They draw on few names, so that shadowing and capture are common.

import fc from 'fast-check';
import { app, type Named, source, under } from './naive-terms.ts';

/** `SEED` and `RUNS_FACTOR` in the environment give another or a longer search. */
export function forAll<T>(numRuns: number, arbitrary: fc.Arbitrary<T>, check: (value: T) => void): void {
  const { SEED = 2012, RUNS_FACTOR = 1 } = process.env;
  const property = fc.property(arbitrary, (value) => void check(value));
  fc.assert(property, { seed: Number(SEED), numRuns: Math.ceil(numRuns * Number(RUNS_FACTOR)) });
}

/** Builds a value from a list of choices. Choice 0 is always the simplest, so shrinking the list shrinks the value. */
export function fromChoices<T>(build: (pick: <U>(options: readonly U[]) => U) => T, length = 120): fc.Arbitrary<T> {
  return fc.array(fc.noBias(fc.nat(5039)), { minLength: length, maxLength: length }).map((choices) => {
    let next = 0;
    return build((options) => options[(choices[next++] ?? 0) % options.length]);
  });
}

interface Vocabulary {
  variables: readonly string[];
  continuations: readonly string[];
  /** Source text that may stand wherever a variable can. */
  atoms?: readonly string[];
  closed?: boolean;
}

const FEW_NAMES: Vocabulary = { variables: ['x', 'y', 'z'], continuations: ['a', 'b', 'x'] };
const [unit, nil, cons, lrec] = (['unit', 'nil', 'cons', 'lrec'] as const).map((kind): Named => ({ kind }));

type Pick = <U>(options: readonly U[]) => U;

export function buildUntyped(pick: Pick, depth: number, vocabulary = FEW_NAMES): Named {
  const { variables, continuations, atoms = [], closed } = vocabulary;
  const term = (fuel: number, xs: readonly string[], ks: readonly string[], wantsValue = false): Named => {
    const names = [...xs, ...xs, ...(closed ? [] : variables), ...atoms].map((name): Named => ({ kind: 'var', name }));
    const leaf = () => pick([unit, ...names, nil, pick([unit, cons, lrec])]);
    if (fuel <= 0) return leaf();
    const any = () => term(fuel - pick([1, 1, 2]), xs, ks);
    const value = () => term(fuel - pick([1, 2]), xs, ks, pick([true, true, true, false]));
    const lambda = (x = pick(variables)) => under('lam', x, term(fuel - 1, [...xs, x], ks));
    const list = () => app(cons, value(), pick([() => nil, value])());
    const catching = (k = pick(continuations)) => under('catch', k, term(fuel - 1, xs, [...ks, k]));
    const throwing = () => {
      const targets = [...ks, ...ks, ...(closed ? [] : continuations)];
      return targets.length > 0 ? under('throw', pick(targets), any()) : catching();
    };
    const [call, beta] = [() => app(any(), any()), () => app(lambda(), value())];
    const recursion = () => app(lrec, value(), value(), pick([() => nil, list, list, value])());
    if (wantsValue) return pick([leaf, lambda, lambda, lambda, list])();
    return pick([
      leaf,
      lambda,
      lambda,
      call,
      call,
      beta,
      beta,
      beta,
      catching,
      catching,
      throwing,
      throwing,
      recursion,
      list,
    ])();
  };
  return term(depth, [], []);
}

export const untyped = (depth: number, vocabulary?: Vocabulary): fc.Arbitrary<string> =>
  fromChoices((pick) => source(buildUntyped(pick, depth, vocabulary)), 50 * depth);

export const closedUntyped = (depth: number) => untyped(depth, { ...FEW_NAMES, closed: true });

const TANGLES = [
  ...['let x = □ in □', 'let y x = □ in □', '[□, □]'],
  ...['throw a □', 'throw b □', 'catch a. □', 'catch b. □', 'catch a. λy. □', 'catch b. throw a (λx. □)', 'λy. □'],
  ...['□ x', 'x □', '□ □', '□ :: □', '(λx. x x) □', '(λx. □) y', '(λx. □) (λy. throw a y)', '(λx. catch b. □) (λy. □)'],
];

/** Binders, catches and throws around each other, far denser than in `untyped`. */
export const tangled = (depth: number, leaves = ['x', 'x', 'y']): fc.Arbitrary<string> =>
  fromChoices((pick) => {
    const term = (fuel: number): string =>
      fuel <= 0 ? pick(leaves) : `(${pick(TANGLES).replaceAll('□', () => term(fuel - pick([1, 1, 1, 3])))})`;
    return term(depth);
  }, 20 * depth);

/** `'unit'`, `[element]` or `[from, to]`. */
type Simple = 'unit' | [Simple] | [Simple, Simple];
type Context = Readonly<Record<string, Simple>>;

const NAT: Simple = ['unit'];
const SMALL_TYPES: Simple[] = ['unit', NAT, NAT, [NAT], ['unit', NAT], [NAT, NAT]];
const isArrowFree = (type: Simple): boolean => type === 'unit' || (type.length === 1 && isArrowFree(type[0]));

/** Closed terms, well typed by construction. */
export const wellTyped = (depth: number): fc.Arbitrary<string> =>
  fromChoices((pick) => {
    const term = (type: Simple, fuel: number, Γ: Context, Δ: Context): Named => {
      const part = (of: Simple) => term(of, fuel - pick([1, 1, 2]), Γ, Δ);
      const introduce = (): Named => {
        if (type === 'unit') return unit;
        if (type.length === 1) return fuel > 0 ? app(cons, part(type[0]), part(type)) : nil;
        const x = pick(FEW_NAMES.variables);
        return under('lam', x, term(type[1], fuel - 1, { ...Γ, [x]: type[0] }, Δ));
      };
      const options = [introduce];
      for (const name in Γ)
        if (JSON.stringify(Γ[name]) === JSON.stringify(type)) options.push(() => ({ kind: 'var', name }));
      if (fuel <= 0) return pick(options)();
      const call = (σ = pick(SMALL_TYPES)) => app(part([σ, type]), part(σ));
      options.push(call, call, (σ = pick(SMALL_TYPES)) =>
        app(lrec, part(type), part([σ, [[σ], [type, type]]]), part([σ])),
      );
      const catching = (k = pick(FEW_NAMES.continuations)) =>
        under('catch', k, term(type, fuel - 1, Γ, { ...Δ, [k]: type }));
      if (isArrowFree(type)) options.push(catching, catching);
      for (const k in Δ) options.push(() => under('throw', k, part(Δ[k])));
      return pick(options)();
    };
    return source(term(pick(SMALL_TYPES), depth, {}, {}));
  }, 60 * depth);

/** A term with a list of numbers by which to choose among its redexes. */
export const withChoices = <T>(terms: fc.Arbitrary<T>, count: number) =>
  fc.tuple(terms, fc.array(fc.noBias(fc.nat(5039)), { minLength: count, maxLength: count }));
