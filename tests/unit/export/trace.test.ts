import { expect, test } from 'vitest';
import { traceLatex } from '../../../src/export/trace-latex.ts';
import { traceText } from '../../../src/export/trace-text.ts';
import { develop, redexes } from '../../../src/library.ts';
import { sample, traceOf } from './samples.ts';

test('a redex inside a folded name is unfolded and underlined', () => {
  const trace = traceOf(sample('I = \\x. x; one = S (I 0)\n-- Inside.\n[one]'));
  expect(traceText(trace).split('\n')).toEqual([
    '-- Inside.',
    '0         [S (I 0)]',
    '             ‾‾‾‾‾',
    '1 →β      [1]',
    '',
  ]);
  expect(traceLatex(trace)).toContain(String.raw`\underline{\vphantom{(}(\mathsf{I}\ 0)}`);
});

test('a parallel step underlines each of its redexes, nested or hidden', () => {
  const given = sample('I = \\x. x; K = \\y. I y; [I (\\z. I z), K]');
  const entries = [
    { term: given.term, redexes: [...redexes(given.term)], parallel: true },
    { term: develop(given.term), redexes: [] },
  ];
  expect(traceText({ ...given, entries }).split('\n')).toEqual([
    '0         [I (λz. I z), λy. I y]',
    '                  ‾‾‾',
    '           ‾‾‾‾‾‾‾‾‾‾‾      ‾‾‾',
    '1 ⇒       [λz. z, λy. y]',
    '',
  ]);
});

test('a gap is counted, and a what-if switch is named', () => {
  const given = sample('()');
  const entry = { term: given.term, redexes: [] };
  const trace = { ...given, whatIf: { anyBeta: true }, entries: [{ ...entry, omitted: 1200 }, entry] };
  for (const text of [traceText(trace), traceLatex(trace)]) expect(text).toMatch(/any-beta.*1,200 steps left out/s);
  expect(traceText(trace)).toContain('1200 ↠');
});

test('a huge term is elided around its redex, in lines that fit', () => {
  const lines = traceText(traceOf(sample(`${'S ('.repeat(80_000)}catch a. 7${')'.repeat(80_000)}`))).split('\n');
  expect(lines.length).toBeLessThan(60);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines.join('\n')).toMatch(/catch a\.[\s‾]+7/);
});

/** What is set in math mode, line by line. */
const formulasOf = (source: string): string[][] =>
  traceLatex(traceOf(sample(source)))
    .split('\n')
    .filter((line) => line.includes('\\mbox'))
    .map((line) => [...line.matchAll(/\$(.*?)\$/g)].map(([, formula]) => formula));

test('in LaTeX each line has its arrow, its rule and its term', () => {
  expect(formulasOf('catch a. (λx. x) 1')).toEqual([
    ['', String.raw`\mathsf{catch}\ a.\ \underline{\vphantom{(}({\lambda}x.\ x)\ 1}`],
    [String.raw`{\to}_{\mathsf{{\beta}}}`, String.raw`\underline{\vphantom{(}\mathsf{catch}\ a.\ 1}`],
    [String.raw`{\to}_{\mathsf{catch3}}`, '1'],
  ]);
});

test('in LaTeX a wide term goes on in an indented line', () => {
  const [a, b] = ['a', 'b'].map((letter) => letter.repeat(30));
  expect(formulasOf(`f ${a} ${b}`)).toEqual([['', `f\\ \\mathit{${a}}`], [`\\hspace{0.90em}\\mathit{${b}}`]]);
});
