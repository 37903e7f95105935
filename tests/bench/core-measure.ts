// Timing and weighing for the core's benchmark.

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc.');
  // Some garbage outlives one collection, such as the values of a WeakMap.
  for (let round = 0; round < 3; round++) globalThis.gc();
}

/** CPU time includes the collector's threads, and leaves out what other programs take. */
function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timeOnce(job: () => unknown, atLeast: number): number {
  const start = cpuMilliseconds();
  let calls = 0;
  for (let batch = 1; calls === 0 || cpuMilliseconds() - start < atLeast; batch = Math.ceil(calls / 4)) {
    for (let call = 0; call < batch; call++) job();
    calls += batch;
  }
  return (cpuMilliseconds() - start) / calls;
}

/** The median milliseconds of a call of each job. They take turns, after a round that warms them up. */
export function timeInTurns(jobs: (() => unknown)[], rounds = 5, atLeast = 200): number[] {
  const table = Array.from({ length: rounds + 1 }, () => jobs.map((job) => timeOnce(job, atLeast)));
  return jobs.map((_, column) => median(table.slice(1).map((row) => row[column])));
}

/** The bytes of heap that dropping the result of a job frees. Other garbage can only add to that, so the least counts. */
export function bytesKept(job: () => unknown): number {
  const kept: unknown[] = [];
  const keep = (): number => kept.push(job());
  const sample = (): number => {
    keep();
    collectGarbage();
    const before = process.memoryUsage().heapUsed;
    kept.length = 0;
    collectGarbage();
    return before - process.memoryUsage().heapUsed;
  };
  const samples = Array.from({ length: 6 }, sample);
  // Now and then the engine still holds the result, and nothing is freed.
  return Math.min(...samples.filter((bytes) => bytes > Math.max(...samples) / 10));
}
