// npm run bench [-- steps|graph|text|deep]
// The core as compiled into lib/, beside release 1.0 in the same run.

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { caseFile } from '../support/terms.ts';
import { timeInTurns, timeOnce } from './core-measure.ts';
import { DEEP, EXTENDED } from './core-workloads.ts';
import { builtRelease } from './release.ts';

type Core = typeof import('../../src/core/index.ts');

const core: Core = await import('../../lib/core/index.js');
const release: Core = await import(pathToFileURL(join(builtRelease(), 'lib/core/index.js')).href);
const both = [core, release];

const verdict = (ratio: number, isMet: boolean): string => `${ratio.toFixed(2)}×, ${isMet ? 'met' : 'MISSED'}`;

function compareTimes(name: string, [now, before]: number[], atMost: number): void {
  const time = (milliseconds: number): string => `${Number(milliseconds.toPrecision(3))} ms`;
  console.log(`  ${name}: ${time(now)}, 1.0 ${time(before)}, ${verdict(now / before, now / before <= atMost)}`);
}

function compareRates(name: string, rate: number, baseline: number): void {
  const ratio = rate / baseline;
  console.log(`  ${name}: ${rate.toFixed(2)} against ${baseline.toFixed(2)}, ${verdict(ratio, ratio >= 0.5)}`);
}

/** Rates are in millions of single steps a second. */
function timeRuns(source: string, isInRelease: boolean) {
  const oldTerms = isInRelease ? release.readProgram(source).terms : [];
  return core.readProgram(source).terms.map(({ term, caption }, at) => {
    const jobs = [() => core.run(term), () => core.run(term, { strategy: 'blackboard' })];
    if (isInRelease) jobs.push(() => release.run(oldTerms[at].term));
    const runs = jobs.map((job) => job());
    for (const { status } of runs) assert.equal(status, 'done');
    if (isInRelease) assert.equal(runs[0].steps, runs[2].steps);
    const times = timeInTurns(jobs);
    const [value, blackboard] = runs.map((run, column) => run.steps / times[column] / 1000);
    return { caption, value, blackboard, times: [times[0], times[2]] };
  });
}

function steps(): void {
  const [pure, extended] = [timeRuns(caseFile('speed.lc'), true), timeRuns(EXTENDED, false)];
  console.log('\nThe terms of speed.lc (target: at most 1.1× the time of 1.0)');
  for (const { caption, times } of pure) compareTimes(caption, times, 1.1);
  console.log('\nThe extended language, in million steps a second (target: 0.5× the slowest term of speed.lc)');
  const slowest = Math.min(...pure.map(({ value }) => value));
  for (const { caption, value } of extended) compareRates(caption, value, slowest);
  console.log('\n`blackboard`, in million single steps a second (target: 0.5× `value`)');
  for (const { caption, value, blackboard } of [...pure, ...extended]) compareRates(caption, blackboard, value);
}

function graph(): void {
  console.log('\nA whole graph (target: at most 1.1× the time of 1.0)');
  const jobs = both.map((lib) => () => assert.equal(lib.graphOf(lib.readTerm('pred 8')).terms, 19_689));
  compareTimes('pred 8', timeInTurns(jobs, 3), 1.1);
}

function text(): void {
  console.log('\nReading, typing and printing (target: at most 0.5× the time of 1.0)');
  const jobs = both.map((lib) => () => {
    const term = lib.readTerm(DEEP.calls);
    return [lib.typeOf(term), lib.printTerm(term)];
  });
  compareTimes('80,000 nested calls', timeInTurns(jobs), 0.5);
}

function deep(): void {
  console.log('\nA graph until it meets a limit, timed once (target: at most 0.25× the time of 1.0)');
  for (const [name, source] of Object.entries(DEEP)) {
    const times = both.map((lib) => {
      const term = lib.readTerm(source);
      return timeOnce(() => assert.equal(lib.graphOf(term).complete, false));
    });
    compareTimes(`80,000 nested ${name}`, times, 0.25);
  }
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores; medians of CPU time`);
const wanted = process.argv.slice(2);
for (const section of [steps, graph, text, deep]) if (wanted.length === 0 || wanted.includes(section.name)) section();
