// A definition to write. It takes the place of the board, since its claims are all there is to see.

import { type ReactNode, use, useMemo, useState } from 'react';
import type { Task } from '../../../core/support/index.ts';
import type { Span } from '../../../core/syntax/index.ts';
import { giveVerdict, keepText } from '../../../state/store/exercising.ts';
import {
  type Answers,
  type Checked,
  dataLinesFor,
  fillIn,
  fillingsIn,
  markBlank,
  templateOf,
  termsTesting,
  VERDICT_SIGNS,
  type Verdict,
} from '../../../teaching/index.ts';
import { type Blank, type Script, show } from '../../../text/index.ts';
import { SheetContext } from '../../shared/scene.ts';
import { useTask } from '../../shared/use-task.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { NextQuestion } from './NextQuestion.tsx';
import { Footer, Judged } from './parts.tsx';

interface Props {
  sheet: Script;
  blank: Blank;
  answers: Answers;
  verdict: Verdict | null;
}

export function BlankQuestion({ sheet, blank, answers, verdict }: Props): ReactNode {
  const { text, stands } = use(SheetContext);
  const { source, definitions } = sheet;
  const [head, body] = templateOf(sheet, blank);
  const tests = useMemo(() => termsTesting(sheet, blank).map((index) => sheet.terms[index]), [sheet, blank]);
  const nodes = useMemo(
    () => tests.flatMap(({ term }) => show(term, { definitions, budget: 200 })),
    [tests, definitions],
  );
  const declared = useMemo(
    () => dataLinesFor(sheet, blank, tests).concat(blank.signature ?? []),
    [sheet, blank, tests],
  );
  const textOf = (span: Span): string => source.slice(span.from, span.to).replace(/\s+/g, ' ');
  // The task is made when Check is pressed, so that an edit of the sheet does not check, and count, again.
  const [check, setCheck] = useState<(() => Task<readonly Checked[]>) | null>(null);
  function* checking(given: string): Task<readonly Checked[]> {
    const marked = yield* markBlank(sheet, blank, fillIn(sheet, fillingsIn(sheet, answers).set(blank.key, given)));
    giveVerdict({ ...marked, misses: 0 }, given);
    return marked.claims;
  }
  const { value, progress } = useTask(check);
  const claims = verdict && value;
  const rows = tests.flatMap((item) =>
    item.claims.map((line, at) => ({ from: at === 0 ? item.span.from : line.arrowSpan.from, to: line.span.to })),
  );
  return (
    <section className="card blank" aria-label="Explanation" tabIndex={0}>
      <div className="card-note">
        <ul className="claims" translate="no" aria-label="What it has to meet">
          {declared.map((span) => (
            <li key={span.from}>
              <code>{textOf(span)}</code>
            </li>
          ))}
          {rows.map((span, at) => (
            <li key={span.from} className={claims?.[at]?.verdict}>
              <code>{textOf(span)}</code> {claims?.[at] && VERDICT_SIGNS[claims[at].verdict]}
            </li>
          ))}
        </ul>
        <AnswerForm
          label={`The definition of ${blank.key}`}
          initial={text || `${head} ${body === '?' ? '' : body}`}
          hasLines
          rows={3}
          symbols={['λ', 'α', '→']}
          onCheck={(given) => setCheck(() => () => checking(given))}
          onLeave={(given) => keepText(blank.key, given)}
        />
        {progress === null ? <Judged verdict={verdict} /> : <p role="status">Checking…</p>}
        <Footer nodes={nodes} definitions={definitions}>
          {(verdict?.isRight || stands()) && <NextQuestion />}
        </Footer>
      </div>
    </section>
  );
}
