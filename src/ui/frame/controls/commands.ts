// One table of commands, behind the buttons, the keys and the help sheet.

import { hasRedex, takesMoves } from '../../../core/reduction/index.ts';
import { isPicture } from '../../../state/look.ts';
import { stepBeside } from '../../../state/store/beside.ts';
import {
  select,
  setLeading,
  setMode,
  setScreen,
  setView,
  toggleAsking,
  toggleShowingAll,
  zoomPicture,
} from '../../../state/store/looking.ts';
import { setStrategy } from '../../../state/store/pacing.ts';
import { stop, togglePlay } from '../../../state/store/playing.ts';
import { chooseTerm } from '../../../state/store/program.ts';
import { startOver } from '../../../state/store/rehearsal.ts';
import { forward, restart, restartAll, run, takeParallelStep } from '../../../state/store/stepping.ts';
import { type AppState, dismissNotice, getState, isAsked, isViewLeading, slideOf } from '../../../state/store/store.ts';
import { prefer, resizeType, toggleTheme } from '../../shared/preferences.ts';
import { enterFullScreen } from '../browser/full-screen.ts';
import { unfoldProgram } from '../Panes.tsx';
import { chooseNextView, viewOnScreen } from '../view-table.ts';
import { advance, retreat } from './clicker.ts';
import { byHand, canStep, goesOnBeside, hasNext, hasPast, hasTerm, stepBack, stepOn, turn } from './moving.ts';

export interface Command {
  readonly label: string;
  readonly help: string;
  /** Values of `KeyboardEvent.key`, with `Shift+` where that matters. */
  readonly keys: readonly string[];
  readonly isEnabled?: (state: AppState) => boolean;
  run(state: AppState): void;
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

function goToEditor(): void {
  unfoldProgram();
  setScreen('program');
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.cm-content')?.focus());
}

/** Run lets a second column that may never end take so many lines. */
const RUN_BESIDE = 1000;
const PICTURE_STEP = 1.25;

const resize =
  (direction: 1 | -1) =>
  (state: AppState): void =>
    isViewLeading(state) && isPicture(viewOnScreen(state))
      ? zoomPicture(PICTURE_STEP ** direction)
      : resizeType(direction);

const canPresent = ({ mode }: AppState): boolean => mode !== 'embed';

export const COMMANDS = {
  step: { label: 'Step', help: 'Take the highlighted step or move', keys: ['s'], isEnabled: canStep, run: stepOn },
  back: { label: 'Back', help: 'One line back', keys: ['b'], isEnabled: hasPast, run: stepBack },
  advance: {
    label: 'Next',
    help: 'Step, or contract what is marked; when presenting, along the prepared branch and on to the next term',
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
    help: 'One line on along the current branch',
    keys: ['Shift+ArrowRight'],
    isEnabled: ({ stage, exercise }) => exercise === null && Boolean(stage?.prepared),
    run: byHand(forward),
  },
  play: {
    label: 'Play',
    help: 'Play or pause',
    keys: ['p'],
    isEnabled: (state) => hasNext(state) || state.playing !== null,
    run: togglePlay,
  },
  run: {
    label: 'Run',
    help: 'Run to the end',
    keys: ['r'],
    isEnabled: (state) => (hasNext(state) || goesOnBeside(state)) && !state.busy,
    run(state) {
      if (hasNext(state)) run();
      if (state.stage?.beside) stepBeside(RUN_BESIDE);
    },
  },
  restart: {
    label: 'Back to the start',
    help: 'Return to the starting term; when presenting, also to the rehearsed branch',
    keys: ['Home'],
    isEnabled: (state) => hasPast(state) || state.mode === 'present',
    run(state) {
      if (slideOf(state).overtime > 0) stepBeside(-Infinity);
      byHand(state.mode === 'present' ? startOver : restart)();
    },
  },
  restartAll: {
    label: 'Every term back to its start',
    help: 'Rewind a rehearsed lecture to its first slide, and keep its branches',
    keys: ['Shift+Home'],
    isEnabled: ({ program, mode }) => mode !== 'embed' && (program?.terms.length ?? 0) > 1,
    run: byHand(() => {
      chooseTerm(0);
      restartAll();
    }),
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
  pace: {
    label: 'Blackboard',
    help: 'Blackboard moves, or every rule',
    keys: ['m'],
    isEnabled: (state) => !isAsked(state),
    run: (state) => setStrategy(takesMoves(slideOf(state).strategy) ? 'value' : 'blackboard'),
  },
  showAll: { label: 'All redexes', help: 'Mark all redexes, or only the nearest', keys: ['a'], run: toggleShowingAll },
  nextTerm: {
    label: 'Next term',
    help: 'Next term of the program',
    keys: ['n', ']'],
    isEnabled: hasTerm(1),
    run: turn(1),
  },
  previousTerm: {
    label: 'Previous term',
    help: 'Previous term',
    keys: ['N', '['],
    isEnabled: hasTerm(-1),
    run: turn(-1),
  },
  nextView: {
    label: 'Next view',
    help: 'Next view',
    keys: ['v'],
    run: chooseNextView,
  },
  enlarge: {
    label: 'Enlarge',
    help: 'Let the view lead, or put it beside the written steps',
    keys: ['z'],
    isEnabled: ({ exercise }) => exercise === null,
    run: (state) => setLeading(!isViewLeading(state)),
  },
  noView: {
    label: 'Only the board',
    help: 'On a slide, only the board',
    keys: ['t'],
    isEnabled: ({ mode }) => mode !== 'explore',
    run: () => setView(null),
  },
  larger: { label: 'Larger', help: 'Enlarge what leads: the type, or the picture', keys: ['+', '='], run: resize(1) },
  smaller: { label: 'Smaller', help: 'Make it smaller', keys: ['-'], run: resize(-1) },
  theme: { label: 'Light or dark', help: 'Light or dark', keys: ['l'], run: toggleTheme },
  present: {
    label: 'Present',
    help: 'Present, or stop presenting',
    keys: ['f'],
    isEnabled: canPresent,
    run: togglePresenting,
  },
  edit: {
    label: 'Edit',
    help: 'Go to the editor; Escape leaves it',
    keys: ['e'],
    isEnabled: ({ mode }) => mode === 'explore',
    run: goToEditor,
  },
  leave: { label: 'Stop', help: 'Stop, or close what is open', keys: ['Escape'], run: leave },
  help: {
    label: 'Help',
    help: 'The marks, the keys and the syntax',
    keys: ['?'],
    run: () => prefer({ helpIsOpen: true }),
  },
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
