// Timing for the core's benchmark.

type Job = () => unknown;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** CPU time includes the collector's threads, and leaves out what other programs take. */
function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The milliseconds of one call, from calls that take at least so many together. */
export function timeOnce(job: Job, atLeast = 0): number {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc.');
  // Or a job would pay for the garbage of the one before it.
  globalThis.gc();
  const start = cpuMilliseconds();
  let calls = 0;
  for (let batch = 1; calls === 0 || cpuMilliseconds() - start < atLeast; batch = Math.ceil(calls / 4)) {
    for (let call = 0; call < batch; call++) job();
    calls += batch;
  }
  return (cpuMilliseconds() - start) / calls;
}

/** The median milliseconds of a call of each job. They take turns, after a round that warms them up. */
export function timeInTurns(jobs: Job[], rounds = 5, atLeast = 150): number[] {
  const table = Array.from({ length: rounds + 1 }, () => jobs.map((job) => timeOnce(job, atLeast)));
  return jobs.map((_, column) => median(table.slice(1).map((row) => row[column])));
}
