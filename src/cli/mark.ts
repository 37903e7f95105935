// `check SHEET --answers …`: every answer that was handed in, marked afresh against the teacher's sheet.

import { finish } from '../core/support/index.ts';
import { type Marking, marksCsv, marksTable } from '../export/index.ts';
import { answersHandedIn, markSheet, pagesOf, textOf } from '../teaching/index.ts';
import { excerpt } from '../text/index.ts';
import type { CommandCall } from './call.ts';
import { fail } from './command.ts';
import type { Input } from './input.ts';
import { warn, write } from './output.ts';
import { BadInput, Refusal } from './refusal.ts';
import { handInsOf, nameOf, type Source } from './source.ts';

const NOT_THIS_SHEET = 'This holds no answer to the sheet: it has no link, or none of its questions.';

export async function markAll(input: Input, { answers: handedIn, output, settings }: CommandCall): Promise<void> {
  const sheet = input.program;
  const pages = pagesOf(sheet, (index) => ({ ...input.chosenFor(index), ...settings })).filter(
    ({ kind }) => kind !== null,
  );
  if (pages.length === 0)
    throw new Refusal(
      `${input.place(0)}: This sheet has no question. Add an \`@exercise\` line, or a definition with \`?\`.`,
    );

  const answersOf = ({ text, session }: Source) => answersHandedIn(text, sheet, session?.answers);
  const hasAnswer = (source: Source | BadInput): boolean =>
    !(source instanceof BadInput) && [...answersOf(source).answers.values()].some((it) => textOf(it).trim());
  function unread(student: string, { message, reason }: BadInput): Marking {
    fail();
    warn(message);
    return { student, right: 0, of: pages.length, questions: [], error: reason };
  }
  function markOne(student: string, source: Source | BadInput): Marking {
    if (source instanceof BadInput) return unread(student, source);
    const { answers, strays } = answersOf(source);
    if (pages.every(({ key }) => !answers.has(key))) return unread(student, new BadInput(student, NOT_THIS_SHEET));
    for (const stray of strays) {
      fail();
      warn(`${student}:1:1: The answer to \`${excerpt(stray)}\` is not marked: the sheet has no such question.`);
    }
    const marks = finish(markSheet(sheet, pages, answers));
    const questions = pages.map(({ key, kind }, at) => {
      const answer = answers.get(key);
      const { verdict = 'unanswered', reason = '', unreadable } = marks[at] ?? {};
      const { attempts = 0, shown = 0 } = answer ?? {};
      return {
        question: at + 1,
        kind: kind as string,
        verdict,
        attempts,
        shown,
        answer: textOf(answer),
        reason,
        ...(unreadable && { unreadable }),
      };
    });
    const right = questions.filter(({ verdict, shown }) => verdict === 'right' && shown === 0).length;
    return { student, right, of: pages.length, questions };
  }

  const markings: Marking[] = [];
  for (const [at, argument] of handedIn.entries()) {
    const name = nameOf(argument) === argument ? argument : `link ${at + 1}`;
    const { own, linked } = await handInsOf(argument, name);
    // A copy of the sheet may name the sheet's own link in a comment.
    const isCopy = !(own instanceof BadInput) && (own.session === null ? hasAnswer(own) : linked.length < 2);
    const others = isCopy ? linked.filter(({ source }) => own.session === null && hasAnswer(source)) : linked;
    const all = isCopy || linked.length === 0 ? [{ line: 1, source: own }, ...others] : others;
    for (const [nth, { line, source }] of all.entries()) {
      const isShared = all.some((other, place) => place !== nth && other.line === line);
      markings.push(
        markOne(all.length === 1 ? name : `${name}, ${isShared ? `link ${nth + 1}` : `line ${line}`}`, source),
      );
    }
  }
  if (output === 'json') for (const marking of markings) write(`${JSON.stringify(marking)}\n`);
  else if (output === 'excel') write(`\uFEFF${marksCsv(markings)}`);
  else write((output === 'csv' ? marksCsv : marksTable)(markings));
}
