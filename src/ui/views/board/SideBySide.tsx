// Two strategies on one term, line by line. Where there is room for one column only, they take turns.

import { type CSSProperties, Fragment, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import {
  type Move,
  nextRedex,
  orderOf,
  type Strategy,
  takesMoves,
  type WhatIf,
} from '../../../core/reduction/index.ts';
import { counted } from '../../../core/support/index.ts';
import { equal, type Term } from '../../../core/syntax/index.ts';
import { type Beside, LINES_BESIDE } from '../../../state/history/beside.ts';
import type { Line } from '../../../state/history/lines.ts';
import { explainOutcome, moveArrow, moveLabel, OUTCOME_LABELS, Quoter, strategyText } from '../../../teaching/index.ts';
import { type Scene, useScene } from '../../shared/scene.ts';
import { PHONE, useTypeSizes } from '../../shared/type-sizes.ts';
import { useSize } from '../../shared/use-size.ts';
import { ArrowText, wordsFor } from './Gutter.tsx';
import { LineText, takenFrom } from './LineText.tsx';

interface Row {
  readonly number: number;
  readonly term: Term;
  readonly isWhole: boolean;
  readonly taken: string | null;
  readonly arrow: { readonly arrow: string; readonly label: string } | null;
}

interface Column {
  readonly strategy: Strategy;
  readonly whatIf: WhatIf;
  readonly rows: readonly Row[];
  readonly next: Move | null;
  readonly steps: number;
}

function columnsOf({ stage, strategy, whatIf }: Scene, beside: Beside): Column[] {
  const { earlier, current, term, next, steps } = stage;
  const arrowOf = ({ arrival }: Line): Row['arrow'] => arrival && wordsFor(arrival);
  const own = earlier
    .slice(-LINES_BESIDE)
    .map((line) => ({ ...line.departure, number: line.number, taken: takenFrom(line, whatIf), arrow: arrowOf(line) }));
  const other = beside.lines.map(({ number, term: its, move }, at, all) => {
    const arrival = all[at - 1]?.move;
    return {
      number,
      term: its,
      isWhole: true,
      taken: move?.path ?? null,
      arrow: arrival ? { arrow: moveArrow(arrival), label: moveLabel(arrival) } : null,
    };
  });
  return [
    {
      strategy,
      whatIf,
      next,
      steps,
      rows: [
        ...own,
        { number: current.number, term, isWhole: true, taken: next?.path ?? null, arrow: arrowOf(current) },
      ],
    },
    { ...beside, rows: other, next: beside.lines[beside.lines.length - 1].move },
  ];
}

/** How a column has ended, or that it never will. */
function Ending({ column: { rows, next, steps, strategy, whatIf } }: { column: Column }): ReactNode {
  const { definitions } = useScene();
  const [{ term }, before] = [rows[rows.length - 1], rows.slice(0, -1)];
  if (next)
    return (
      before.some((row) => equal(row.term, term)) && (
        <p className="ending loops">This term has come back, so it never ends.</p>
      )
    );
  if (nextRedex(term, orderOf(strategy), whatIf) && !takesMoves(strategy))
    return <p className="ending loops">The next term is too large.</p>;
  const { kind } = explainOutcome(Quoter.of(term, definitions), whatIf, strategy);
  return (
    <p className={`ending ${kind}`}>
      Reached {OUTCOME_LABELS[kind]} after {counted(steps, 'step')}.
    </p>
  );
}

export function SideBySide({ beside }: { beside: Beside }): ReactNode {
  const scene = useScene();
  const { definitions, mode } = scene;
  const sizes = useTypeSizes(mode);
  const [board, list] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  const isNarrow = (useSize(board)?.width ?? PHONE) < 30 * sizes.text;
  const columns = columnsOf(scene, beside);
  const [chosen, choose] = useState<number | null>(null);
  const inTurn = chosen ?? +(columns[0].next === null && scene.slide.overtime > 0);
  const shown = isNarrow ? [columns[inTurn]] : columns;
  const numbers = [...new Set(shown.flatMap(({ rows }) => rows.map(({ number }) => number)))].sort((a, b) => a - b);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new line brings the list back to its end
  useLayoutEffect(() => void list.current?.scrollTo(0, list.current.scrollHeight), [scene.stage, inTurn]);
  const nameOf = ({ strategy, whatIf }: Column): string => strategyText(strategy, whatIf).label;
  return (
    <section
      ref={board}
      className={`side-by-side${isNarrow ? ' in-turns' : ''}`}
      style={{ fontSize: sizes.text, '--line-size': `${sizes.line}px` } as CSSProperties}
      aria-label="Reduction"
      translate="no"
    >
      <div className="column-heads">
        {columns.map((column, at) => (
          <h2 key={at === 0 ? 'own' : 'other'}>
            {isNarrow ? (
              <button type="button" aria-pressed={at === inTurn} onClick={() => choose(at)}>
                {nameOf(column)}
                {column.next === null && ', ended'}
              </button>
            ) : (
              nameOf(column)
            )}
            {!isNarrow && at === 1 && column.whatIf.anyBeta && !scene.whatIf.anyBeta && (
              <small> with any-beta, ours</small>
            )}
          </h2>
        ))}
      </div>
      <div ref={list} className="columns" tabIndex={0}>
        {shown.map((column, at) => (
          <Fragment key={column === columns[0] ? 'own' : 'other'}>
            {column.rows.map((row, place) => {
              const [isLast, line] = [place === column.rows.length - 1, numbers.indexOf(row.number) + 1];
              // The last line of a column that has ended stays in sight beside the rest of the other.
              const gridRow = isLast ? `${line} / ${numbers.length + 2}` : line;
              return (
                <div key={row.number} className={isLast ? 'last' : undefined} style={{ gridColumn: at + 1, gridRow }}>
                  <div className="line">
                    <span className="line-arrow">
                      {row.arrow && <ArrowText arrow={row.arrow.arrow} label={row.arrow.label} />}
                    </span>
                    <div className="line-text">
                      <LineText
                        term={row.term}
                        isWhole={row.isWhole}
                        taken={row.taken}
                        definitions={definitions}
                        isBrief={!isLast}
                      />
                    </div>
                  </div>
                  {isLast && <Ending column={column} />}
                </div>
              );
            })}
          </Fragment>
        ))}
      </div>
    </section>
  );
}
