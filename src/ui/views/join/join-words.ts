// What is said above and below a join.

import { isOneStep } from '../../../core/reduction/index.ts';
import { counted } from '../../../core/support/index.ts';
import type { Definitions } from '../../../core/syntax/index.ts';
import { closingLength, type JoinDiagram } from '../../../state/join-diagram.ts';
import type { Leg, Sides } from '../../../state/join-sides.ts';
import { explainFork, explainLostConfluence, moveLabel } from '../../../teaching/index.ts';
import type { BoxMark } from '../../shared/diagram/TermBox.tsx';

export function verdictOn(diagram: JoinDiagram): string {
  const { status, nearest, endsApart } = diagram;
  if (status === 'apart')
    return `No common reduct exists${endsApart ? ': they end in two different normal forms' : ': every reduct of each side has been tried'}. Confluence fails.`;
  if (status === 'unknown')
    return endsApart
      ? 'They reach two different normal forms, so confluence fails. No common reduct was found.'
      : 'No common reduct was found yet: the search met its limits.';
  if (status === 'one-path') return 'One term was reached from the other, so it is a reduct of both.';
  if (status === 'met') return 'Both paths have arrived at the same term.';
  const [left, right] = [0, 1].map((side) => closingLength(diagram, side));
  const unit = diagram.byMoves ? 'move' : 'step';
  if (left < 0 || right < 0)
    return `They meet after ${counted(Math.max(left, right), unit)} on the ${left < 0 ? 'right' : 'left'}, in a term that the other side has passed.`;
  return `They meet after ${counted(left, unit)} on the left and ${counted(right, unit)} on the right, not counting the two choices.${nearest ? ' That is the nearest meeting point.' : ''}`;
}

/** The strategy's redex is amber on whichever side it is. */
export const markOfSide = ({ byStrategy }: Sides, side: number): BoxMark['kind'] =>
  side === (byStrategy ?? 0) ? 'next' : 'other';

export function labelOfLeg(sides: Sides, { move, fold, from, side }: Leg): string {
  if (fold) return `↠ ${counted(fold.steps, 'step')}`;
  if (move === null) return '⇒ parallel';
  const isYours = from === sides.top && sides.byUser === side;
  return `${isOneStep(move) ? '' : '↠ '}${moveLabel(move)}${isYours ? ', yours' : ''}`;
}

export function sentenceOn(sides: Sides, definitions: Definitions): string {
  const { opening, byCopies, status, endsApart } = sides.diagram;
  const lost =
    (status === 'apart' || endsApart) &&
    sides.legs
      .flat()
      .flatMap(({ from, move }) => (move && explainLostConfluence(from.term, move, definitions)) ?? [])[0];
  if (lost) return lost;
  const names = [0, 1].map((side) =>
    markOfSide(sides, side) === 'next' ? 'the amber' : sides.byUser === side ? 'your' : 'the pink',
  );
  return opening ? explainFork(opening.fork, opening.moves, names, byCopies) : '';
}
