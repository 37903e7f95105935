// The programs that the core's benchmark runs, besides tests/cases/speed.lc.

const nested = (open: string, close = ''): string => `${open.repeat(80_000)}()${close.repeat(80_000)}`;

export const DEEP = {
  calls: `i = λx. x; ${nested('i (', ')')}`,
  catches: nested('catch a. '),
  throws: `catch a. ${nested('throw a (', ')')}`,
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
