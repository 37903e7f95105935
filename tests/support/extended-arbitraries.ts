// Seeded random terms of the extended language, as text. They draw on few names, so that capture is common.

import { readProgram } from '../../src/library.ts';
import { fromChoices } from './arbitraries.ts';

export const { definitions: EXTENDED } = readProgram(`@language extended
data Tree 'a = Leaf | Node (Tree 'a) 'a (Tree 'a)
even n = match n with 0 -> true | S m -> odd m
odd n = match n with 0 -> false | S m -> even m`);

const PATTERNS = [
  'x',
  '_',
  '0',
  '2',
  'S y',
  '[]',
  'x :: y',
  '[x]',
  '(x, y)',
  '(0, x, _)',
  'true',
  'inl x',
  'inr (S x)',
  'Leaf',
  'Node x 1 y',
];
const LEAVES = ['x', 'x', 'y', '0', '1', '2', '[]', '()', 'true', 'false', 'Leaf', 'even', '[(), ()]', 'fst'];
const VALUES = [
  'λx. □',
  'λ(x, y). □',
  'rec y x. □',
  '(◇, ◇)',
  '(◇, ◇, ◇)',
  '◇ :: ◇',
  '[◇]',
  'inl ◇',
  'inr ◇',
  'S ◇',
  'Node ◇ ◇ ◇',
  '(+) ◇',
];
const FORMS = [
  ...[
    '□ □',
    '(λx. □) ◇',
    '(λx y. □) □ □',
    '(rec y x. □) ◇',
    '(rec x y x. □) ◇ □',
    'λy. □',
    '(□, □, □)',
    '[□, □]',
    'lrec ◇ ◇ ◇',
  ],
  ...[
    'let x = □ in □',
    'let rec y x = □ in □',
    'let rec y (x, _) = □ in y ◇',
    'let (x, y) = □ in □',
    'let x y (_, x) = □ in □',
  ],
  ...[
    'if □ then □ else □',
    'if true then □ else □',
    '□ && □',
    'false || □',
    '□ + □',
    '2 - ◇',
    '◇ * 2',
    '◇ / ◇',
    '2 % ◇',
    '◇ < ◇',
    '1 <= ◇',
    '◇ > 1',
    '◇ == ◇',
    '□ != □',
  ],
  ...[
    'match ◇ with ○ -> □ | ○ -> □',
    'match ◇ with ○ -> □ | ○ -> □ | x -> □',
    'match □ with ○ -> □',
    'match (◇, ◇) with (0, 0) -> □ | (x, y) -> □',
  ],
  ...[
    'raise ◇',
    'raise ◇',
    'raise □',
    'try □ with ○ -> □',
    'try raise ◇ with ○ -> □ | ○ -> □',
    'try throw a □ with x -> □',
  ],
  ...['catch a. □', 'catch b. □', 'throw a □', 'throw b ◇', 'catch a. raise (λx. □)'],
];

/** □ is a term, ◇ most often a value, and ○ a pattern. */
export const extendedUntyped = (depth: number) =>
  fromChoices((pick) => {
    const from = (forms, fuel) =>
      fuel <= 0
        ? pick(LEAVES)
        : `(${pick(forms).replace(/[□◇○]/g, (hole) =>
            hole === '○'
              ? pick(PATTERNS)
              : hole === '□'
                ? from(FORMS, fuel - pick([1, 1, 2]))
                : from(VALUES, fuel - pick([9, 9, 1])),
          )})`;
    return from(FORMS, depth);
  }, 70 * depth);

/** For each type, its leaves and the forms that give it. `{T}` is a term of a type, and `{T x:U}` one with x bound. */
const TYPED = {
  nat: [
    ['0', '2', '1'],
    ['{nat} + {nat}', '{nat} - {nat}', '{nat} % {nat}', '{fun} {nat}', 'fst {pair}', 'S {nat}'],
  ],
  bool: [
    ['true', 'false'],
    ['{nat} < {nat}', '{pair} == {pair}', '{bool} && {bool}', '{bool} || {bool}', 'even {nat}'],
  ],
  pair: [['(1, true)'], ['({nat}, {bool})']],
  tree: [['Leaf'], ['Node {tree} {nat} {tree}']],
  fun: [
    ['pred', '(+) 1'],
    ['λx. {nat x:nat}', 'rec f x. match x with 0 -> {nat x:nat} | S y -> f y + {nat x:nat y:nat}'],
  ],
};
const AT_ANY_TYPE = [
  'if {bool} then {T} else {T}',
  'match {tree} with Leaf -> {T} | Node x 0 _ -> {T x:tree} | Node _ (S y) x -> {T x:tree y:nat}',
  'let (y, x) = {pair} in {T x:bool y:nat}',
  'let x = {fun} in {T x:fun}',
  'raise {nat}',
  'try {T} with 0 -> {T} | 2 -> {T}',
  'try {T} with y -> {T y:nat}',
];

/** Closed terms, well typed by construction. */
export const extendedTyped = (depth: number) =>
  fromChoices((pick) => {
    const term = (type, fuel, Γ) => {
      const named = (test) => Object.keys(Γ).filter(test);
      const leaves = [...TYPED[type][0], ...named((name) => name !== 'k' && Γ[name] === type)];
      if (fuel <= 0) return `(${pick(leaves)})`;
      const control = [
        ...(type === 'fun' ? [] : ['catch k. {T k:T}', 'catch k. {T k:T}']),
        ...(Γ.k ? [`throw k {${Γ.k}}`, `throw k {${Γ.k}}`] : []),
      ];
      const form = pick([...TYPED[type][1], ...AT_ANY_TYPE, ...control]).replace(/\bT\b/g, type);
      return `(${form.replace(/\{(.*?)\}/g, (_, hole) => {
        const [wanted, ...bound] = hole.split(' ');
        return term(wanted, fuel - pick([1, 1, 2]), { ...Γ, ...Object.fromEntries(bound.map((it) => it.split(':'))) });
      })})`;
    };
    return term(pick(Object.keys(TYPED)), depth, {});
  }, 70 * depth);
