// The programs that the core's benchmark runs, besides tests/cases/speed.lc.

const nested = (depth: number, open: string, close = ''): string => `${open.repeat(depth)}()${close.repeat(depth)}`;

/** Programs whose work is in proportion to a size. */
export const GROWING = {
  'nested calls': { size: 8000, source: (n) => `i = λx. x; ${nested(n, 'i (', ')')}` },
  'nested catches': { size: 8000, source: (n) => nested(n, 'catch a. ') },
  'nested throws': { size: 8000, source: (n) => `catch a. ${nested(n, 'throw a (', ')')}` },
  'a sum by lrec': { size: 20_000, source: (n) => `${n} + 1` },
  'a list built and summed by recursion': {
    size: 10_000,
    source: (n) => `@language extended
upto n = if n == 0 then [] else n :: upto (n - 1)
sum l = match l with [] -> 0 | x :: rest -> x + sum rest
sum (upto ${n})`,
  },
};

export const EXTENDED = `@language extended
fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)

random n seed = if n == 0 then [] else seed % 1000 :: random (n - 1) ((seed * 75 + 74) % 65537)
insert x l = match l with
  | [] -> [x]
  | y :: rest -> if x <= y then x :: l else y :: insert x rest
sort l = match l with
  | [] -> []
  | x :: rest -> insert x (sort rest)

handle n sum = if n == 0 then sum else handle (n - 1) (sum + (try 1 + raise n with e -> e))

-- fib 22
fib 22

-- sorting 300 numbers
sort (random 300 1)

-- 10,000 handled exceptions
handle 10000 0
`;
