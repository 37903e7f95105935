import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DERIVATION_PACKAGES, derivationLatex, derivationLatexBody } from '../../../src/export/derivation-latex.ts';
import { codeLatex, proseLatex } from '../../../src/export/latex/text.ts';
import { traceLatex, traceLatexBody } from '../../../src/export/trace-latex.ts';
import { SLIDES } from '../examples/opened.ts';
import { sample, traceOf, typed } from './samples.ts';

const AWKWARD = sample(`
my_f'' x₁ = λx₁' é_ü жук 变量 x'₁'². catch α₂. throw α₂ (x₁ x₁')
-- 100% \\ {$#} a_b ~^& <|> "λ" ℕ → ąę ά 😀 \`my_f'' ''a % \\ {\` \\input{x} \` ${'w'.repeat(300)}
my_f'' (λ${'W'.repeat(5000)}. ()) 3 Ωmega`);

const HUGE = [
  `${'catch a. '.repeat(5000)}()`,
  `f${' x'.repeat(5000)}`,
  `d = λx f. f x x; ${'d ('.repeat(18)}()${')'.repeat(18)}`,
  '80000',
].map(sample);

test.each([
  ["x₁'", "x_{1}{}'"],
  ['my_f', String.raw`\mathit{my\_f}`],
  ['é', String.raw`\textit{\'{e}}`],
  ['λx. x', String.raw`{\lambda}x.\ x`],
  ['β → ⊢', String.raw`{\beta}\ {\to}\ {\vdash}`],
  ['catch α', String.raw`\mathsf{catch}\ {\alpha}`],
  ['x²', 'x^{2}'],
  ['ж', String.raw`\textit{{\font\cyr=wncyr10 at 1em \cyr\char25}}`],
  ['ą', String.raw`\textit{{\fontencoding{T1}\selectfont\k{a}}}`],
  ['变', String.raw`\textit{{\scriptsize[U+53D8]}\allowbreak{}}`],
])('the code %s', (code, latex) => {
  expect(codeLatex(code, () => false)).toBe(latex);
});

test('a name that no line could hold is cut', () => {
  expect(codeLatex('W'.repeat(5000), () => false)).toBe(`\\mathit{${'W'.repeat(20)}{\\ldots}}`);
});

test.each([
  ['trace', (given) => traceLatex(traceOf(given)), 'amssymb'],
  ['derivation', (given) => derivationLatex(...typed(given)), 'amssymb,bussproofs,graphicx'],
])('a %s is a whole document, with its packages and its caption', (_, latexOf, packages) => {
  const latex = latexOf(sample('-- Just `x`.\nx'));
  expect(latex).toMatch(/^\\documentclass\{article\}\n.*\n\\endgroup\\bigskip\n\\end\{document\}\n$/s);
  expect(latex).toContain(`\\usepackage{${packages}}\n\\begin{document}\n`);
  expect(latex).toContain('\\begingroup\n{\\raggedright\\noindent Just $x$.\\par}');
});

test('a caption cannot issue a command', () => {
  expect(proseLatex('5% \\input #', () => false)).toMatch(/^5\{\\%\} \$\{\\backslash\}\$input \{\\#\}$/);
});

test('the output is ASCII, and has no parameter for a Beamer frame to refuse', () => {
  expect(traceLatex(traceOf(AWKWARD)) + derivationLatex(...typed(AWKWARD))).not.toMatch(/(?<!\\)#/);
  expect(traceLatex(traceOf(AWKWARD)) + derivationLatex(...typed(AWKWARD, () => true))).toMatch(/^[\n -~]*$/);
});

const hasPdflatex = spawnSync('kpsewhich', ['bussproofs.sty', 'lmodern.sty']).status === 0;

describe.skipIf(!hasPdflatex)('pdflatex finds no fault with', () => {
  function complaints(latex: string): string[] {
    const folder = mkdtempSync(join(tmpdir(), 'lambda-catch-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'export.tex'), latex);
    const { stdout } = spawnSync('pdflatex', ['-interaction=nonstopmode', 'export'], { cwd: folder, encoding: 'utf8' });
    expect(stdout).toContain('Output written');
    return stdout.match(/^(!|Overfull|Missing character|\*\*\*).*/gm) ?? [];
  }

  test('a whole trace', () => {
    expect(complaints(traceLatex(traceOf(AWKWARD)))).toEqual([]);
  });

  test('a whole derivation', () => {
    expect(complaints(derivationLatex(...typed(AWKWARD, () => true)))).toEqual([]);
  });

  test.skipIf(spawnSync('kpsewhich', ['beamer.cls', 'pgfmath.sty']).status !== 0)(
    'a trace and a derivation in a Beamer frame',
    () => {
      const given = sample('-- 5% of #1\ncatch a. S (throw a 1)');
      const frames = [traceLatexBody(traceOf(given)), derivationLatexBody(...typed(given))].map(
        (latex) => `\\begin{frame}{Title}\n${latex}\\end{frame}\n`,
      );
      const preamble = `\\documentclass{beamer}\\usepackage{${DERIVATION_PACKAGES}}`;
      expect(complaints(`${preamble}\\begin{document}\n${frames.join('')}\\end{document}`)).toEqual([]);
    },
  );

  test('every example, and awkward and huge terms, pasted into a handout', () => {
    const opened = [AWKWARD, ...HUGE].map((given) => derivationLatexBody(...typed(given, () => true)));
    const bodies = [...SLIDES, AWKWARD, ...HUGE].map(
      (given) => traceLatexBody(traceOf(given, 40)) + derivationLatexBody(...typed(given)),
    );
    const preamble = `\\documentclass[12pt]{article}\\usepackage{${DERIVATION_PACKAGES}}`;
    expect(complaints(`${preamble}\\begin{document}\n${[...bodies, ...opened].join('')}\\end{document}`)).toEqual([]);
  });
});
