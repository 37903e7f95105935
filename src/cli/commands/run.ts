// `run`: reduction by a strategy.

import { type Run, runAtPace } from '../../core/reduction/index.ts';
import { counted, finish, sizeLimitMessage } from '../../core/support/index.ts';
import { isExtended } from '../../core/syntax/index.ts';
import { DOCUMENT_END, documentStart, TRACE_PACKAGES, traceLatexBody, traceText } from '../../export/index.ts';
import { explainOutcome, firstSurprise, OUTCOME_LABELS, Quoter } from '../../teaching/index.ts';
import type { Command, Job, Limit } from '../command.ts';
import { jsonList, jsonTerm, writeJsonLine } from '../json.ts';
import { write } from '../output.ts';
import { brief, writeHeading, writeSentences, writeTerm } from '../people.ts';
import { programPart } from '../program-part.ts';
import { recordTrace } from '../record-trace.ts';

function writeAsJson(job: Job, { status, steps, moves, result }: Run): void {
  const { term, call } = job;
  // Running again for the rules and the lines takes no memory, however many there are.
  const rules = call.trace ? jsonList((onStep) => runAtPace(term, { ...call, onStep })) : undefined;
  const lines =
    call.trace && moves !== undefined
      ? jsonList((add) => runAtPace(term, { ...call, onLine: (line) => add(jsonTerm(line, job)) }))
      : undefined;
  writeJsonLine({ status, steps, moves, result: jsonTerm(status === 'size-limit' ? null : result, job), rules, lines });
}

function endInWords({ term, definitions, call }: Job, { status, steps, moves, result }: Run): string {
  const length =
    moves === undefined ? counted(steps, 'step') : `${counted(moves, 'move')} of ${counted(steps, 'step')}`;
  if (status !== 'done') return `Stopped after ${length}.`;
  const { kind, text, isKnown, unentered, blockedBeta } = explainOutcome(
    Quoter.of(result, definitions),
    call.whatIf,
    call.strategy,
  );
  return [
    `Reached ${OUTCOME_LABELS[kind]} in ${length}.`,
    kind !== 'value' || isKnown || unentered || blockedBeta !== null ? text : '',
    isExtended(definitions) && finish(firstSurprise(term, call.strategy, call.whatIf, steps)),
    unentered ? 'To go on, use --strategy full.' : '',
    blockedBeta === null ? '' : 'To contract it anyway, use --what-if any-beta.',
  ]
    .filter(Boolean)
    .join(' ');
}

function writeForPeople(job: Job, outcome: Run): void {
  if (job.call.trace) write(traceText(recordTrace(job, outcome), false));
  else {
    writeHeading(job);
    if (outcome.status === 'done') writeTerm('↠', outcome.result, job);
    else write(`  ↠ ${brief(outcome.result, job)}\n`);
  }
  writeSentences(endInWords(job, outcome));
}

function limitOf({ status, steps }: Run, { definitions }: Job): Limit {
  if (status === 'done') return null;
  if (status === 'size-limit') return sizeLimitMessage(isExtended(definitions));
  return `The run met the step limit of ${counted(steps, 'step')}. Raise it with --max-steps.`;
}

export const command: Command = {
  document: { start: documentStart(TRACE_PACKAGES), end: DOCUMENT_END },
  answer(job) {
    const { output } = job.call;
    const outcome = runAtPace(job.term, job.call);
    if (output === 'json') writeAsJson(job, outcome);
    else if (output === 'people') writeForPeople(job, outcome);
    else if (output === 'lc') write(programPart(job, recordTrace(job, outcome)));
    else write((output === 'latex' ? traceLatexBody : traceText)(recordTrace(job, outcome)));
    return limitOf(outcome, job);
  },
};
