// The definitions that every program starts with (Definition 2.8, Examples 2.10 and 2.11).
// Links record positions inside these terms, so a released entry never changes.

export const PRELUDE_SOURCE = `
nil = []
cons = (::)
S = (::) ()

nrec : 'a → (ℕ → 'a → 'a) → ℕ → 'a
nrec = λr s. lrec r (λ_. s)

pred : ℕ → ℕ
pred = λn. catch α. nrec 0 (λx. throw α x) n

(+) : ℕ → ℕ → ℕ
(+) = λn m. nrec m (λ_ y. S y) n

(*) : ℕ → ℕ → ℕ
(*) = λn m. nrec 0 (λ_ y. m + y) n
`;
