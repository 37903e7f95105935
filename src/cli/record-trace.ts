// The first lines of a run and its end, as a trace.

import { isCallRule, type Run, stepsIn, walkerOn } from '../core/reduction/index.ts';
import { finish } from '../core/support/index.ts';
import { subtermAt } from '../core/syntax/index.ts';
import type { Trace, TraceEntry } from '../export/index.ts';
import type { Job } from './command.ts';

const MAX_LINES_SHOWN = 1000;
/** Each entry keeps its own copy of the way down to the redex, so deep terms allow fewer. */
const MAX_NODES_KEPT = 1_000_000;

export function recordTrace({ term: start, caption, definitions, call }: Job, { steps, result }: Run): Trace {
  const walker = walkerOn(start, call);
  const entries: TraceEntry[] = [];
  finish(walker.walk(0));
  for (let [left, kept] = [steps, 0]; left > 0; ) {
    const [term, move] = [walker.term(), walker.moveAt(walker.path())];
    if (move === null) break;
    const isFull = entries.length >= MAX_LINES_SHOWN || kept > MAX_NODES_KEPT;
    // At the step limit a move may have been cut short.
    if (stepsIn(move) > left || (isFull && stepsIn(move) < left)) {
      entries.push({ term, redexes: [], omitted: left });
      break;
    }
    entries.push({ term, redexes: [move] });
    kept += move.path.length + (isCallRule(move.rule) ? subtermAt(term, `${move.path}0`).size : 1);
    left -= finish(walker.walk(1)).steps;
  }
  return { entries: [...entries, { term: result, redexes: [] }], definitions, caption, whatIf: call.whatIf };
}
