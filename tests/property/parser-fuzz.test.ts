import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equal } from '../../src/core/syntax/equality.ts';
import { typeOf } from '../../src/teaching/explaining/type-of.ts';
import { printTerm } from '../../src/text/printing/print.ts';
import { decodeSource } from '../../src/text/reading/decode.ts';
import { placeOf, ReadError } from '../../src/text/reading/errors.ts';
import { readProgram, readTerm } from '../../src/text/reading/program.ts';
import { forAll } from '../support/arbitraries.ts';
import { caseRows, REPAIRED_F } from '../support/terms.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 8000);
const NO_TIMEOUT = 0;

const PIECES = [
  ...String.raw`x y f a 0 12 ( ) [ ] ( ) \ λ . . , ; : :: = := -> => + * let in catch throw lrec fun fn lambda nil N 'a ''a ⊤`.split(
    ' ',
  ),
  ...String.raw`(+) (::) -- # // $ ~ { } _ _{1} \, \( \) \\ & \lambda \alpha \mathsf{catch} \to \left 𝜆 𝑥 ’ ₁ · – (* *) {- -} /* */`.split(
    ' ',
  ),
  ...[' ', ' ', ' ', '\n', '\n', '\n  ', '\r', '\t', '\u200b', '\ufeff', '\u0301', '\ud835', '\0', '\u2028'],
];
const piece = fc.noBias(fc.constantFrom(...PIECES));
const soup = fc
  .tuple(fc.array(piece, { maxLength: 14, size: 'max' }), fc.constantFrom('', ' '))
  .map(([pieces, gap]) => pieces.join(gap));
const seeds = [
  ...caseRows<{ source: string }>('inputs.jsonl').map((row) => row.source),
  `F : [N] -> N\n${REPAIRED_F}\n(F : 'a) [1]`,
];
const damaged = fc
  .tuple(
    fc.noBias(fc.constantFrom(...seeds)),
    fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.nat(3), piece), { minLength: 1, maxLength: 3 }),
  )
  .map(([seed, edits]) =>
    edits.reduce(
      (text, [at, cut, added]) =>
        text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + cut),
      seed,
    ),
  );

function expectResultOrPlacedError(source: string): void {
  let program: ReturnType<typeof readProgram>;
  try {
    program = readProgram(source);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const { span, line, column, message } = error;
    expect(0 <= span.from && span.from <= span.to && span.to <= source.length).toBe(true);
    expect({ line, column }).toEqual(placeOf(source, span.from));
    expect(message).not.toMatch(/undefined|\[object/);
    return;
  }
  const { terms, definitions } = program;
  for (const { term } of terms.filter((item) => item.term.size < 5000)) {
    expect(equal(readTerm(printTerm(term, { definitions, style: 'ascii' }), definitions), term)).toBe(true);
    expect(Object.values(typeOf(term, { definitions })).filter((part) => part === null)).toHaveLength(1);
  }
}

test(
  'any text ends in a result or a placed error',
  () => forAll(RUNS, fc.oneof(soup, soup, damaged, damaged, fc.string({ unit: 'binary' })), expectResultOrPlacedError),
  NO_TIMEOUT,
);

test(
  'any bytes end in a result or a placed error',
  () =>
    forAll(RUNS / 10, fc.uint8Array(), (bytes) => {
      let text: string;
      try {
        text = decodeSource(bytes);
      } catch (error) {
        return expect(error).toBeInstanceOf(ReadError);
      }
      expectResultOrPlacedError(text);
    }),
  NO_TIMEOUT,
);
