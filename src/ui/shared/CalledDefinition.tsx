// The definition that a line of `textbook` calls, as it was typed, with the case that the call takes.

import { Fragment, type ReactNode, useMemo } from 'react';
import type { Move } from '../../core/reduction/index.ts';
import { decisionIn, definitionCalled } from '../../teaching/index.ts';
import { useScene } from './scene.ts';

/** Null unless the move calls one of the program's own. */
export function useCalledDefinition(move: Move | null): ReactNode {
  const { quoter, whatIf, script } = useScene();
  return useMemo(() => {
    if (!move?.callee) return null;
    const { marked } = decisionIn(quoter, move, whatIf);
    const span = definitionCalled(script, quoter.root, move);
    if (span === null) return null;
    const inside = marked
      .filter(({ from, to }) => span.from <= from && to <= span.to)
      .sort((a, b) => a.from - b.from)
      .filter(({ from }, at, all) => at === 0 || all[at - 1].to <= from);
    const text = (from: number, to: number): string => script.source.slice(from, to);
    return (
      <pre className="typed-definition" translate="no">
        {inside.map(({ from, to }, at) => (
          <Fragment key={from}>
            {text(inside[at - 1]?.to ?? span.from, from)}
            <mark>{text(from, to)}</mark>
          </Fragment>
        ))}
        {text(inside.at(-1)?.to ?? span.from, span.to)}
      </pre>
    );
  }, [quoter, whatIf, script, move]);
}
