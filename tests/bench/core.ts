// npm run bench [-- pure|graph|rates|text|deep]
// The core as compiled into lib/, beside release 1.0 in the same run.

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Strategy, Term } from '../../src/core/index.ts';
import { caseFile } from '../support/terms.ts';
import { timeInTurns, timeOnce, timeRepeated } from './core-measure.ts';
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

const termsOf = (lib: Core, source: string) => lib.readProgram(source).terms;

function runOf(lib: Core, term: Term, strategy: Strategy) {
  const job = () => lib.run(term, { strategy });
  const { status, steps } = job();
  assert.equal(status, 'done');
  return { job, steps, time: 0 };
}

/** In millions of single steps a second. */
const rateOf = ({ steps, time }: ReturnType<typeof runOf>): number => steps / time / 1000;

/** All take turns together, so that a slow spell of the machine does not favour some. */
function timeRuns(runs: ReturnType<typeof runOf>[]): void {
  const jobs = runs.map(({ job }) => job);
  for (const [at, time] of timeInTurns(jobs, timeRepeated, 11).entries()) runs[at].time = time;
}

/** Timed before and after `rates`: once the engine has met the extended language's nodes, it compiles other code. */
function pure(): void {
  console.log('\nThe terms of speed.lc (target: at most 1.1× the time of 1.0)');
  const [terms, oldTerms] = both.map((lib) => termsOf(lib, caseFile('speed.lc')));
  const pairs = terms.map(({ term }, at) => [runOf(core, term, 'value'), runOf(release, oldTerms[at].term, 'value')]);
  timeRuns(pairs.flat());
  for (const [at, [now, before]] of pairs.entries()) {
    assert.equal(now.steps, before.steps);
    compareTimes(terms[at].caption, [now.time, before.time], 1.1);
  }
}

function rates(): void {
  const [paper, extended] = [caseFile('speed.lc'), EXTENDED].map((source) =>
    termsOf(core, source).map(({ term, caption }) => ({
      caption,
      value: runOf(core, term, 'value'),
      blackboard: runOf(core, term, 'blackboard'),
    })),
  );
  timeRuns([...paper, ...extended].flatMap(({ value, blackboard }) => [value, blackboard]));
  console.log('\nThe extended language, in million steps a second (target: 0.5× the slowest term of speed.lc)');
  const slowest = Math.min(...paper.map(({ value }) => rateOf(value)));
  for (const { caption, value } of extended) compareRates(caption, rateOf(value), slowest);
  console.log('\n`blackboard`, in million single steps a second (target: 0.5× `value`)');
  for (const { caption, value, blackboard } of [...paper, ...extended])
    compareRates(caption, rateOf(blackboard), rateOf(value));
}

function graph(): void {
  console.log('\nA whole graph (target: at most 1.1× the time of 1.0)');
  const jobs = both.map((lib) => () => assert.equal(lib.graphOf(lib.readTerm('pred 8')).terms, 19_689));
  compareTimes('pred 8', timeInTurns(jobs, timeOnce, 5), 1.1);
}

function text(): void {
  console.log('\nReading, typing and printing (target: at most 0.5× the time of 1.0)');
  const jobs = both.map((lib) => () => {
    const [{ term }] = lib.readProgram(DEEP.calls).terms;
    return [lib.typeOf(term), lib.printTerm(term)];
  });
  compareTimes('80,000 nested calls', timeInTurns(jobs, timeOnce, 5), 0.5);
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
for (const section of [pure, graph, rates, pure, text, deep])
  if (wanted.length === 0 || wanted.includes(section.name)) section();
