// The boxes and arrows of a join: a diamond, with its long sides folded.

import { hasRedex } from '../../../core/reduction/index.ts';
import { counted, type Task } from '../../../core/support/index.ts';
import type { Definitions, Term } from '../../../core/syntax/index.ts';
import type { Timeline } from '../../../state/history/timeline.ts';
import { type Position, positionAfter, stepsTo } from '../../../state/history/tree.ts';
import type { JoinDiagram } from '../../../state/join-diagram.ts';
import { moveLabel } from '../../../teaching/index.ts';
import type { Box } from '../../shared/diagram/geometry.ts';
import { type BoxText, figureText } from '../../shared/diagram/TermBox.tsx';

export interface FigureTerm {
  box: Box;
  readonly term: Term;
  readonly text: BoxText;
  readonly position: Position;
  readonly role: 'fork' | 'picked' | 'meeting' | 'passed';
  readonly isFinal: boolean;
}

export interface FigureEdge {
  readonly from: FigureTerm;
  readonly to: FigureTerm;
  readonly label: string;
  /** Part of the paths that close the diamond, and not of the user's own. */
  readonly isClosing: boolean;
  /** For an edge that stands for several steps: the stretch to unfold. */
  readonly fold: string | null;
  /** 0 on the left, 1 on the right. */
  readonly side: number;
}

export interface JoinFigure {
  readonly diagram: JoinDiagram;
  readonly terms: readonly FigureTerm[];
  readonly edges: readonly FigureEdge[];
}

/** A stretch of up to this many steps is drawn whole. */
const SHORT = 3;
export const UNFOLD_STEPS = 8;
const ROW_GAP = 38;
const SIDE_GAP = 28;

/** `unfolded` holds how many more steps of each stretch are drawn. */
export function* joinFigure(
  diagram: JoinDiagram,
  timeline: Timeline,
  definitions: Definitions,
  unfolded: ReadonlyMap<string, number>,
  columns: number,
): Task<JoinFigure> {
  const { history, fork, picked, ends, status } = diagram;
  const edges: FigureEdge[] = [];
  function* termAt(position: Position, role: FigureTerm['role']): Task<FigureTerm> {
    const term = yield* timeline.termAt(history, position);
    const text = figureText(term, definitions, columns);
    return {
      term,
      text,
      position,
      role,
      isFinal: !hasRedex(term, timeline.whatIf),
      box: { x: 0, y: 0, width: text.width, height: text.height },
    };
  }

  const top = yield* termAt(fork, 'fork');
  const stepsAt = [fork, ...picked, ...ends].map((position) => stepsTo(history, position));
  const bottom = status === 'joined' || status === 'met' ? yield* termAt(ends[0], 'meeting') : null;
  const sides: FigureTerm[][] = [[], []];
  for (const [side, chain] of sides.entries()) {
    const [forkStep, pickedStep, endStep] = [
      stepsAt[0],
      Math.min(stepsAt[1 + side], stepsAt[3 + side]),
      stepsAt[3 + side],
    ];
    let [from, fromStep] = [top, forkStep];
    for (const [stretch, last] of [
      [`${side} own`, pickedStep],
      [`${side} closing`, endStep],
    ] as const) {
      const drawnUpTo = last - fromStep <= SHORT ? last : fromStep + (unfolded.get(stretch) ?? 0);
      while (fromStep < last) {
        const step = fromStep < drawnUpTo ? fromStep + 1 : last;
        const position = positionAfter(history, ends[side], step);
        const to = (step === endStep && bottom) || (yield* termAt(position, step === pickedStep ? 'picked' : 'passed'));
        const move = yield* timeline.moveInto(history, position);
        const isFold = step > fromStep + 1;
        const before = yield* timeline.singleStepsTo(history, positionAfter(history, ends[side], fromStep));
        const steps = (yield* timeline.singleStepsTo(history, position)) - before;
        const label = isFold
          ? `↠ ${counted(steps, 'step')}`
          : move
            ? `${move.kind === 'step' ? '' : '↠ '}${moveLabel(move)}`
            : '⇒ parallel';
        edges.push({ from, to, label, isClosing: step > pickedStep, fold: isFold ? stretch : null, side });
        if (to !== bottom) chain.push(to);
        [from, fromStep] = [to, step];
      }
    }
  }

  const rows = Math.max(...sides.map((chain) => chain.length));
  const pitch = Math.max(...[top, bottom ?? top, ...sides.flat()].map(({ box }) => box.height)) + ROW_GAP;
  for (const [side, chain] of sides.entries()) {
    const offset = status === 'one-path' ? 0 : Math.max(90, ...chain.map(({ box }) => box.width / 2)) + SIDE_GAP;
    // The shorter side is spread over the same height, so that the figure stays a diamond.
    for (const [row, term] of chain.entries()) {
      const y = bottom ? ((row + 1) * (rows + 1) * pitch) / (chain.length + 1) : (row + 1) * pitch;
      term.box = { ...term.box, x: side === 0 ? -offset : offset, y };
    }
  }
  if (bottom) bottom.box = { ...bottom.box, y: (rows + 1) * pitch + (rows === 0 ? ROW_GAP : 0) };
  return { diagram, terms: [...new Set([top, ...sides.flat(), bottom ?? top])], edges };
}
