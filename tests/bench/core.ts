// npm run bench [-- rates|graph|growth]
// The core as compiled into lib/, beside the tests' naive stepper in the same run.

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { naiveStrategies, toNaive } from '../support/naive-extended.ts';
import { caseFile } from '../support/terms.ts';
import { timeInTurns, timeOnce, timeRepeated } from './core-measure.ts';
import { EXTENDED, GROWING } from './core-workloads.ts';

const core: typeof import('../../src/library.ts') = await import('../../lib/core/index.js');

const rounded = (figure: number): string =>
  Number(figure.toPrecision(2)).toLocaleString('en', { maximumFractionDigits: 5 });

/** It is far slower, so it takes only the start of a long run. */
const NAIVE_STEPS = 2000;

function naiveRun(start): number {
  let steps = 0;
  for (let step = naiveStrategies.value(start, false); step && steps < NAIVE_STEPS; steps++)
    step = naiveStrategies.value(step.result, false);
  return steps;
}

function rates(): void {
  console.log('\nMillion single steps a second');
  for (const { term, caption } of [caseFile('speed.lc'), EXTENDED].flatMap(
    (source) => core.readProgram(source).terms,
  )) {
    // The naive stepper's numbers are unary, and too deep for it in the workloads with thousands.
    const start = /\d{3}/.test(core.printTerm(term)) ? null : toNaive(term);
    const jobs = {
      value: () => core.run(term).steps,
      blackboard: () => core.run(term, { strategy: 'blackboard' }).steps,
      textbook: () => core.run(term, { strategy: 'textbook' }).steps,
      ...(start && { naive: () => naiveRun(start) }),
    };
    if (start) assert.equal(naiveRun(start), Math.min(jobs.value(), NAIVE_STEPS));
    const times = timeInTurns(Object.values(jobs), timeRepeated, 7);
    const figures = Object.entries(jobs).map(([name, job], at) => `${name} ${rounded(job() / times[at] / 1000)}`);
    console.log(`  ${caption}: ${figures.join(', ')}`);
  }
}

function graph(): void {
  const [time] = timeInTurns([() => assert.equal(core.graphOf(core.readTerm('pred 8')).terms, 19_689)], timeOnce, 5);
  console.log(`\nThe graph of pred 8, 19,689 terms: ${rounded(time)} ms`);
}

function growth(): void {
  console.log('\nReading, typing, running and printing, and the same with ten times the work');
  for (const [name, { source, size }] of Object.entries(GROWING)) {
    const jobs = [source(size), source(10 * size)].map((text) => () => {
      const { terms, definitions } = core.readProgram(text);
      assert.equal(core.typeOf(terms[0].term, { definitions }).error, null);
      const { status, result } = core.run(terms[0].term);
      assert.equal(status, 'done');
      return core.printTerm(result, { definitions });
    });
    const [small, large] = timeInTurns(jobs, timeRepeated, 3);
    console.log(`  ${name}: ${rounded(small)} ms and ${rounded(large)} ms, ${rounded(large / small)}×`);
  }
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores; medians of CPU time`);
const wanted = process.argv.slice(2);
for (const section of [rates, graph, growth]) if (wanted.length === 0 || wanted.includes(section.name)) section();
