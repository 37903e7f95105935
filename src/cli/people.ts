// The pieces of the output for people: a term as a heading, with the answer indented below it.

import type { Path, Term } from '../core/syntax/index.ts';
import { printBrief, printTerm, streamTerm } from '../text/index.ts';
import type { Job } from './command.ts';
import { write } from './output.ts';

const COLUMNS = 80;
const BRIEF_LENGTH = 400;
const LARGEST_LAID_OUT = 20_000;

export const brief = (term: Term, { definitions }: Job, focus?: Path): string =>
  printBrief(term, { definitions, focus }, BRIEF_LENGTH);

export function writeHeading(job: Job): void {
  if (job.caption) write(`-- ${job.caption}\n`);
  write(`${brief(job.term, job)}\n`);
}

export function writeSentences(text: string): void {
  const line = new RegExp(`\\S.{0,${COLUMNS - 3}}(?= |$)|\\S+`, 'g');
  for (const [words] of text.matchAll(line)) write(`  ${words}\n`);
}

/** The whole term, after a label. */
export function writeTerm(label: string, term: Term, { definitions }: Job): void {
  const margin = `  ${label} `;
  write(margin);
  if (term.size > LARGEST_LAID_OUT) streamTerm(term, { definitions }, write);
  else {
    const text = printTerm(term, { definitions, width: COLUMNS - margin.length });
    write(text.replaceAll('\n', `\n${' '.repeat(margin.length)}`));
  }
  write('\n');
}
