// From the store to the scene that the views share.

import { useDeferredValue, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isOneStep, type Move, sameMove, throwOf } from '../../core/reduction/index.ts';
import { type Definitions, isJumpRule, isWithin, type Term } from '../../core/syntax/index.ts';
import { READ_AT_ONCE } from '../../state/desk.ts';
import { currentMarks } from '../../state/session.ts';
import { type AppState, followsBranch, isViewLeading, slideOf } from '../../state/store/store.ts';
import { Quoter, traitsOf } from '../../teaching/index.ts';
import { type ShowOptions, show } from '../../text/index.ts';
import type { Scene } from '../shared/scene.ts';
import { targetsOf, toolOf } from '../shared/targets.ts';
import { useApp } from './use-app.ts';

/** A term of up to this many nodes is shown whole. */
const WHOLE = 3000;
/** Of a larger one, about this many before the redex, in it and after it. */
const PART = 70;

function shownTerm(term: Term, next: Move | null, options: ShowOptions & { definitions: Definitions }) {
  const whole = (next?.path.length ?? 0) > WHOLE ? null : show(term, { ...options, budget: WHOLE });
  const isPartial = whole === null || whole.some(({ form }) => form === 'elided');
  const nodes = whole && !isPartial ? whole : show(term, { ...options, budget: PART, focus: next?.path ?? '' });
  return { nodes, isPartial, quoter: new Quoter(nodes, options.definitions) };
}

/** A whole move that starts with the next step is in its turn. */
const isInTurn = (move: Move, next: Move): boolean =>
  sameMove(move, next) || (!isOneStep(move) && isWithin(next.path, move.path));

function inputsOf(state: AppState) {
  const { program, termIndex, blank, mode, exercise, verdict, opened, selected, showsAll, over, playing } = state;
  // A `?` that no claim tests has no term, and the one on stage belongs to another question.
  const stage = blank === null || program?.terms[termIndex]?.blanks.includes(blank) ? state.stage : null;
  return {
    ...{ stage, mode, exercise, verdict, opened, selected, showsAll, over },
    openings: state.openings,
    slide: slideOf(state),
    script: program,
    definitions: program?.definitions,
    caption: program?.terms[termIndex]?.caption ?? '',
    leads: isViewLeading(state),
    tool: toolOf(state),
    isHurried: playing !== null && state.stepsPerSecond > 2,
  };
}

/** While a long program is typed, its new term is drawn in slices, apart from the task that has read it. */
function useInputs(): ReturnType<typeof inputsOf> {
  const now = useApp(useShallow(inputsOf));
  const earlier = useDeferredValue(now);
  const isLong = useApp(({ source }) => source.length > READ_AT_ONCE);
  const isTyping = isLong && document.activeElement?.matches('.cm-content');
  return isTyping && earlier.openings === now.openings ? earlier : now;
}

export function useSnapshot(): Scene | null {
  const inputs = useInputs();
  const { stage, definitions, opened, tool, mode, exercise } = inputs;
  const prepared = followsBranch({ stage, mode, exercise }) ? stage?.prepared?.passage : undefined;
  const next = prepared ? (prepared.kind === 'move' ? prepared.move : null) : (stage?.next ?? null);
  const leap = prepared && prepared.kind !== 'move' ? prepared : null;

  // Whoever has to write the next term needs all of this one.
  const abridges = !traitsOf(exercise)?.needsWholeTerm;
  const shown = useMemo(
    () => stage && definitions && shownTerm(stage.term, next, { definitions, opened, abridges }),
    [stage, next, definitions, opened, abridges],
  );
  const situation = useMemo(() => {
    if (!stage || !shown) return null;
    const known = { ...shown, next, leap, strategy: stage.run.strategy, whatIf: stage.timeline.whatIf };
    const targets = targetsOf(shown.nodes, known, tool);
    const thrown = next && targets.nextNode && throwOf(stage.term, next);
    const isOutOfTurn = next !== null && stage.next !== null && !isInTurn(next, stage.next);
    return {
      ...known,
      targets,
      thrown,
      isOutOfTurn,
      jumping: isJumpRule(next?.rule) && tool !== 'hint' ? thrown : null,
    };
  }, [stage, shown, next, leap, tool]);

  return useMemo(() => {
    const { stage, script, definitions, slide } = inputs;
    if (!stage || !script || !definitions || !situation) return null;
    const marks = leap?.kind === 'parallel' && leap.marks !== 'all' ? leap.marks : currentMarks(slide);
    return { ...inputs, ...situation, stage, script, definitions, marks };
  }, [inputs, situation, leap]);
}
