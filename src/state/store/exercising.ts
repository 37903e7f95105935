// Setting and answering exercises, and going through a sheet.

import { type Answers, goesByLine, type Page, pagesOf, type Verdict } from '../../teaching/index.ts';
import { type Answer, type Exercise, NO_ANSWER } from '../../text/index.ts';
import { askedBy } from '../session.ts';
import { chooseTerm } from './program.ts';
import { restart, stepAtOnce } from './stepping.ts';
import { type AppState, getState, isAsked, isSheet, offer, setState, slidesWith } from './store.ts';

type Sheet = Pick<AppState, 'program' | 'slides'>;

/** Several controls ask at each change of the state. */
let latest: Sheet & { pages: Page[] } = { program: null, slides: new Map(), pages: [] };

export function pagesIn({ program, slides }: Sheet): Page[] {
  if (program === null) return [];
  if (program !== latest.program || slides !== latest.slides) {
    const pages = pagesOf(program, (index) => askedBy(slides.get(index), program.terms[index].settings));
    latest = { program, slides, pages };
  }
  return latest.pages;
}

/** The key of the page on screen. */
export const keyOnScreen = ({ blank, program, termIndex }: AppState): string =>
  blank ?? program?.terms[termIndex]?.key ?? '';

export function choosePage(page: Page): void {
  const { verdict, exercise } = getState();
  // A line that is done must not be asked again on the way back.
  if (verdict?.isRight && goesByLine(exercise)) stepAtOnce();
  if (page.index !== undefined) chooseTerm(page.index);
  if (page.kind === 'write') setState({ blank: page.key, exercise: 'write', verdict: null });
}

export function pageBeside(state: AppState, offset: number): Page | undefined {
  const pages = pagesIn(state);
  return pages[pages.findIndex(({ key }) => key === keyOnScreen(state)) + offset];
}

function changeAnswer(change: (answer: Answer) => Partial<Answer>, key = keyOnScreen(getState())): void {
  const { answers } = getState();
  const answer = answers.get(key) ?? NO_ANSWER;
  setState({ answers: new Map(answers).set(key, { ...answer, ...change(answer) }) });
}

/** Names one answer, or one line of it, with its text. */
export const standingKey = (key: string, { lines }: Answer, line?: number): string =>
  JSON.stringify([key, line, line === undefined ? lines : lines[line]]);

/** Whether the answer to a question, or to one line of it, has been checked and is right. Only another right one replaces it. */
export function stands(
  { standing, answers }: Pick<AppState, 'standing' | 'answers'>,
  key: string,
  line?: number,
): boolean {
  const answer = answers.get(key);
  return answer !== undefined && standing.has(standingKey(key, answer, line));
}

/** Takes the marks of `answers`, if those are still the ones on screen. */
export function noteStanding(answers: Answers, keys: readonly string[]): void {
  if (getState().answers === answers) setState({ standing: new Set(keys) });
}

/** Leaving a question of a sheet shows its answer, which costs a student who has not answered it. */
export function endExercise(): void {
  const state = getState();
  const key = keyOnScreen(state);
  const isFree =
    !state.program?.terms[state.termIndex]?.settings.exercise || stands(state, key) || state.answers.get(key)?.shown;
  if (isFree) setExercise(null);
  else
    offer('Ending this question shows its answer, so it will not count.', 'End it', () => {
      if (keyOnScreen(getState()) !== key) return;
      changeAnswer(({ shown }) => ({ shown: shown + 1 }));
      setExercise(null);
    });
}

export function setExercise(exercise: Exercise | null): void {
  const state = getState();
  if (state.blank !== null) return;
  const calm = { notice: null, verdict: null, playing: null, asking: false, selected: null };
  // In passing practice, what was typed for one kind of question is no answer to another.
  if (
    !isSheet(state) &&
    exercise &&
    state.exercise &&
    exercise !== state.exercise &&
    state.answers.has(keyOnScreen(state))
  )
    changeAnswer(() => NO_ANSWER);
  setState({ slides: slidesWith({ exercise }), exercise, ...calm, screen: 'steps' });
  if (exercise !== null && isSheet(state)) restart();
}

const withLine = (lines: readonly string[], line: number, text: string): string[] =>
  Array.from({ length: Math.max(lines.length, line + 1) }, (_, at) => (at === line ? text : (lines[at] ?? '')));

/** Keeps what has been typed, though it is not checked yet: the whole answer, or that for one `line`. */
export function keepText(key: string, text: string, line?: number): void {
  if (stands(getState(), key, line)) return;
  changeAnswer(({ lines }) => ({ lines: line === undefined ? text.split('\n') : withLine(lines, line, text) }), key);
}

/** The text in the field is no longer the one that was right. */
export function withdrawPraise(): void {
  const { verdict, exercise } = getState();
  if (verdict?.isRight && !verdict.isShown && !goesByLine(exercise)) setState({ verdict: null });
}

const fields = new Set<() => void>();

/** A field says how to keep its text, for when the page goes away with the caret in it. Returns how to take that back. */
export function watchAnswer(keep: () => void): () => void {
  fields.add(keep);
  return () => fields.delete(keep);
}

export function keepTypedAnswer(): void {
  for (const keep of [...fields]) keep();
}

/** `given` is the student's answer, or null where the page has shown its own. */
export function giveVerdict(verdict: Verdict, given: string | null): void {
  const state = getState();
  const { exercise, stage } = state;
  const isByLine = goesByLine(exercise);
  setState({ verdict });
  if (isByLine && !isSheet(state)) return;
  const [key, line] = [keyOnScreen(state), isByLine ? (stage?.current.number ?? 0) : undefined];
  const isSettled = stands(state, key, line);
  if (isSettled && (!verdict.isRight || given === null)) return;
  changeAnswer(({ lines, attempts, shown }) => {
    if (given === null) return { shown: shown + 1 };
    const isFree = verdict.isUnreadable || isSettled;
    return {
      lines: line === undefined ? given.split('\n') : withLine(lines, line, given),
      attempts: attempts + (isFree ? 0 : 1),
    };
  });
  if (verdict.isRight && given !== null)
    setState({ standing: new Set(state.standing).add(standingKey(key, getState().answers.get(key) as Answer, line)) });
}

export function clearAnswers(): void {
  const { answers } = getState();
  setState({ answers: new Map(), verdict: null });
  if (isAsked(getState())) restart();
  offer('All answers are cleared.', 'Undo', () =>
    setState({ answers: new Map([...answers, ...getState().answers]), notice: null }),
  );
}
