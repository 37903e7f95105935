// What the menus of the header hold.

import { Fragment, type ReactNode, use } from 'react';
import { counted } from '../../../core/support/index.ts';
import { COURSES } from '../../../examples/index.ts';
import { traceLatex, traceText } from '../../../export/index.ts';
import { answerCount, type Draft } from '../../../state/drafts.ts';
import { sessionOf } from '../../../state/session.ts';
import { clearAnswers, endExercise, setExercise } from '../../../state/store/exercising.ts';
import { dismissNotice, getState, offer } from '../../../state/store/store.ts';
import { EXERCISE_KINDS, QUESTIONS } from '../../../teaching/index.ts';
import { excerpt } from '../../../text/index.ts';
import { MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import { useOffers } from '../../shared/offers.ts';
import { SceneContext } from '../../shared/scene.ts';
import { useTypings } from '../../shared/typings.ts';
import { BOARD_PICTURES } from '../../views/board/tracing.ts';
import { saveDerivation } from '../../views/typing/save-derivation.ts';
import { desk } from '../browser/desk.ts';
import { chooseFile } from '../browser/files.ts';
import { pendingSetUp } from '../editor/edits.ts';
import { useApp } from '../use-app.ts';
import {
  copyEmbedding,
  copyWrittenReduction,
  savePage,
  saveProgram,
  saveTrace,
  saveWithSetUp,
  writeSetUp,
} from './exports.ts';

export function ExampleItems(): ReactNode {
  return (
    <>
      {COURSES.map(({ title: course, examples }) => (
        <Fragment key={course}>
          <MenuHeading>{course}</MenuHeading>
          {examples.map(({ title, source }) => (
            <MenuItem key={title} onChoose={() => desk.open(sessionOf(source))}>
              {title}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </>
  );
}

function noteOn(draft: Draft): string {
  const date = new Date(draft.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const answers = answerCount(draft);
  return `${date}, ${answers > 0 ? counted(answers, 'answer') : counted(draft.source.length, 'character')}`;
}

function deleteDraft(draft: Draft): void {
  desk.drafts.remove(draft);
  desk.retryStorage();
  offer('The draft is deleted.', 'Undo', () => {
    desk.drafts.restore(draft);
    dismissNotice();
  });
}

function Drafts(): ReactNode {
  const saved = desk.drafts.list();
  return (
    saved.length > 0 && (
      <>
        <MenuHeading>Drafts in this browser</MenuHeading>
        {saved.map((draft) => (
          <div key={draft.key} className="draft" role="presentation">
            <MenuItem note={noteOn(draft)} onChoose={() => desk.open(draft)}>
              <code translate="no">{excerpt(draft.source.trim())}</code>
            </MenuItem>
            <MenuItem name={`Delete the draft of ${noteOn(draft)}`} onChoose={() => deleteDraft(draft)}>
              ✕
            </MenuItem>
          </div>
        ))}
      </>
    )
  );
}

export function FileItems(): ReactNode {
  const hasSetUp = pendingSetUp(getState()).length > 0;
  const what = getState().answers.size > 0 ? 'set-up and answers' : 'set-up';
  return (
    <>
      <MenuItem onChoose={() => desk.open(sessionOf(''))}>New program</MenuItem>
      <MenuItem onChoose={chooseFile}>Open a program…</MenuItem>
      <MenuItem onChoose={saveProgram}>Save the program{hasSetUp ? '’s text alone' : ' (.lc)'}</MenuItem>
      {hasSetUp && <MenuItem onChoose={saveWithSetUp}>Save it with its {what} (.lc)</MenuItem>}
      <MenuItem disabled={!hasSetUp} note="Views, branches, marks and exercises, as @ lines." onChoose={writeSetUp}>
        Write the set-up into the text
      </MenuItem>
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
      <MenuItem onChoose={copyWrittenReduction}>Copy as a written reduction</MenuItem>
      <MenuItem onChoose={() => saveTrace('trace.txt', traceText)}>Trace as text</MenuItem>
      <MenuItem onChoose={() => saveTrace('trace.tex', traceLatex)}>Trace as LaTeX</MenuItem>
      <MenuItem disabled={!typing} onChoose={() => typing && saveDerivation(typing, scene)}>
        Derivation as LaTeX
      </MenuItem>
      <MenuItem onChoose={copyEmbedding}>Copy a snippet to embed</MenuItem>
      {[...(getState().blank === null && !scene.stage.beside ? BOARD_PICTURES : []), ...offers].map(
        ({ label, run }) => (
          <MenuItem key={label} onChoose={run}>
            {label}
          </MenuItem>
        ),
      )}
    </>
  );
}

export function ExerciseItems(): ReactNode {
  const exercise = useApp((state) => state.exercise);
  const hasAnswers = useApp(({ answers }) => answers.size > 0);
  return (
    <>
      {EXERCISE_KINDS.map((kind) => (
        <MenuItem
          key={kind}
          isChosen={kind === exercise}
          disabled={exercise === 'write'}
          onChoose={() => setExercise(kind)}
        >
          {QUESTIONS[kind].label}
        </MenuItem>
      ))}
      {exercise && exercise !== 'write' && <MenuItem onChoose={endExercise}>End the exercise</MenuItem>}
      {hasAnswers && <MenuItem onChoose={clearAnswers}>Clear all answers</MenuItem>}
      <MenuHeading isNote>
        Copy link shares an exercise. For a sheet to hand in, choose one for each term and write the set-up into the
        text.
      </MenuHeading>
    </>
  );
}
