// `check SHEET --answers …`: every answer that was handed in, marked afresh against the teacher's sheet.

import { finish } from '../core/support/index.ts';
import { type Marking, marksCsv, marksTable } from '../export/index.ts';
import { askedBy } from '../state/session.ts';
import { markSheet, type Page, pagesOf, textOf } from '../teaching/index.ts';
import { excerpt, NO_ANSWER, type Script } from '../text/index.ts';
import type { CommandCall } from './call.ts';
import { fail } from './command.ts';
import { type HandIn, handInsOf } from './hand-ins.ts';
import type { Input } from './input.ts';
import { warn, write } from './output.ts';
import { BadInput, Refusal } from './refusal.ts';
import { isLink } from './source.ts';

const NOT_THIS_SHEET = 'This holds no answer to the sheet: it has no link, or none of its questions.';

function markOne(sheet: Script, pages: readonly Page[], student: string, { content }: HandIn): Marking {
  function unread({ message, reason }: BadInput): Marking {
    fail();
    warn(message);
    return { student, right: 0, of: pages.length, questions: [], error: reason };
  }
  if (content instanceof BadInput) return unread(content);
  const { answers, strays } = content;
  if (pages.every(({ key }) => !answers.has(key))) return unread(new BadInput(student, NOT_THIS_SHEET));
  // A stray answer may be meant for a question that the copy lacks. If it lacks none, the marks are whole.
  if (strays.length > 0 && pages.some(({ key }) => !answers.has(key))) fail();
  for (const stray of strays) {
    warn(`${student}:1:1: The answer to \`${excerpt(stray)}\` is not marked: the sheet has no such question.`);
  }
  const marks = finish(markSheet(sheet, pages, answers));
  const questions = pages.map(({ key, kind }, at) => {
    const answer = answers.get(key) ?? NO_ANSWER;
    const { verdict = 'unanswered', reason = '', unreadable } = marks[at] ?? {};
    return {
      question: at + 1,
      kind: kind as string,
      verdict,
      attempts: answer.attempts,
      shown: answer.shown,
      answer: textOf(answer),
      reason,
      ...(unreadable && { unreadable }),
    };
  });
  const right = questions.filter(({ verdict, shown }) => verdict === 'right' && shown === 0).length;
  return { student, right, of: pages.length, questions };
}

/** The name of its file, and if that holds several, its line or else its number. */
function studentOf(name: string, all: readonly HandIn[], nth: number): string {
  if (all.length === 1) return name;
  const { line } = all[nth];
  const isShared = all.some((other, place) => place !== nth && other.line === line);
  return `${name}, ${isShared ? `link ${nth + 1}` : `line ${line}`}`;
}

export async function markAll(input: Input, { answers: handedIn, output, settings }: CommandCall): Promise<void> {
  const sheet = input.program;
  const pages = pagesOf(sheet, (index) => ({
    ...askedBy(input.session?.slides.get(index), sheet.terms[index].settings),
    ...settings,
  })).filter(({ kind }) => kind !== null);
  if (pages.length === 0)
    throw new Refusal(
      `${input.place(0)}: This sheet has no question. Add an \`@exercise\` line, or a definition with \`?\`.`,
    );

  const markings: Marking[] = [];
  for (const [at, argument] of handedIn.entries()) {
    const name = isLink(argument) ? `link ${at + 1}` : argument;
    const all = await handInsOf(argument, name, sheet);
    for (const [nth, handIn] of all.entries()) markings.push(markOne(sheet, pages, studentOf(name, all, nth), handIn));
  }
  if (output === 'json') for (const marking of markings) write(`${JSON.stringify(marking)}\n`);
  else if (output === 'excel') write(`\uFEFF${marksCsv(markings)}`);
  else write((output === 'csv' ? marksCsv : marksTable)(markings));
}
