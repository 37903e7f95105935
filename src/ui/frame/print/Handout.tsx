// Each term with its caption and its reduction.

import { Fragment, type ReactNode } from 'react';
import { nextRedex, rulesOf } from '../../../core/reduction/index.ts';
import type { Task } from '../../../core/support/index.ts';
import { equal } from '../../../core/syntax/index.ts';
import { calculusNotice, type Trace, traceRows, underlinedLines } from '../../../export/index.ts';
import { attempt } from '../../../state/attempt.ts';
import { record } from '../../../state/history/record.ts';
import { Timeline } from '../../../state/history/timeline.ts';
import { strategyMove } from '../../../state/history/tree.ts';
import { paceOf } from '../../../state/pace.ts';
import { openingSlide } from '../../../state/session.ts';
import { getState } from '../../../state/store/store.ts';
import { pagesOf, proseAbove } from '../../../teaching/index.ts';
import type { Script } from '../../../text/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { traceOf } from '../menus/current-trace.ts';
import { Given, Paragraphs, Source } from './parts.tsx';

const COLUMNS = 72;
/** A term of a lecture that has no steps prepared gets so many of its strategy's. */
const MAX_LINES = 40;
/** Printing cannot wait, so a term whose lines take longer than this is printed alone. */
const PATIENCE_MS = { onScreen: 5000, other: 300 };

function* traceAt(program: Script, index: number): Task<Trace> {
  const { stage, termIndex, slides } = getState();
  const { term, claims, settings } = program.terms[index];
  const slide = slides.get(index) ?? openingSlide(settings);
  const [{ history, strategy }, whatIf] = [slide, rulesOf(slide)];
  const timeline =
    stage && index === termIndex
      ? stage.timeline
      : new Timeline(term, whatIf, { claims, definitions: program.definitions });
  if (history.segments.size > 0 || program.terms.length === 1) return yield* traceOf(index, timeline, history);
  const run = strategyMove(strategy, 1, '', false, paceOf(program.definitions, getState().over));
  let [walked, seen] = [history, [term]];
  while (seen.length <= MAX_LINES && (yield* timeline.firstMove(seen[seen.length - 1], run))) {
    walked = yield* record(walked, timeline, run);
    const reached = yield* timeline.termAt(walked, walked.cursor);
    if (seen.some((it) => equal(it, reached))) break;
    seen = [...seen, reached];
  }
  return yield* traceOf(index, timeline, walked);
}

function inTime<T>(task: Task<T>, milliseconds: number): T | null {
  for (const end = performance.now() + milliseconds; performance.now() < end; ) {
    const { done, value } = task.next();
    if (done) return value;
  }
  return null;
}

function Reduction({ program, index }: { program: Script; index: number }): ReactNode {
  const patience = index === getState().termIndex ? PATIENCE_MS.onScreen : PATIENCE_MS.other;
  const trace = attempt(() => inTime(traceAt(program, index), patience), null);
  if (trace === null)
    return (
      <>
        <Source program={program} spans={[program.terms[index].span]} />
        <p>Its steps take too long to print.</p>
      </>
    );
  const last = trace.entries[trace.entries.length - 1].term;
  const rows = traceRows(trace).map(({ entry, arrow, label, gap }, at) => ({
    key: at,
    arrow: `${arrow} ${label || gap}`,
    words: underlinedLines(entry, trace.definitions, COLUMNS).flatMap((words, line) =>
      words.map((word, place) => ({
        ...word,
        key: `${line} ${place}`,
        lead: place === 0 ? `${line > 0 ? '\n' : ''}${' '.repeat(word.column)}` : '',
      })),
    ),
  }));
  return (
    <>
      <small>{calculusNotice(trace.whatIf, trace.definitions)}</small>
      {rows.map(({ key, arrow, words }) => (
        <div key={key} className="row">
          <span>{arrow}</span>
          <pre>
            {words.map(({ key: place, lead, text, underlines }) => (
              <Fragment key={place}>
                {lead}
                {underlines.length > 0 ? <u>{text}</u> : text}
              </Fragment>
            ))}
          </pre>
        </div>
      ))}
      {rows.length > MAX_LINES && nextRedex(last, 'value', trace.whatIf) && <div className="row">⋮</div>}
    </>
  );
}

export function Handout({ program }: { program: Script }): ReactNode {
  const pages = pagesOf(program);
  return pages.map(({ key, index, caption }, at) => (
    <section key={key}>
      <Paragraphs text={proseAbove(program, pages, at)} />
      {at === 0 && <Given program={program} />}
      <h2>
        <Prose text={caption} />
      </h2>
      <Reduction program={program} index={index as number} />
    </section>
  ));
}
