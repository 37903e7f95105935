import { expect, test } from 'vitest';
import { derivationLatex } from '../../../src/export/derivation-latex.ts';
import { type Proof, proofOf } from '../../../src/export/proof.ts';
import { typePrinter } from '../../../src/text/printing/print-type.ts';
import { sample, typed } from './samples.ts';

const linesOf = ({ conclusion, rule, premises }: Proof): string[] => [
  rule ? `${conclusion}  by ${rule}` : conclusion,
  ...premises.flatMap(linesOf),
];

function outline(source: string, isOpen?: () => boolean): string[] {
  const { proof, legend } = proofOf(...typed(sample(source), isOpen), typePrinter());
  return [...linesOf(proof), ...legend];
}

test('judgements have their contexts, a rule name and the side conditions', () => {
  expect(outline('λx. catch α. throw α (S x)')).toEqual([
    '⊢ λx. catch α. throw α (S x) : ℕ → ℕ  by abs',
    'x : ℕ ⊢ catch α. throw α (S x) : ℕ  by catch',
    'x : ℕ; α : ℕ ⊢ throw α (S x) : ℕ  by throw',
    'x : ℕ; α : ℕ ⊢ S x : ℕ  by app',
    'x : ℕ; α : ℕ ⊢ S : ℕ → ℕ  by def',
    'x : ℕ; α : ℕ ⊢ x : ℕ  by var',
    'x : ℕ ∈ Γ',
    'α : ℕ ∈ Δ',
  ]);
});

test('in LaTeX the premises come in order, and then their rule and its conclusion', () => {
  const lines = derivationLatex(...typed(sample('S x'))).split('\n');
  const [nat, assumed] = [String.raw`{\mathbb{N}}`, String.raw`x\ {:}\ {\mathbb{N}}\ {\vdash}`];
  expect(lines.filter((line) => /AxiomC|InfC|DisplayProof/.test(line))).toEqual([
    String.raw`\AxiomC{}`,
    String.raw`\RightLabel{\scriptsize\textsf{def}}\UnaryInfC{$${assumed}\ \mathsf{S}\ {:}\ ${nat}\ {\to}\ ${nat}$}`,
    String.raw`\AxiomC{$x\ {:}\ ${nat}\ {\in}\ {\Gamma}$}`,
    String.raw`\RightLabel{\scriptsize\textsf{var}}\UnaryInfC{$${assumed}\ x\ {:}\ ${nat}$}`,
    String.raw`\RightLabel{\scriptsize\textsf{app}}\BinaryInfC{$${assumed}\ \mathsf{S}\ x\ {:}\ ${nat}$}`,
    String.raw`\sbox0{\bottomAlignProof\DisplayProof}\showproof`,
  ]);
});

test('names and numerals open on request', () => {
  expect(outline('1')).toEqual(['⊢ 1 : ℕ  by num']);
  expect(outline('1', () => true)).toContain('⊢ () : ⊤  by unit');
});

test('a long context gets a name, and no binder in it hides a free name', () => {
  expect(outline('K = y; λy. K', () => true)).toEqual([
    "y : 'a ⊢ λy'. y : 'b → 'a  by abs",
    "Γ₁ ⊢ y : 'a  by var",
    "y : 'a ∈ Γ₁",
    "Γ₁ = y : 'a, y' : 'b",
  ]);
});

test('an ill-typed term is derived up to the rule that fails, inside a name too', () => {
  const source = 'bad = λx. () x; λy. bad';
  expect(outline(source)).toContainEqual(expect.stringMatching(/⊢ \(\) x : \? {2}by app$/));
  expect(derivationLatex(...typed(sample(source)))).toMatch(/app \\textbf\{fails\}.*No type\./s);
});

test('a wide derivation is cut into parts, each drawn once', () => {
  const latex = derivationLatex(...typed(sample('pred 3'), () => true));
  const numbers = (pattern: RegExp) => [...latex.matchAll(pattern)].map(([, number]) => number);
  const used = numbers(/\\AxiomC\{\$\S*mathcal\{D\}+_\{(\d+)/g);
  expect(used.length).toBeGreaterThan(1);
  expect(numbers(/\\sbox0\{\$\S*mathcal\{D\}+_\{(\d+)/g)).toEqual(used);
});

test('the derivation of a huge term is bounded', () => {
  expect(outline('80000', () => true).length).toBeLessThan(400);
});

test.each([1, 2, 6])('a match of %i arms uses up exactly the proofs that it stacks', (arms) => {
  const source = `@language extended\nmatch 1 with ${Array.from({ length: arms - 1 }, (_, at) => `${at} -> 1 | `).join('')}_ -> 0`;
  const latex = derivationLatex(...typed(sample(source)));
  const count = (pattern) => latex.match(pattern)?.length ?? 0;
  expect(count(/\\AxiomC/g) - count(/BinaryInfC/g) - 2 * count(/TrinaryInfC/g)).toBe(count(/\\DisplayProof/g));
});
