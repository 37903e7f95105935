// Timing for the core's benchmark.

type Job = () => unknown;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** CPU time includes the collector's threads, and leaves out what other programs take. */
function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The milliseconds of one call of a short job, from calls that take at least so many together. */
export function timeRepeated(job: Job, atLeast = 100): number {
  const start = cpuMilliseconds();
  let calls = 0;
  for (let batch = 1; calls === 0 || cpuMilliseconds() - start < atLeast; batch = Math.ceil(calls / 4)) {
    for (let call = 0; call < batch; call++) job();
    calls += batch;
  }
  return (cpuMilliseconds() - start) / calls;
}

/**
 * A long job must not pay for the garbage of the one before it. A short one is not timed so, since a full collection
 * also drops optimised code, and compiling that again would be much of its time.
 */
export function timeOnce(job: Job): number {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc.');
  // The second waits for the threads that sweep up after the first.
  globalThis.gc();
  globalThis.gc();
  return timeRepeated(job, 0);
}

/** The median milliseconds of a call of each job. They take turns, after a round that warms them up. */
export function timeInTurns(jobs: Job[], time: (job: Job) => number, rounds: number): number[] {
  const table = Array.from({ length: rounds + 1 }, () => jobs.map((job) => time(job)));
  return jobs.map((_, column) => median(table.slice(1).map((row) => row[column])));
}
