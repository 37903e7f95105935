// The menus of the header.

import { Fragment, type ReactNode } from 'react';
import { counted } from '../../core/limits.ts';
import { excerpt } from '../../core/reading/errors.ts';
import { EXAMPLES } from '../../examples/index.ts';
import { traceLatex } from '../../export/trace-latex.ts';
import { traceText } from '../../export/trace-text.ts';
import { restoreSession } from '../../state/link/restore.ts';
import { type Exercise, sessionOf } from '../../state/session.ts';
import { setExercise } from '../../state/store/exercising.ts';
import { load } from '../browser/address.ts';
import { drafts } from '../browser/drafts.ts';
import { chooseFile } from '../browser/files.ts';
import { Menu, MenuItem } from '../shared/Menu.tsx';
import { useTypings } from '../shared/typings.ts';
import { useApp } from '../shared/use-app.ts';
import { copyEmbedding, saveDerivation, savePage, saveProgram, saveTrace } from './exports.ts';
import { useOffers } from './offers.ts';

export function ExamplesMenu(): ReactNode {
  return (
    <Menu label="Examples">
      {EXAMPLES.map(({ title, chapter, session }, at) => (
        <Fragment key={title}>
          {chapter !== EXAMPLES[at - 1]?.chapter && <h2>{chapter}</h2>}
          <MenuItem onChoose={() => load(restoreSession(session))}>{title}</MenuItem>
        </Fragment>
      ))}
    </Menu>
  );
}

function Drafts(): ReactNode {
  const saved = drafts.list();
  return (
    saved.length > 0 && (
      <>
        <h2>Drafts in this browser</h2>
        {saved.map(({ key, source, savedAt }) => (
          <MenuItem key={key} onChoose={() => load(sessionOf(source))}>
            <code>{excerpt(source.trim())}</code>
            <small>
              {new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })},{' '}
              {counted(source.length, 'character')}
            </small>
          </MenuItem>
        ))}
      </>
    )
  );
}

export function FileMenu(): ReactNode {
  return (
    <Menu label="File">
      <MenuItem onChoose={() => load(sessionOf(''))}>New program</MenuItem>
      <MenuItem onChoose={chooseFile}>Open a program…</MenuItem>
      <MenuItem onChoose={saveProgram}>Save the program (.lc)</MenuItem>
      <MenuItem onChoose={savePage}>Save this page, to use offline</MenuItem>
      <Drafts />
    </Menu>
  );
}

function ExportItems(): ReactNode {
  const offers = useOffers((state) => state.offers);
  const typing = useTypings()?.shown;
  return (
    <>
      <MenuItem onChoose={() => saveTrace('trace.txt', traceText)}>Trace as text</MenuItem>
      <MenuItem onChoose={() => saveTrace('trace.tex', traceLatex)}>Trace as LaTeX</MenuItem>
      <MenuItem disabled={!typing} onChoose={() => typing && saveDerivation(typing)}>
        Derivation as LaTeX
      </MenuItem>
      <MenuItem onChoose={copyEmbedding}>Copy a snippet to embed</MenuItem>
      <h2>From the view on screen</h2>
      {offers.map(({ label, run }) => (
        <MenuItem key={label} onChoose={run}>
          {label}
        </MenuItem>
      ))}
      {offers.length === 0 && <p>Open the tree, the graph or a join to save it as a picture.</p>}
    </>
  );
}

export function ExportMenu(): ReactNode {
  const hasTerm = useApp(({ stage }) => stage !== null);
  return (
    <Menu label="Export" disabled={!hasTerm}>
      <ExportItems />
    </Menu>
  );
}

const EXERCISE_LABELS: readonly (readonly [Exercise, string])[] = [
  ['redex', 'Pick the next redex'],
  ['rule', 'Name its rule'],
  ['term', 'Type the next term'],
];

export function ExerciseMenu(): ReactNode {
  const exercise = useApp((state) => state.exercise);
  return (
    <Menu label="Exercise">
      {EXERCISE_LABELS.map(([kind, label]) => (
        <MenuItem key={kind} onChoose={() => setExercise(kind)}>
          {label}
          {kind === exercise && ' ✓'}
        </MenuItem>
      ))}
      {exercise && <MenuItem onChoose={() => setExercise(null)}>End the exercise</MenuItem>}
      <p>An exercise starts at the term on screen, and Copy link shares it.</p>
    </Menu>
  );
}
