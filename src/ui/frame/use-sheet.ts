// The pages of a problem sheet, which of its questions are done, and where to go next.

import { useMemo } from 'react';
import { choosePage, keyOnScreen, noteStanding, pagesIn, standingKey, stands } from '../../state/store/exercising.ts';
import { isSheet } from '../../state/store/store.ts';
import { answersIn, type Mark, type Page, proseAbove, textOf } from '../../teaching/index.ts';
import type { Answer, Script } from '../../text/index.ts';
import type { SheetPlace } from '../shared/scene.ts';
import { useTask } from '../shared/use-task.ts';
import { copyLink } from './browser/sharing.ts';
import { views } from './late.tsx';
import { useApp } from './use-app.ts';

export type Progress = 'right' | 'shown' | 'begun' | 'open';

export interface Sheet extends SheetPlace {
  /** Empty unless the program is a sheet. `progress` is null on a page that asks nothing. */
  readonly pages: readonly { readonly page: Page; readonly progress: Progress | null }[];
  /** What the sheet says above the page on screen. */
  readonly prose: string;
  handIn(): void;
}

const marksKnown = new WeakMap<Script, Map<string, Mark | null>>();

/** What was only typed into a field gets no tick, which would be a check that costs no attempt. */
const isChecked = (sheet: Script, key: string, answer: Answer): boolean =>
  answer.attempts > 0 || (textOf(answer) !== '' && textOf(answersIn(sheet).get(key)) === textOf(answer));

export function useSheet(): Sheet {
  const program = useApp((state) => (isSheet(state) ? state.program : null));
  const slides = useApp((state) => (program ? state.slides : null));
  const answers = useApp((state) => state.answers);
  const standing = useApp((state) => state.standing);
  const key = useApp(keyOnScreen);
  const all = useMemo(() => (slides ? pagesIn({ program, slides }) : []), [program, slides]);
  const markSheet = views.useModule()?.markSheet;
  const mark = useMemo(
    () =>
      program &&
      markSheet &&
      function* () {
        marksKnown.set(program, marksKnown.get(program) ?? new Map());
        const marks = yield* markSheet(program, all, answers, marksKnown.get(program));
        noteStanding(
          answers,
          all.flatMap(({ key: its }, at) => {
            const [answer, mark] = [answers.get(its), marks[at]];
            if (!answer || !mark || !isChecked(program, its, answer)) return [];
            const lines = (mark.lines ?? []).flatMap((isRight, line) =>
              isRight ? standingKey(its, answer, line) : [],
            );
            return mark.verdict === 'right' ? [...lines, standingKey(its, answer)] : lines;
          }),
        );
        return new Map(all.map((page, at) => [page.key, marks[at]]));
      },
    [markSheet, program, all, answers],
  );
  const marks = useTask(mark ?? null).value;

  return useMemo(() => {
    const progressOf = (page: Page): Progress => {
      const answer = answers.get(page.key);
      if (answer?.shown) return 'shown';
      if (!answer || !program || !isChecked(program, page.key, answer)) return 'open';
      return marks?.get(page.key)?.verdict === 'right' ? 'right' : 'begun';
    };
    const pages = all.map((page) => ({ page, progress: page.kind && progressOf(page) }));
    const at = pages.findIndex(({ page }) => page.key === key);
    const isLeft = ({ progress }: (typeof pages)[number]): boolean => progress === 'open' || progress === 'begun';
    const next =
      pages.slice(at + 1).find((it) => it.progress === null || isLeft(it)) ?? pages.slice(0, at).find(isLeft);
    const left = pages
      .filter(({ progress }) => progress !== null)
      .flatMap((it, place) => (isLeft(it) ? place + 1 : []));
    const unfinished =
      left.length === 0 ? '' : `Not finished: question${left.length > 1 ? 's' : ''} ${left.join(', ')}.`;
    const handIn = (): void => void copyLink('The link with your answers is', 'explore', { remark: unfinished });
    const onward = next
      ? { label: 'Next question', go: () => choosePage(next.page) }
      : { label: 'Hand in', go: handIn };
    const stand = (line?: number): boolean => stands({ standing, answers }, key, line);
    return {
      key,
      stands: stand,
      isShown: Boolean(answers.get(key)?.shown),
      text: textOf(answers.get(key)),
      pages,
      handIn,
      prose: program && at >= 0 ? proseAbove(program, all, at) : '',
      onward: pages.length > 0 ? onward : null,
    };
  }, [all, answers, marks, key, program, standing]);
}
