// Opening and editing the program, and choosing its term and calculus.

import { ReadError } from '../../core/reading/errors.ts';
import { type Program, readProgram } from '../../core/reading/program.ts';
import { nextRedex } from '../../core/reduction/machine.ts';
import type { Strategy } from '../../core/reduction/strategies.ts';
import type { WhatIf } from '../../core/reduction/what-if.ts';

import type { Term } from '../../core/syntax/term.ts';
import type { Task } from '../../core/task.ts';
import { moveTo } from '../history/branches.ts';
import { Timeline } from '../history/timeline.ts';
import { START } from '../history/tree.ts';
import { DEFAULT_SLIDE, type Session, type Slide, slideLike } from '../session.ts';
import { SlideKeeper } from '../slide-keeper.ts';
import { currentSession, getState, NOTHING_OPENED, notify, setState, updateSlide } from './store.ts';
import { dropWork, work } from './work.ts';

let keeper = new SlideKeeper();

function read(source: string): Program | ReadError {
  try {
    return readProgram(source);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}

function present(termIndex: number, slide: Slide): void {
  dropWork();
  setState({ termIndex, slide, stage: null, playing: null, opened: NOTHING_OPENED, selected: null, verdict: null });
  const entry = getState().program?.terms[termIndex];
  if (entry === undefined) return;
  const start = entry.term;
  const timeline = new Timeline(start, slide.whatIf);
  const stageAt = (term: Term): void =>
    setState((state) => ({
      stage: { timeline, term, next: nextRedex(term, state.slide.strategy, slide.whatIf), arrival: null },
    }));
  function* replay(): Task<void> {
    try {
      stageAt(yield* timeline.termAt(slide.history, slide.history.cursor));
    } catch {
      updateSlide(slideLike(slide));
      stageAt(start);
      notify('The steps in this link do not fit its program, so the term is shown from its start.', true);
    }
  }
  const onStop = (): boolean => {
    updateSlide({ history: moveTo(slide.history, START) });
    stageAt(start);
    return false;
  };
  work({ label: 'Replaying', start: replay, onStop });
}

const clamp = (index: number, program: Program | null): number =>
  Math.max(0, Math.min(index, (program?.terms.length ?? index + 1) - 1));

export function openSession(session: Session): void {
  keeper = new SlideKeeper();
  const result = read(session.source);
  const [program, readError] = result instanceof ReadError ? [null, result] : [result, null];
  setState({ ...session, program, readError, notice: null, asking: false });
  const termIndex = clamp(session.termIndex, program);
  present(termIndex, session.slides.get(termIndex) ?? DEFAULT_SLIDE);
}

/** Takes the editor's text. The term that `caret` is in comes on screen. */
export function edit(source: string, caret: number): void {
  const state = getState();
  const program = read(source);
  if (program instanceof ReadError) {
    setState({ source, readError: program });
    return;
  }
  const old = currentSession(state).slides;
  const termsOf = ({ terms }: Program): Term[] => terms.map(({ term }) => term);
  const { slides, moved } = keeper.carry(termsOf(state.program ?? program), termsOf(program), old);
  setState({ source, program, readError: null, slides, notice: null });
  const edited = program.terms.findIndex(({ span }) => span.from <= caret && caret <= span.to);
  showTerm(edited >= 0 ? edited : clamp(moved(state.termIndex), program));
}

function showTerm(index: number): void {
  const { slides, slide } = getState();
  present(index, slides.get(index) ?? keeper.like(slide));
}

export function chooseTerm(index: number): void {
  const { program, termIndex } = getState();
  if (index === termIndex || program?.terms[index] === undefined) return;
  setState({ slides: currentSession().slides, notice: null });
  showTerm(index);
}

export function setStrategy(strategy: Strategy): void {
  const { stage, slide } = getState();
  setState({
    slide: { ...slide, strategy },
    stage: stage && { ...stage, next: nextRedex(stage.term, strategy, slide.whatIf) },
    verdict: null,
  });
}

export function setWhatIf(change: WhatIf): void {
  const { program, termIndex, slide } = getState();
  const term = program?.terms[termIndex]?.term;
  const changed = { ...slide, whatIf: { ...slide.whatIf, ...change } };
  if (!term || !changed.whatIf.anyBeta === !slide.whatIf.anyBeta) {
    present(termIndex, changed);
    return;
  }
  present(termIndex, keeper.switchBeta(term, slide, changed));
  if (slide.history.segments.size > 0)
    notify('Other rules make another reduction. Your steps come back when you switch back.');
}
