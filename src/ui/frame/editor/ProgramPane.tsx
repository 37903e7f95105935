// The editor, with the program's problems listed under it.

import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { type ReactNode, useDeferredValue, useEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { getState } from '../../../state/store/store.ts';
import { type Mend, placeOf } from '../../../text/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { prefer } from '../../shared/preferences.ts';
import { SymbolButtons } from '../../shared/SymbolButtons.tsx';
import { CalculusMenu } from '../controls/Calculus.tsx';
import { useApp } from '../use-app.ts';
import { createEditor, inEditor, markHolding, showTermAt } from './create-editor.ts';
import { applyEdits } from './edits.ts';
import { useClaims } from './use-claims.ts';
import { type Problem, useProblems } from './use-problems.ts';

const LABELS: Readonly<Record<Problem['severity'], string>> = { error: 'Error', warning: 'Type error', info: 'Hint' };
const MAX_LISTED = 4;
/** In pixels: the caption above a term, and the lines below it. */
const LINES_AROUND = 90;

export function ProgramPane({ canFold }: { canFold: boolean }): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView | null>(null);
  const drawn = useRef('');
  // Its marks follow in a task of their own, since reading a long program has taken enough of this one.
  const { program, readError, termIndex, openings } = useDeferredValue(
    useApp(useShallow(({ program, readError, termIndex, openings }) => ({ program, readError, termIndex, openings }))),
  );
  const claims = useClaims(readError ? null : program);
  const problems = useProblems(program, readError, claims);
  const definitions = program?.definitions;
  const termSpan = readError || program?.terms.length === 1 ? undefined : program?.terms[termIndex]?.span;

  useEffect(() => {
    const editor = createEditor(parent.current as HTMLElement);
    setView(editor.view);
    return editor.destroy;
  }, []);

  useEffect(() => {
    if (view === null) return;
    const diagnostics = problems.map(({ severity, span, message }) => ({
      severity,
      message: message.replaceAll('`', ''),
      ...inEditor(view, span),
    }));
    // Each update measures the editor anew, which is slow for a long program.
    const mark = `${JSON.stringify([diagnostics, termSpan])} ${[...(definitions?.keys() ?? [])]} ${openings}`;
    if (mark === drawn.current && diagnostics.length === 0) return;
    drawn.current = mark;
    view.dispatch(setDiagnostics(view.state, diagnostics), {
      effects: showTermAt.of(termSpan ? inEditor(view, termSpan).from : null),
    });
  }, [view, problems, termSpan, definitions, openings]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: only turning to a term may scroll, and no edit
  useEffect(() => {
    if (view === null || view.hasFocus || !termSpan) return;
    view.dispatch({ effects: EditorView.scrollIntoView(inEditor(view, termSpan).from, { yMargin: LINES_AROUND }) });
  }, [view, termIndex, openings]);

  const hadClaims = useRef(false);
  useEffect(() => {
    // While new verdicts are being found, the old marks move along with the text.
    const isPending = claims.length === 0 && getState().program?.terms.some((item) => item.claims.length > 0);
    if (view === null || isPending || (claims.length === 0 && !hadClaims.current)) return;
    hadClaims.current = claims.length > 0;
    const spans = claims.filter(({ verdict }) => verdict === 'holds').map(({ line }) => inEditor(view, line.arrowSpan));
    view.dispatch({ effects: markHolding.of(spans) });
  }, [view, claims]);

  const insert = (text: string): void => {
    view?.dispatch(view.state.replaceSelection(text));
    view?.focus();
  };
  const goTo = ({ span }: Problem): void => {
    view?.dispatch({ selection: { anchor: inEditor(view, span).from }, scrollIntoView: true });
    view?.focus();
  };

  return (
    <div className="program">
      <div className="pane-head">
        <h2 className="heading">Program</h2>
        <div className="symbols">
          <SymbolButtons symbols={['λ', 'α', '→', '↠']} insert={insert} />
        </div>
        {canFold && (
          <button
            type="button"
            className="quiet symbol"
            aria-label="Fold the editor away"
            title="Fold the editor away"
            onClick={() => prefer({ isProgramFolded: true })}
          >
            ◂
          </button>
        )}
      </div>
      <div className="editor" ref={parent} />
      <div className="problems" aria-live="polite">
        {problems.slice(0, MAX_LISTED).map((problem) => {
          const { line, column } = placeOf(getState().source, problem.span.from);
          return (
            <p key={`${problem.span.from} ${problem.message}`} className={problem.severity}>
              <button type="button" className="link" onClick={() => goTo(problem)}>
                {`${problem.label ?? LABELS[problem.severity]} at line ${line}, column ${column}`}
              </button>{' '}
              <Prose text={problem.message} />
              {problem.mend && (
                <button type="button" className="mend" onClick={() => applyEdits((problem.mend as Mend).edits)}>
                  <Prose text={problem.mend.label} />
                </button>
              )}
            </p>
          );
        })}
      </div>
      <CalculusMenu />
    </div>
  );
}
