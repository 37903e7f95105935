// What goes on paper in place of the page: a problem sheet, or the reduction of each term.

import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { getState, isSheet } from '../../../state/store/store.ts';
import { Handout } from './Handout.tsx';
import { ProblemSheet } from './ProblemSheet.tsx';

export function Printout(): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const [paper, listening] = [matchMedia('print'), new AbortController()];
    const { signal } = listening;
    const set = (is: boolean): void => flushSync(() => setPrinting(is));
    addEventListener('beforeprint', () => set(true), { signal });
    addEventListener('afterprint', () => set(paper.matches), { signal });
    paper.addEventListener('change', () => set(paper.matches), { signal });
    return () => listening.abort();
  }, []);
  const state = getState();
  const { program } = state;
  if (!isPrinting || program === null) return null;
  return (
    <article className="printout">
      {isSheet(state) ? <ProblemSheet sheet={program} /> : <Handout program={program} />}
    </article>
  );
}
