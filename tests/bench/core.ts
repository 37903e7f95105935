// npm run bench [-- steps|scaling|graph]
// The core as compiled into lib/, against the naive stepper of the tests in the same run.

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { naiveGraph, naiveStrategies } from '../support/naive-stepper.ts';
import { key, type Named } from '../support/naive-terms.ts';
import { caseFile, keyOf, toNamed } from '../support/terms.ts';
import { bytesKept, timeInTurns } from './core-measure.ts';

const core: typeof import('../../src/core/index.ts') = await import('../../lib/core/index.js');

const verdict = (ratio: number, isMet: boolean): string => `${ratio.toFixed(1)}×${isMet ? '' : ' (missed)'}`;

function naiveRun(start: Named): { steps: number; result: Named } {
  for (let [steps, result] = [0, start]; ; steps++) {
    const step = naiveStrategies.value(result, false);
    if (!step) return { steps, result };
    result = step.result;
  }
}

function steps(): void {
  console.log('\nMillions of steps a second (target: 10× the naive stepper)');
  for (const { term, caption } of core.readProgram(caseFile('speed.lc')).terms) {
    const named = toNamed(term);
    const [ours, theirs] = [core.run(term), naiveRun(named)];
    assert.deepEqual([ours.steps, keyOf(ours.result)], [theirs.steps, key(theirs.result)]);
    const [fast, slow] = timeInTurns([() => core.run(term), () => naiveRun(named)]);
    const rate = (milliseconds: number): string => (ours.steps / milliseconds / 1000).toFixed(2);
    console.log(`  ${caption}: core ${rate(fast)}, naive ${rate(slow)}, ${verdict(slow / fast, slow / fast >= 10)}`);
  }
}

const nested = (open: string, middle: string, close: string) => (depth: number) =>
  open.repeat(depth) + middle + close.repeat(depth);

const WORKLOADS: [string, (size: number) => string, number, number][] = [
  ['n * n', (n) => `${n} * ${n}`, 126, 400],
  ['nested calls', (depth) => `i = λx. x; ${nested('i (', '()', ')')(depth)}`, 8000, 80_000],
  ['nested binders', (depth) => `(λy. ${nested('λx. ', 'y', '')(depth)}) ()`, 8000, 80_000],
  ['nested catches', nested('catch a. ', '()', ''), 8000, 80_000],
  ['nested throws', (depth) => `catch a. ${nested('throw a (', '()', ')')(depth)}`, 8000, 80_000],
];

function scaling(): void {
  console.log('\nTen times the work (target: at most 12× the time and memory)');
  for (const [name, source, ...sizes] of WORKLOADS) {
    const sources = sizes.map(source);
    const terms = sources.map((text) => core.readTerm(text));
    const compare = (what: string, unit: string, [small, large]: number[]): string =>
      `${what} ${small.toFixed(1)} → ${large.toFixed(1)} ${unit}, ${verdict(large / small, large / small <= 12)}`;
    const whole = sources.map((text) => () => {
      const term = core.readTerm(text);
      const { result } = core.run(term);
      return [term, result, core.typeOf(term), core.printTerm(result)];
    });
    console.log(`  ${name}, ${sizes.join(' → ')}`);
    console.log(`    ${compare('run', 'ms', timeInTurns(terms.map((term) => () => core.run(term))))}`);
    console.log(`    ${compare('read, type, run and print', 'ms', timeInTurns(whole, 3))}`);
    console.log(
      `    ${compare(
        'memory kept',
        'MB',
        whole.map((job) => bytesKept(job) / 1e6),
      )}`,
    );
  }
}

function graph(): void {
  console.log('\nThe graph of pred 8 (target: 5× a naive search keyed on printed terms)');
  const sizes = new Set<number | undefined>();
  const [fast, slow] = timeInTurns(
    [
      () => sizes.add(core.graphOf(core.readTerm('pred 8')).terms),
      () => sizes.add(naiveGraph(toNamed(core.readTerm('pred 8')))?.size),
    ],
    1,
  );
  assert.deepEqual([...sizes], [19_689]);
  console.log(`  core ${Math.round(fast)} ms, naive ${Math.round(slow)} ms, ${verdict(slow / fast, slow / fast >= 5)}`);
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores; medians of CPU time`);
const wanted = process.argv.slice(2);
for (const section of [steps, scaling, graph]) if (wanted.length === 0 || wanted.includes(section.name)) section();
