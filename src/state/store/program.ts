// Opening and editing the program, and choosing its term and calculus.

import { orderOf, rulesOf, type WhatIf } from '../../core/reduction/index.ts';
import { finish, type Task } from '../../core/support/index.ts';
import type { Term } from '../../core/syntax/index.ts';
import { type Answers, answersIn, blankTestedBy, goesByLine } from '../../teaching/index.ts';
import { type Answer, endOfTerm, type Program, ReadError, readScript, type Script } from '../../text/index.ts';
import { moveTo } from '../history/branches.ts';
import { Timeline } from '../history/timeline.ts';
import { START } from '../history/tree.ts';
import {
  DEFAULT_SLIDE,
  following,
  haveSameBeta,
  openingSlide,
  type Session,
  type Slide,
  slideLike,
} from '../session.ts';
import { SlideKeeper } from '../slide-keeper.ts';
import { stageOf } from './staging.ts';
import { getState, isAsked, isSheet, NOTHING_OPENED, notify, setState, slideOf, updateSlide } from './store.ts';
import { dropWork, work } from './work.ts';

let keeper = new SlideKeeper();

function read(source: string): Script | ReadError {
  try {
    return readScript(source);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}

/** A term that uses a `?` is part of the question about it. */
const blankAt = (program: Script | null, index: number): string | null =>
  (program?.terms[index] ? blankTestedBy(program, index) : program?.blanks[0])?.key ?? null;

/** A question of a sheet is marked from its first line, so it opens there unless the student has gone on from it. */
function asAsked(slide: Slide, key: string): Slide {
  const state = getState();
  const isBegun = goesByLine(slide.exercise) && state.answers.has(key);
  const isRewound = slide.exercise !== null && !isBegun && slide.history.cursor.step > 0 && isSheet(state);
  return isRewound ? { ...slide, history: moveTo(slide.history, START) } : slide;
}

function putOnStage(termIndex: number, given: Slide): void {
  dropWork();
  const { program, slides } = getState();
  const entry = program?.terms[termIndex];
  const slide = entry ? asAsked(given, entry.key) : given;
  const blank = blankAt(program, termIndex);
  setState({
    termIndex,
    blank,
    exercise: blank === null ? slide.exercise : 'write',
    slides: entry ? new Map(slides).set(termIndex, slide) : slides,
    stage: null,
    playing: null,
    opened: NOTHING_OPENED,
    selected: null,
    verdict: null,
  });
  if (!program || entry === undefined) return;
  const timeline = new Timeline(entry.term, rulesOf(slide), { claims: entry.claims, definitions: program.definitions });
  function* replay(): Task<void> {
    try {
      setState({ stage: yield* stageOf(timeline, slide) });
    } catch {
      updateSlide(slideLike(slide));
      setState({ stage: yield* stageOf(timeline, slideOf()) });
      notify('The prepared steps do not fit this term, so it is shown from its start.', true);
    }
  }
  // What takes so long may be the first move of `blackboard` too, and single steps are always at hand.
  const onStop = (): boolean => {
    const strategy = orderOf(slide.strategy);
    updateSlide({ strategy, history: moveTo(slide.history, START) });
    setState({ stage: finish(stageOf(timeline, { ...slideLike(slide), strategy })) });
    return false;
  };
  work({ label: 'Replaying', start: replay, onStop });
}

const clamp = (index: number, program: Program | null): number =>
  Math.max(0, Math.min(index, (program?.terms.length ?? index + 1) - 1));

/** The slides, each brought in line with the settings above its term. */
function followingText(slides: Session['slides'], program: Program | null): Session['slides'] {
  const followed = new Map(slides);
  for (const [index, slide] of slides) {
    const entry = program?.terms[index];
    if (entry === undefined) continue;
    const changed = following(slide, entry.settings);
    // Steps that the text prepares belong to the calculus that it names.
    const isPrepared = changed.history !== slide.history || entry.settings.prepared !== undefined;
    followed.set(index, isPrepared ? changed : inCalculusOf(changed, slide, entry.term));
  }
  return followed;
}

const inCalculusOf = (changed: Slide, slide: Slide, term: Term): Slide =>
  haveSameBeta(changed, slide) ? changed : keeper.switchBeta(term, slide, changed);

function showTerm(index: number, before?: Slide): void {
  const { slides, program } = getState();
  const settings = program?.terms[index]?.settings ?? {};
  // A question is asked as its text says, whatever was chosen on the page before it.
  const earlier =
    before && settings.exercise ? { ...DEFAULT_SLIDE, view: before.view, written: before.written } : before;
  putOnStage(index, slides.get(index) ?? keeper.pass(openingSlide(settings, earlier)));
}

export function openSession(session: Session): void {
  keeper = new SlideKeeper();
  const result = read(session.source);
  const [program, readError] = result instanceof ReadError ? [null, result] : [result, null];
  const slides = followingText(session.slides, program);
  const screen = program?.terms.length || program?.blanks.length ? 'steps' : 'program';
  const openings = getState().openings + 1;
  const answers = new Map([...(program ? answersIn(program) : []), ...session.answers]);
  setState({
    ...session,
    answers,
    openings,
    slides,
    program,
    readError,
    screen,
    stage: null,
    notice: null,
    asking: false,
    standing: new Set(),
  });
  showTerm(clamp(session.termIndex, program));
  setState({ opened: session.opened });
}

const isSteppedOver = (program: Program | null, name: string): boolean | undefined =>
  program?.definitions.get(name)?.origin?.definition?.isSteppedOver;

/** An `@answer` that has changed in the text takes effect. The others stay as the user left them. */
function followingAnswers(answers: Answers, before: Script | null, after: Script): Answers {
  const earlier = new Map(
    before ? [...before.terms, ...before.blanks].map(({ key }) => [key, answersIn(before).get(key)]) : [],
  );
  // A question that comes back, as when an edit of its term is undone, has not changed.
  const changed = [...answersIn(after)].filter(([key, answer]) =>
    earlier.has(key) ? JSON.stringify(earlier.get(key)) !== JSON.stringify(answer) : !answers.has(key),
  );
  // A solution that a teacher has typed and taken out again must not stay behind in the link.
  const isWithdrawn = ([key, answer]: [string, Answer]): boolean =>
    !answersIn(after).has(key) && answer.attempts === 0 && JSON.stringify(earlier.get(key)) === JSON.stringify(answer);
  const kept = [...answers].filter((entry) => !isWithdrawn(entry));
  return changed.length === 0 && kept.length === answers.size ? answers : new Map([...kept, ...changed]);
}

/** Takes the editor's text. The term that `caret` is in comes on screen. */
export function edit(source: string, caret: number): void {
  const state = getState();
  const program = read(source);
  if (program instanceof ReadError) {
    setState({ source, readError: program });
    return;
  }
  const termsOf = ({ terms }: Program): Term[] => terms.map(({ term }) => term);
  const { slides, moved } = keeper.carry(termsOf(state.program ?? program), termsOf(program), state.slides);
  // An edit of `@over` overrides an earlier click on that name.
  const over = new Map([...state.over].filter(([name, isOver]) => isSteppedOver(program, name) !== isOver));
  setState({
    source,
    program,
    readError: null,
    slides: followingText(slides, program),
    over,
    answers: followingAnswers(state.answers, state.program, program),
    stage: null,
    notice: null,
  });
  const edited = program.terms.findIndex((item) => item.span.from <= caret && caret <= endOfTerm(item));
  showTerm(edited >= 0 ? edited : clamp(moved(state.termIndex), program), slideOf(state));
}

export function chooseTerm(index: number): void {
  const { program, termIndex, blank } = getState();
  if ((index === termIndex && blank === blankAt(program, index)) || program?.terms[index] === undefined) return;
  setState({ notice: null });
  showTerm(index, slideOf());
}

export function setWhatIf(change: WhatIf, strategy = slideOf().strategy): void {
  const { program, termIndex } = getState();
  const [term, slide] = [program?.terms[termIndex]?.term, slideOf()];
  if (term === undefined || isAsked(getState())) return;
  const changed = { ...slide, strategy, whatIf: { ...slide.whatIf, ...change } };
  const switched = inCalculusOf(changed, slide, term);
  putOnStage(termIndex, switched);
  if (switched !== changed && slide.history.segments.size > 0)
    notify('Other rules make another reduction. Your steps come back when you switch back.');
}
