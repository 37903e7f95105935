// Keywords of other languages, which are ordinary names here.

const ADVICE: readonly (readonly [string, string])[] = [
  ['try handle except', 'set up a handler with `catch α. t`'],
  ['raise error failwith abort', 'jump out with `throw α t`'],
  ['callcc letcc shift reset', 'name the continuation with `catch α. t` and jump to it with `throw α t`'],
  ['if then else match case', 'branch on a number with `nrec`, or on a list with `lrec`'],
  ['rec letrec', 'recursion goes through `lrec` or `nrec`'],
  ['lambda fun fn function', 'write a function as `λx. t`, and a definition as `f x = t`'],
  ['def define val', 'a definition is `name parameters = term`, with no keyword'],
  ['where', 'put each definition on a line of its own, or use `let … in`'],
];

const BY_WORD = new Map(ADVICE.flatMap(([words, advice]) => words.split(' ').map((word) => [word, advice])));

export function foreignWordAdvice(word: string): string | undefined {
  // Copying from a PDF often loses this space.
  const [, keyword, name] = /^(catch|throw)(\p{sc=Greek}.{0,20})$/u.exec(word) ?? [];
  if (keyword) return `\`${word}\` is one name. Put a space in it: \`${keyword} ${name}\`.`;
  const advice = BY_WORD.get(word);
  return advice && `\`${word}\` comes from another language and is only a name here: ${advice}.`;
}
