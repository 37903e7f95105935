// The first steps of a run and its end, as a trace.

import { Machine } from '../core/reduction/machine.ts';
import type { Run } from '../core/reduction/run.ts';
import type { Trace, TraceEntry } from '../export/trace.ts';
import type { Job } from './command.ts';

const MAX_STEPS_SHOWN = 1000;
/** Each entry keeps its own copy of the way down to the redex, so deep terms allow fewer. */
const MAX_NODES_KEPT = 1_000_000;

export function recordTrace({ term, caption, definitions, call }: Job, { steps, result }: Run): Trace {
  const { strategy, whatIf } = call;
  const machine = new Machine(term, strategy, whatIf);
  const entries: TraceEntry[] = [];
  let kept = 0;
  for (let redex = machine.redex(); redex && entries.length < steps; redex = machine.redex()) {
    const omitted = steps - entries.length;
    if (omitted > 1 && (entries.length >= MAX_STEPS_SHOWN || kept > MAX_NODES_KEPT)) {
      entries.push({ term: machine.term(), redexes: [], omitted });
      break;
    }
    entries.push({ term: machine.term(), redexes: [redex] });
    kept += redex.path.length + machine.weight();
    machine.step();
  }
  return { entries: [...entries, { term: result, redexes: [] }], definitions, caption, whatIf };
}
