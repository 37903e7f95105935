// The question about the term on the board.

import { type ReactNode, use, useMemo } from 'react';
import { countLinesAsked, goesByLine, type LineKind } from '../../../teaching/index.ts';
import { SheetContext, useScene } from '../../shared/scene.ts';
import { OutcomeCard } from '../card/OutcomeCard.tsx';
import { LineQuestion } from './LineQuestion.tsx';
import { NextQuestion } from './NextQuestion.tsx';
import { TermQuestion } from './TermQuestion.tsx';

/** Practice goes on for as long as there are steps, and a sheet asks only the lines that it marks. */
function LineQuestions({ kind }: { kind: LineKind }): ReactNode {
  const { next, stage, strategy, whatIf, definitions } = useScene();
  const { start } = stage.timeline;
  const isOnSheet = use(SheetContext).onward !== null;
  const count = useMemo(
    () => (isOnSheet ? countLinesAsked(start, { strategy, whatIf, definitions }) : Number.POSITIVE_INFINITY),
    [isOnSheet, start, strategy, whatIf, definitions],
  );
  if (next && stage.current.number < count) return <LineQuestion kind={kind} next={next} />;
  return (
    <>
      {next ? <p className="card-note">The reduction goes on, and the question ends here.</p> : <OutcomeCard />}
      <p>
        <NextQuestion />
      </p>
    </>
  );
}

export function Question(): ReactNode {
  const { exercise } = useScene();
  if (exercise === null || exercise === 'write') return null;
  return goesByLine(exercise) ? <LineQuestions kind={exercise} /> : <TermQuestion key={exercise} kind={exercise} />;
}
