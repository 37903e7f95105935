// What the menus of the header hold.

import { Fragment, type ReactNode, use } from 'react';
import { counted } from '../../../core/limits.ts';
import { excerpt } from '../../../core/reading/errors.ts';
import { EXAMPLES } from '../../../examples/index.ts';
import { traceLatex } from '../../../export/trace-latex.ts';
import { traceText } from '../../../export/trace-text.ts';
import type { Draft } from '../../../state/drafts.ts';
import { restoreSession } from '../../../state/link/restore.ts';
import { type Exercise, sessionOf } from '../../../state/session.ts';
import { setExercise } from '../../../state/store/exercising.ts';
import { MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import { useOffers } from '../../shared/offers.ts';
import { SceneContext } from '../../shared/scene.ts';
import { useTypings } from '../../shared/typings.ts';
import { saveDerivation } from '../../views/typing/save-derivation.ts';
import { desk } from '../browser/desk.ts';
import { chooseFile } from '../browser/files.ts';
import { useApp } from '../use-app.ts';
import { copyEmbedding, savePage, saveProgram, saveTrace } from './exports.ts';

export function ExampleItems(): ReactNode {
  return (
    <>
      {EXAMPLES.map(({ title, chapter, session }, at) => (
        <Fragment key={title}>
          {chapter !== EXAMPLES[at - 1]?.chapter && <MenuHeading>{chapter}</MenuHeading>}
          <MenuItem onChoose={() => desk.open(restoreSession(session))}>{title}</MenuItem>
        </Fragment>
      ))}
    </>
  );
}

const noteOn = ({ savedAt, source }: Draft): string =>
  `${new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}, ${counted(source.length, 'character')}`;

function Drafts(): ReactNode {
  const saved = desk.drafts.list();
  return (
    saved.length > 0 && (
      <>
        <MenuHeading>Drafts in this browser</MenuHeading>
        {saved.map((draft) => (
          <MenuItem key={draft.key} note={noteOn(draft)} onChoose={() => desk.open(draft)}>
            <code translate="no">{excerpt(draft.source.trim())}</code>
          </MenuItem>
        ))}
      </>
    )
  );
}

export function FileItems(): ReactNode {
  return (
    <>
      <MenuItem onChoose={() => desk.open(sessionOf(''))}>New program</MenuItem>
      <MenuItem onChoose={chooseFile}>Open a program…</MenuItem>
      <MenuItem onChoose={saveProgram}>Save the program (.lc)</MenuItem>
      <MenuItem onChoose={savePage}>Save this page, to use offline</MenuItem>
      <Drafts />
    </>
  );
}

export function ExportItems(): ReactNode {
  const scene = use(SceneContext);
  const offers = useOffers((state) => state.offers);
  const typing = useTypings()?.shown;
  if (scene === null) return <MenuHeading isNote>There is no term to export.</MenuHeading>;
  return (
    <>
      <MenuItem onChoose={() => saveTrace('trace.txt', traceText)}>Trace as text</MenuItem>
      <MenuItem onChoose={() => saveTrace('trace.tex', traceLatex)}>Trace as LaTeX</MenuItem>
      <MenuItem disabled={!typing} onChoose={() => typing && saveDerivation(typing, scene)}>
        Derivation as LaTeX
      </MenuItem>
      <MenuItem onChoose={copyEmbedding}>Copy a snippet to embed</MenuItem>
      {offers.map(({ label, run }) => (
        <MenuItem key={label} onChoose={run}>
          {label}
        </MenuItem>
      ))}
      {offers.length === 0 && (
        <MenuHeading isNote>Open the tree, the graph or a join to save it as a picture.</MenuHeading>
      )}
    </>
  );
}

const EXERCISE_LABELS: readonly (readonly [Exercise, string])[] = [
  ['redex', 'Pick the next redex'],
  ['rule', 'Name its rule'],
  ['term', 'Type the next term'],
];

export function ExerciseItems(): ReactNode {
  const exercise = useApp((state) => state.exercise);
  return (
    <>
      {EXERCISE_LABELS.map(([kind, label]) => (
        <MenuItem key={kind} isChosen={kind === exercise} onChoose={() => setExercise(kind)}>
          {label}
        </MenuItem>
      ))}
      {exercise && <MenuItem onChoose={() => setExercise(null)}>End the exercise</MenuItem>}
      <MenuHeading isNote>An exercise starts at the term on screen, and Copy link shares it.</MenuHeading>
    </>
  );
}
