// One table of commands, behind the buttons, the keys and the help sheet.

import { hasRedex } from '../../core/reduction/contents.ts';
import { equal } from '../../core/syntax/equality.ts';
import { samePosition } from '../../state/history/tree.ts';
import { currentMarks, VIEWS } from '../../state/session.ts';
import { select, setMode, setView, toggleAsking } from '../../state/store/looking.ts';
import { pause, stop, togglePlay } from '../../state/store/playing.ts';
import { chooseTerm } from '../../state/store/program.ts';
import { back, forward, restart, run, step, takeParallelStep } from '../../state/store/stepping.ts';
import { type AppState, dismissNotice, getState } from '../../state/store/store.ts';
import { enterFullScreen } from '../browser/full-screen.ts';
import { prefer, resizeType, toggleSplit, toggleTheme } from '../shared/preferences.ts';

export interface Command {
  readonly label: string;
  readonly help: string;
  /** Values of `KeyboardEvent.key`, with `Shift+` where that matters. */
  readonly keys: readonly string[];
  readonly isEnabled?: (state: AppState) => boolean;
  run(state: AppState): void;
}

const canStep = ({ stage, exercise }: AppState): boolean => Boolean(stage?.next) && exercise === null;
const hasPast = ({ stage, slide }: AppState): boolean => stage !== null && slide.history.cursor.step > 0;
const hasTerm =
  (offset: number) =>
  (state: AppState): boolean =>
    state.program?.terms[state.termIndex + offset] !== undefined;

/** A step by hand takes over from Play. */
const byHand = (action: () => void) => (): void => {
  pause();
  action();
};

/** A clicker has two buttons: they step, and go on to the next term when there is nothing new to see. */
function advance(state: AppState): void {
  const { stage, termIndex, mode } = state;
  const hasLooped = stage?.arrival && equal(stage.arrival.from, stage.term);
  const marks = state.slide.view === 'parallel' && state.exercise === null ? currentMarks(state.slide) : [];
  if (marks.length > 0) takeParallelStep(marks);
  else if (mode === 'present' && (!stage?.next || hasLooped) && hasTerm(1)(state)) chooseTerm(termIndex + 1);
  else if (canStep(state)) byHand(step)();
}

function retreat(state: AppState): void {
  if (hasPast(state)) byHand(back)();
  else if (state.mode === 'present') chooseTerm(state.termIndex - 1);
}

function togglePresenting({ mode }: AppState): void {
  setMode(mode === 'present' ? 'explore' : 'present');
  if (mode !== 'present') enterFullScreen();
}

function leave(state: AppState): void {
  if (state.busy || state.playing) stop();
  else if (state.selected !== null) select(null);
  else if (state.asking) toggleAsking();
  else if (state.notice) dismissNotice();
  else if (state.mode === 'present') togglePresenting(state);
}

const isExploring = ({ mode }: AppState): boolean => mode !== 'embed';

export const COMMANDS = {
  step: { label: 'Step', help: 'Contract the strategy’s redex', keys: ['s'], isEnabled: canStep, run: byHand(step) },
  back: { label: 'Back', help: 'One step back', keys: ['b'], isEnabled: hasPast, run: byHand(back) },
  advance: {
    label: 'Next',
    help: 'Step, or contract what is marked; when presenting, on to the next term at the end',
    keys: ['ArrowRight', 'PageDown'],
    run: advance,
  },
  retreat: {
    label: 'Previous',
    help: 'Back; when presenting, to the term before at the start',
    keys: ['ArrowLeft', 'PageUp'],
    run: retreat,
  },
  forward: {
    label: 'Forward',
    help: 'One step on along the current branch',
    keys: ['Shift+ArrowRight'],
    isEnabled: ({ slide: { history }, exercise }) => exercise === null && !samePosition(history.cursor, history.tip),
    run: byHand(forward),
  },
  play: {
    label: 'Play',
    help: 'Play or pause',
    keys: ['p'],
    isEnabled: (state) => canStep(state) || state.playing !== null,
    run: togglePlay,
  },
  run: { label: 'Run', help: 'Run to the end', keys: ['r'], isEnabled: (state) => canStep(state) && !state.busy, run },
  restart: {
    label: 'Start',
    help: 'Return to the starting term',
    keys: ['Home'],
    isEnabled: hasPast,
    run: byHand(restart),
  },
  develop: {
    label: 'Complete development t◇',
    help: 'Contract all redexes at once',
    keys: ['d'],
    isEnabled: ({ stage, exercise }) =>
      stage !== null && exercise === null && hasRedex(stage.term, stage.timeline.whatIf),
    run: () => takeParallelStep('all'),
  },
  ask: {
    label: 'Why?',
    help: 'Ask about a part of the term',
    keys: ['w'],
    isEnabled: ({ stage, exercise }) => stage !== null && exercise === null,
    run: toggleAsking,
  },
  nextTerm: {
    label: 'Next term',
    help: 'Next term of the program',
    keys: ['n', ']'],
    isEnabled: hasTerm(1),
    run: ({ termIndex }) => chooseTerm(termIndex + 1),
  },
  previousTerm: {
    label: 'Previous term',
    help: 'Previous term',
    keys: ['N', '['],
    isEnabled: hasTerm(-1),
    run: ({ termIndex }) => chooseTerm(termIndex - 1),
  },
  nextView: {
    label: 'Next view',
    help: 'Next view',
    keys: ['v'],
    run: ({ slide }) => setView(VIEWS[(VIEWS.indexOf(slide.view) + 1) % VIEWS.length]),
  },
  enlarge: { label: 'Enlarge', help: 'Give the view more room', keys: ['z'], run: () => toggleSplit('view') },
  termOnly: { label: 'Term only', help: 'Give the term all the room', keys: ['t'], run: () => toggleSplit('term') },
  larger: { label: 'Larger type', help: 'Larger type', keys: ['+', '='], run: () => resizeType(1) },
  smaller: { label: 'Smaller type', help: 'Smaller type', keys: ['-'], run: () => resizeType(-1) },
  theme: { label: 'Light or dark', help: 'Light or dark', keys: ['l'], run: toggleTheme },
  present: {
    label: 'Present',
    help: 'Present, or stop presenting',
    keys: ['f'],
    isEnabled: isExploring,
    run: togglePresenting,
  },
  edit: {
    label: 'Edit',
    help: 'Go to the editor; Escape leaves it',
    keys: ['e'],
    run: () => document.querySelector<HTMLElement>('.cm-content')?.focus(),
  },
  leave: { label: 'Stop', help: 'Stop, or close what is open', keys: ['Escape'], run: leave },
  help: { label: 'Help', help: 'This sheet', keys: ['?'], run: () => prefer({ helpIsOpen: true }) },
} satisfies Record<string, Command>;

export const isEnabled = (command: Command, state: AppState): boolean => command.isEnabled?.(state) ?? true;

export function perform(command: Command): void {
  const state = getState();
  if (isEnabled(command, state)) command.run(state);
}

const KEY_NAMES: Readonly<Record<string, string>> = {
  ArrowRight: '→',
  ArrowLeft: '←',
  Escape: 'Esc',
  'Shift+ArrowRight': 'Shift →',
  N: 'Shift N',
};

export const keyName = (key: string): string => KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
