// `check SHEET --answers …`: every answer that was handed in, marked afresh against the teacher's sheet.

import { finish } from '../core/support/index.ts';
import { type Marking, marksCsv, marksTable } from '../export/index.ts';
import { answersHandedIn, markSheet, pagesOf, textOf } from '../teaching/index.ts';
import type { CommandCall } from './call.ts';
import { fail } from './command.ts';
import type { Input } from './input.ts';
import { warn, write } from './output.ts';
import { BadInput, Refusal } from './refusal.ts';
import { nameOf, sourceOf } from './source.ts';

export async function markAll(input: Input, { answers: handedIn, output, settings }: CommandCall): Promise<void> {
  const sheet = input.program;
  const pages = pagesOf(sheet, (index) => ({ ...input.chosenFor(index), ...settings })).filter(
    ({ kind }) => kind !== null,
  );
  if (pages.length === 0)
    throw new Refusal(
      `${input.place(0)}: This sheet has no question. Add an \`@exercise\` line, or a definition with \`?\`.`,
    );

  async function markOne(argument: string, student: string): Promise<Marking> {
    const source = await sourceOf(argument, student).catch((error: unknown) => {
      if (error instanceof BadInput) return error;
      throw error;
    });
    if (source instanceof BadInput) {
      fail();
      warn(source.message);
      return { student, right: 0, of: pages.length, questions: [], error: source.reason };
    }
    const answers = answersHandedIn(source.text, sheet, source.session?.answers);
    if (pages.every(({ key }) => !answers.has(key))) warn(`${student}:1:1: This holds no answer to the sheet.`);
    const marks = finish(markSheet(sheet, pages, answers));
    const questions = pages.map(({ key, kind }, at) => {
      const answer = answers.get(key);
      const { verdict = 'unanswered', reason = '' } = marks[at] ?? {};
      const { attempts = 0, shown = 0 } = answer ?? {};
      return { question: at + 1, kind: kind as string, verdict, attempts, shown, answer: textOf(answer), reason };
    });
    const right = questions.filter(({ verdict, shown }) => verdict === 'right' && shown === 0).length;
    return { student, right, of: pages.length, questions };
  }

  const markings: Marking[] = [];
  for (const [at, argument] of handedIn.entries())
    markings.push(await markOne(argument, nameOf(argument) === argument ? argument : `link ${at + 1}`));
  if (output === 'json') for (const marking of markings) write(`${JSON.stringify(marking)}\n`);
  else write((output === 'csv' ? marksCsv : marksTable)(markings));
}
