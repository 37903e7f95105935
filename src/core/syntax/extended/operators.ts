// The operators. This table is all that the lexer, the parser, the printer, the rules and the types know of them.

/** Tightest last. `::` groups to the right, as `&&` and `||` do, and a comparison does not group at all. */
export const LEVELS = { '||': 1, '&&': 2, comparison: 3, '::': 4, sum: 5, product: 6 } as const;

interface Notation {
  readonly level: number;
  readonly alsoWritten?: readonly string[];
}

export type Operator = Notation &
  (
    | {
        readonly kind: 'arithmetic';
        compute(n: bigint, m: bigint): bigint;
        remark?(n: bigint, m: bigint): string | false;
      }
    | { readonly kind: 'order'; compute(n: bigint, m: bigint): boolean }
    /** On any two values that are made of constructors only. */
    | { readonly kind: 'equality'; compute(areEqual: boolean): boolean }
  );

const { comparison, sum, product } = LEVELS;

export const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['+', { kind: 'arithmetic', level: sum, compute: (n, m) => n + m }],
  [
    '-',
    {
      kind: 'arithmetic',
      level: sum,
      compute: (n, m) => (n > m ? n - m : 0n),
      remark: (n, m) => n < m && 'There are no negative numbers, so subtraction stops at 0.',
    },
  ],
  ['*', { kind: 'arithmetic', level: product, compute: (n, m) => n * m }],
  [
    '/',
    {
      kind: 'arithmetic',
      level: product,
      alsoWritten: ['÷'],
      compute: (n, m) => (m === 0n ? 0n : n / m),
      remark: (n, m) => (m === 0n ? 'Dividing by 0 gives 0.' : n % m !== 0n && 'Division rounds down.'),
    },
  ],
  [
    '%',
    {
      kind: 'arithmetic',
      level: product,
      compute: (n, m) => (m === 0n ? n : n % m),
      remark: (_, m) => m === 0n && 'Dividing by 0 leaves the whole number.',
    },
  ],
  ['<', { kind: 'order', level: comparison, compute: (n, m) => n < m }],
  ['<=', { kind: 'order', level: comparison, alsoWritten: ['≤'], compute: (n, m) => n <= m }],
  ['>', { kind: 'order', level: comparison, compute: (n, m) => n > m }],
  ['>=', { kind: 'order', level: comparison, alsoWritten: ['≥'], compute: (n, m) => n >= m }],
  ['==', { kind: 'equality', level: comparison, compute: (areEqual) => areEqual }],
  ['!=', { kind: 'equality', level: comparison, alsoWritten: ['≠', '<>', '/='], compute: (areEqual) => !areEqual }],
]);

/** How tightly an infix sign binds. The paper's `::` and the prelude's `+` and `*` are in this order too. */
export const levelOf = (sign: string): number =>
  sign === '::' || sign === '&&' || sign === '||' ? LEVELS[sign] : (OPERATORS.get(sign)?.level ?? 0);

export const groupsRight = (sign: string): boolean => levelOf(sign) <= LEVELS['::'] && levelOf(sign) !== comparison;
