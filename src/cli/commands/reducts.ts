// `reducts`: every term that is one step away.

import { contractIfSmall, firstRedexes, type Redex, redexes } from '../../core/reduction/index.ts';
import { sizeLimitMessage } from '../../core/support/index.ts';
import { isExtended, type Term } from '../../core/syntax/index.ts';
import { ruleLabel } from '../../teaching/index.ts';
import type { Command, Job, Limit } from '../command.ts';
import { jsonList, jsonTerm, writeJsonLine } from '../json.ts';
import { write } from '../output.ts';
import { brief, writeHeading, writeSentences } from '../people.ts';

const MAX_LISTED = 200;

type Contract = (redex: Redex) => Term | null;

function writeAsJson(job: Job, contract: Contract): void {
  const reducts = jsonList((add) => {
    for (const redex of redexes(job.term, job.call.whatIf)) {
      add({ rule: redex.rule, term: jsonTerm(contract(redex), job) });
    }
  });
  writeJsonLine({ reducts });
}

function writeForPeople(job: Job, contract: Contract): void {
  writeHeading(job);
  const found = firstRedexes(job.term, job.call.whatIf, MAX_LISTED + 1);
  for (const redex of found.slice(0, MAX_LISTED)) {
    const reduct = contract(redex);
    write(`  →${ruleLabel(redex.rule).padEnd(6)} ${reduct ? brief(reduct, job, redex.path) : '(too large)'}\n`);
  }
  if (found.length === 0) writeSentences('No reducts: this is a normal form.');
  if (found.length > MAX_LISTED) writeSentences(`These are the first ${MAX_LISTED}. --json lists them all.`);
}

export const command: Command = {
  answer(job) {
    let limit: Limit = null;
    const contract: Contract = (redex) => {
      const step = contractIfSmall(job.term, redex, job.call.whatIf);
      if (step === null) limit = sizeLimitMessage(isExtended(job.definitions));
      return step?.result ?? null;
    };
    (job.call.output === 'json' ? writeAsJson : writeForPeople)(job, contract);
    return limit;
  },
};
