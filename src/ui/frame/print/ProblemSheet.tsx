// Each question, with room for its answer or with the answer that has been given.

import type { ReactNode } from 'react';
import { PAPER, switchesOn } from '../../../core/reduction/index.ts';
import type { Span } from '../../../core/syntax/index.ts';
import { calculusNotice } from '../../../export/index.ts';
import { getState } from '../../../state/store/store.ts';
import {
  type Page,
  pagesOf,
  proseAbove,
  type QuestionKind,
  strategyText,
  termsTesting,
  textOf,
} from '../../../teaching/index.ts';
import { endOfTerm, type Script } from '../../../text/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { Given, Paragraphs, Source } from './parts.tsx';

const TASKS: Readonly<Record<QuestionKind, string>> = {
  redex: 'Reduce it, and underline the redex of each step',
  rule: 'Reduce it, and name the rule of each step',
  term: 'Write the term after each step',
  reduction: 'Write out the reduction',
  type: 'Give its principal type, or say that it has none',
  write: 'Write the definition',
};

function taskOf(page: Page & { kind: QuestionKind }): string {
  if (page.kind === 'write' || page.kind === 'type') return `${TASKS[page.kind]}.`;
  const { strategy = 'value', whatIf = PAPER } = page.settings;
  return `${TASKS[page.kind]} (${[strategyText(strategy, whatIf).label.toLowerCase(), ...switchesOn(whatIf)].join(', ')}).`;
}

function spansOf(sheet: Script, page: Page): Span[] {
  if (page.kind !== 'write') {
    const item = sheet.terms[page.index];
    return [page.kind === null ? { from: item.span.from, to: endOfTerm(item) } : item.span];
  }
  const tests = termsTesting(sheet, page.blank).map((index) => ({
    from: sheet.terms[index].span.from,
    to: endOfTerm(sheet.terms[index]),
  }));
  return [...(page.blank.signature ? [page.blank.signature] : []), page.blank.span, ...tests];
}

export function ProblemSheet({ sheet }: { sheet: Script }): ReactNode {
  const pages = pagesOf(sheet);
  const numbers = pages.filter(({ kind }) => kind !== null);
  return pages.map((page, at) => (
    <section key={page.key} className="problem">
      <Paragraphs text={proseAbove(sheet, pages, at)} />
      {at === 0 && <small>{calculusNotice(PAPER, sheet.definitions)}</small>}
      {at === 0 && <Given program={sheet} />}
      <h2>
        {page.kind && `${numbers.indexOf(page) + 1}. `}
        <Prose text={page.caption} />
      </h2>
      {page.kind && <p>{taskOf({ ...page, kind: page.kind } as Page & { kind: QuestionKind })}</p>}
      <Source program={sheet} spans={spansOf(sheet, page)} />
      {page.kind && (
        <pre className={`room ${page.kind}`}>{page.kind !== 'redex' && textOf(getState().answers.get(page.key))}</pre>
      )}
    </section>
  ));
}
