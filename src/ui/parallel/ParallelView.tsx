// Parallel reduction: the marked redexes, and the triangle of the confluence proof on this very term.

import { type ReactNode, useCallback } from 'react';
import { type Marks, wholeJump } from '../../core/confluence/parallel.ts';
import { MAX_MARKS, type Triangle, triangle } from '../../core/confluence/triangle.ts';
import { ruleLabel } from '../../core/explaining/rule-texts.ts';
import { counted } from '../../core/limits.ts';
import { ruleAt } from '../../core/reduction/rules.ts';
import { firstRedexes } from '../../core/reduction/step.ts';
import { subtermAt } from '../../core/syntax/path.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Task } from '../../core/task.ts';
import type { Move } from '../../state/history/tree.ts';
import { addMarks, clearMarks } from '../../state/store/looking.ts';
import { follow, forkAndJoin } from '../../state/store/stepping.ts';
import { getState } from '../../state/store/store.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { COMMANDS } from '../controls/commands.ts';
import { Diagram, pressable } from '../diagram/Diagram.tsx';
import { arrow, boundsOf } from '../diagram/geometry.ts';
import { ArrowLine, boxText, plainText, TermBox } from '../diagram/TermBox.tsx';
import { useScene } from '../shared/scene.ts';
import { useApp } from '../shared/use-app.ts';
import { useTask } from '../shared/use-task.ts';

interface Drawn {
  readonly term: Term;
  readonly marks: Marks;
  readonly triangle: Triangle | null;
}

const take = (...steps: (Marks | 'all')[]): void =>
  follow(
    getState().slide.history.cursor,
    steps.filter((marks) => marks.length > 0).map((marks): Move => ({ kind: 'parallel', marks })),
  );

const labelOf = (marks: Marks): string =>
  `⇒ ${marks.length === 0 ? 'nothing' : marks.length > 3 ? counted(marks.length, 'redex', 'redexes') : marks.map(({ rule }) => ruleLabel(rule)).join(', ')}`;

function TriangleFigure({
  term,
  marks,
  triangle: { middle, development, all, closing },
}: Drawn & { triangle: Triangle }): ReactNode {
  const { definitions } = useScene();
  const texts = [term, middle, development].map((it) => boxText(it, definitions, innerWidth < 600 ? 26 : 46, 4));
  const pitch = Math.max(...texts.map(({ height }) => height)) + 34;
  const places = [
    { x: 0, y: 0 },
    { x: -texts[1].width / 2 - 70, y: pitch },
    { x: 0, y: 2 * pitch },
  ];
  const [t, s, end] = texts.map(({ width, height }, at) => ({ ...places[at], width, height }));
  return (
    <Diagram
      name="triangle"
      bounds={boundsOf(
        [t, s, end].map((box) => ({ ...box, width: Math.max(box.width + 50, 160) })),
        8,
      )}
      focus={null}
      minScale={0.5}
    >
      <ArrowLine arrow={arrow(t, s, [], 9)} label={labelOf(marks)} className="taken" />
      <ArrowLine arrow={arrow(t, end, [], 9)} label={labelOf(all)} className="taken" />
      {closing && <ArrowLine arrow={arrow(s, end, [], 9)} label={labelOf(closing)} className="closing" />}
      <TermBox box={t} text={texts[0]} tag="t" className="current" />
      <TermBox
        box={s}
        text={texts[1]}
        tag="s"
        className="picked"
        {...pressable(`Go to s, ${plainText(texts[1])}`, () => take(marks))}
      />
      <TermBox
        box={end}
        text={texts[2]}
        tag="t◇"
        className="meeting"
        {...pressable(`Go to t◇, ${plainText(texts[2])}`, () => take('all'))}
      />
    </Diagram>
  );
}

function remarkOn({ marks, triangle: found }: Drawn, isMarked: boolean): string {
  if (found === null) return `The triangle is drawn for up to ${MAX_MARKS} redexes, and this term has more.`;
  if (found.closing === null)
    return 'What is left of the redexes of t does not lead from s to t◇. With any-beta the triangle need not close.';
  return isMarked || marks.length === 0
    ? 't ⇒ s, and contracting what is left of the redexes of t gives s ⇒ t◇.'
    : 'Pick redexes in the term to mark them. Until then, s comes from the first.';
}

export function ParallelView(): ReactNode {
  const { stage, whatIf, next } = useScene();
  const { term } = stage;
  const marks = useApp(({ slide }) => slide.marks);
  const isCurrent = useApp((state) => state.stage === stage);
  const draw = useCallback(
    function* (): Task<Drawn> {
      const shown = marks.length > 0 ? marks : next ? [next] : firstRedexes(term, whatIf, 1);
      return { term, marks: shown, triangle: yield* triangle(term, shown, whatIf) };
    },
    [term, marks, next, whatIf],
  );
  const { value, error } = useTask(isCurrent ? draw : null);
  const valid = isCurrent && value?.marks === marks ? marks : [];
  const jumps = valid
    .flatMap((mark) => (mark.rule === 'throw' ? wholeJump(term, mark) : []))
    .filter((jump) => !marks.some((mark) => mark.path === jump.path));
  const areTwoRedexes = valid.length === 2 && valid.every((mark) => ruleAt(subtermAt(term, mark.path), whatIf));
  return (
    <>
      <div className="view-bar">
        <button type="button" aria-disabled={marks.length === 0} onClick={() => take(marks)}>
          Contract {marks.length || 'the'} marked
        </button>
        <CommandButton command={COMMANDS.develop} />
        {jumps.length > 0 && (
          <button type="button" className="quiet" onClick={() => addMarks(jumps)}>
            Jump the whole context
          </button>
        )}
        {areTwoRedexes && (
          <button type="button" className="quiet" onClick={() => forkAndJoin(marks)}>
            Join these two
          </button>
        )}
        {marks.length > 0 && (
          <button type="button" className="quiet" onClick={clearMarks}>
            Unmark
          </button>
        )}
      </div>
      {value?.triangle ? <TriangleFigure {...value} triangle={value.triangle} /> : <span className="spacer" />}
      <p className="view-foot">{error ?? (value && remarkOn(value, marks.length > 0))}</p>
    </>
  );
}
