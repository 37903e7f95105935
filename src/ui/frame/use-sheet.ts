// The pages of a problem sheet, which of its questions are done, and where to go next.

import { useMemo } from 'react';
import { choosePage, keyOnScreen, pagesIn } from '../../state/store/exercising.ts';
import { isSheet } from '../../state/store/store.ts';
import { type Mark, type Page, textOf } from '../../teaching/index.ts';
import type { Script } from '../../text/index.ts';
import type { SheetPlace } from '../shared/scene.ts';
import { useTask } from '../shared/use-task.ts';
import { copyLink } from './browser/sharing.ts';
import { views } from './late.tsx';
import { useApp } from './use-app.ts';

export type Progress = 'right' | 'shown' | 'begun' | 'open';

export interface Sheet extends SheetPlace {
  /** Empty unless the program is a sheet. `progress` is null on a page that asks nothing. */
  readonly pages: readonly { readonly page: Page; readonly progress: Progress | null }[];
  handIn(): void;
}

const handIn = (): void => void copyLink('The link with your answers is', 'explore');

const marksKnown = new WeakMap<Script, Map<string, Mark | null>>();

export function useSheet(): Sheet {
  const program = useApp((state) => (isSheet(state) ? state.program : null));
  const slides = useApp((state) => (program ? state.slides : null));
  const answers = useApp((state) => state.answers);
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
        return new Map(all.map((page, at) => [page.key, marks[at]]));
      },
    [markSheet, program, all, answers],
  );
  const marks = useTask(mark ?? null).value;

  return useMemo(() => {
    const progressOf = (page: Page): Progress => {
      const answer = answers.get(page.key);
      if (answer?.shown) return 'shown';
      // What was only typed gets no tick, which would be a check that costs no attempt.
      if (!answer?.attempts) return 'open';
      return marks?.get(page.key)?.verdict === 'right' ? 'right' : 'begun';
    };
    const pages = all.map((page) => ({ page, progress: page.kind && progressOf(page) }));
    const at = pages.findIndex(({ page }) => page.key === key);
    const isLeft = ({ progress }: (typeof pages)[number]): boolean => progress === 'open' || progress === 'begun';
    const next =
      pages.slice(at + 1).find((it) => it.progress === null || isLeft(it)) ?? pages.slice(0, at).find(isLeft);
    const onward = next
      ? { label: 'Next question', go: () => choosePage(next.page) }
      : { label: 'Hand in', go: handIn };
    return { key, text: textOf(answers.get(key)), pages, handIn, onward: pages.length > 0 ? onward : null };
  }, [all, answers, marks, key]);
}
