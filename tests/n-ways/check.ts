// npm run n-ways -- FOLDER
// Normalizes the terms of Stephanie Weirich's lambda-n-ways: the nth term of X.lam must reach the nth of X.nf.lam.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { equal, readProgram, run } from '../../src/library.ts';
import { decodeSource } from '../../src/text/reading/decode.ts';

const KNOWN_STEPS: Record<string, number> = { 'lennart.lam': 119_697 };

const folder = process.argv[2];
if (!folder) {
  console.error('Usage: npm run n-ways -- FOLDER');
  process.exit(2);
}

const termsIn = (file: string) => readProgram(decodeSource(readFileSync(join(folder, file)))).terms;

let [checked, faults] = [0, 0];
function fault(message: string): void {
  console.error(message);
  faults++;
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('.lam') && !name.endsWith('.nf.lam'))) {
  const start = performance.now();
  const [terms, normalForms] = [termsIn(file), termsIn(file.replace(/lam$/, 'nf.lam'))];
  if (terms.length !== normalForms.length)
    fault(`${file}: ${terms.length} terms for ${normalForms.length} normal forms`);
  let total = 0;
  for (const [place, normalForm] of normalForms.slice(0, terms.length).entries()) {
    const { status, steps, result } = run(terms[place].term, { strategy: 'normal', whatIf: { anyBeta: true } });
    if (!equal(result, normalForm.term)) fault(`${file}: term ${place + 1} misses its normal form (${status})`);
    total += steps;
    checked++;
  }
  if (total !== (KNOWN_STEPS[file] ?? total)) fault(`${file}: ${total} steps, not ${KNOWN_STEPS[file]}`);
  console.log(`${file}: ${terms.length} terms, ${total} steps, ${Math.round(performance.now() - start)} ms`);
}
if (checked === 0) fault(`${folder} holds no terms.`);
console.log(`${checked} terms checked, ${faults} faults.`);
process.exitCode = faults === 0 ? 0 : 1;
