// Parallel reduction: the marked redexes, and the triangle of the confluence proof on this very term.

import { type ReactNode, useCallback, useMemo } from 'react';
import { MAX_MARKS, type Marks, type Triangle, triangle, wholeJump } from '../../../core/confluence/index.ts';
import { firstRedexes, frameSide, hasRedex, ruleAt } from '../../../core/reduction/index.ts';
import { counted, finish, type Task } from '../../../core/support/index.ts';
import { type Definitions, isJumpRule, type Path, subtermAt, type Term } from '../../../core/syntax/index.ts';
import { addMarks, clearMarks } from '../../../state/store/looking.ts';
import { forkAndJoin, takeParallelStep } from '../../../state/store/stepping.ts';
import { ruleLabel } from '../../../teaching/index.ts';
import { ConfluenceBar } from '../../shared/ConfluenceBar.tsx';
import { ArrowLine } from '../../shared/diagram/ArrowLine.tsx';
import { bestWrapped, figureText, LEAST_SCALE, plainText } from '../../shared/diagram/box-text.ts';
import { Canvas, pressable, Room, useMaxScale } from '../../shared/diagram/Diagram.tsx';
import { arrow, boundsOf } from '../../shared/diagram/geometry.ts';
import { type BoxMark, TermBox } from '../../shared/diagram/TermBox.tsx';
import { useScene } from '../../shared/scene.ts';
import type { Size } from '../../shared/use-size.ts';
import { useTask } from '../../shared/use-task.ts';

interface Drawn {
  readonly term: Term;
  readonly marks: Marks;
  readonly triangle: Triangle | null;
}

const MAX_NAMED = 3;
const MAX_SHOWN = 40;

/** Frames that one throw jumps count as one redex. */
function labelOf(term: Term, marks: Marks): string {
  const frames = new Set(marks.flatMap(({ rule, path }) => (isJumpRule(rule) ? [path] : [])));
  const holeOf = (path: Path): Path => path + frameSide(subtermAt(term, path));
  const inner = new Set([...frames].map(holeOf));
  const names = marks.flatMap(({ rule, path }) => {
    if (!isJumpRule(rule)) return ruleLabel(rule);
    let jumped = 0;
    for (let frame = path; frames.has(frame); frame = holeOf(frame)) jumped++;
    return inner.has(path) ? [] : jumped > 1 ? `${rule} over ${jumped} frames` : rule;
  });
  if (names.length === 0) return '⇒ no change';
  return `⇒ ${names.length > MAX_NAMED ? counted(names.length, 'redex', 'redexes') : names.join(', ')}`;
}

function triangleFigure(terms: readonly Term[], definitions: Definitions, columns: number) {
  const texts = terms.map((term) => figureText(term, definitions, columns));
  const pitch = Math.max(...texts.map(({ height }) => height)) + 56;
  const places = [
    { x: 0, y: 0 },
    { x: -texts[1].width / 2 - 120, y: pitch },
    { x: 0, y: 2 * pitch },
  ];
  const boxes = texts.map(({ width, height }, at) => ({ ...places[at], width, height }));
  return {
    texts,
    boxes,
    bounds: boundsOf(
      boxes.map((box) => ({ ...box, width: Math.max(box.width + 56, 220) })),
      8,
    ),
  };
}

/** The marked redexes have one colour of a join, and what is left of the others has the other. The strategy's stays amber. */
function TriangleFigure({
  term,
  marks,
  triangle: { middle, development, all, closing },
  size,
}: Drawn & { triangle: Triangle; size: Size }): ReactNode {
  const { definitions, next } = useScene();
  const [own, left] = marks.some(({ path }) => path === next?.path)
    ? (['next', 'other'] as const)
    : (['other', 'next'] as const);
  const maxScale = useMaxScale();
  const { texts, boxes, bounds } = useMemo(
    () =>
      finish(
        bestWrapped(size, maxScale, (columns) => triangleFigure([term, middle, development], definitions, columns)),
      ),
    [term, middle, development, definitions, size, maxScale],
  );
  const [t, s, end] = boxes;
  const marked = (redexes: Marks, kind: BoxMark['kind']): BoxMark[] =>
    redexes.slice(0, MAX_SHOWN).map(({ path }) => ({ path, kind }));
  const rest = all.filter(({ path }) => !marks.some((mark) => mark.path === path));
  return (
    <Canvas name="triangle" size={size} bounds={bounds} focus={null} minScale={LEAST_SCALE}>
      <ArrowLine arrow={arrow(t, s, [], 10)} label={labelOf(term, marks)} className={`taken ${own}`} />
      <ArrowLine arrow={arrow(t, end, [], 10)} label={labelOf(term, all)} className="taken" />
      {closing && (
        <ArrowLine arrow={arrow(s, end, [], 10)} label={labelOf(middle, closing)} className={`closing ${left}`} />
      )}
      <TermBox
        box={t}
        text={texts[0]}
        tag="t"
        className="current"
        marks={[...marked(rest, left), ...marked(marks, own)]}
      />
      <TermBox
        box={s}
        text={texts[1]}
        tag="s"
        className="picked"
        marks={marked(closing ?? [], left)}
        {...pressable(`Go to s, ${plainText(texts[1])}`, () => takeParallelStep(marks))}
      />
      <TermBox
        box={end}
        text={texts[2]}
        tag="t◇"
        className="meeting"
        {...pressable(`Go to t◇, ${plainText(texts[2])}`, () => takeParallelStep('all'))}
      />
    </Canvas>
  );
}

function remarkOn({ marks, triangle: found }: Drawn, isSettled: boolean): string {
  if (found === null) return `The triangle is drawn for up to ${MAX_MARKS} redexes, and this term has more.`;
  if (found.closing === null)
    return 'What is left of the redexes of t does not lead from s to t◇. With any-beta the triangle need not close.';
  return isSettled || marks.length === 0
    ? 't ⇒ s, and contracting what is left of the redexes of t gives s ⇒ t◇.'
    : 'Pick redexes in the term to mark them. Until then, s comes from the first.';
}

export function ParallelView(): ReactNode {
  const { stage, whatIf, next, marks, mode } = useScene();
  const { term } = stage;
  const draw = useCallback(
    function* (): Task<Drawn> {
      const shown = marks.length > 0 ? marks : next?.kind === 'step' ? [next] : firstRedexes(term, whatIf, 1);
      return { term, marks: shown, triangle: yield* triangle(term, shown, whatIf) };
    },
    [term, marks, next, whatIf],
  );
  const { value, error } = useTask(draw);
  const valid = value?.term === term && value.marks === marks ? marks : [];
  const jumps = valid
    .flatMap((mark) => (isJumpRule(mark.rule) ? wholeJump(term, mark) : []))
    .filter((jump) => !marks.some((mark) => mark.path === jump.path));
  const areTwoRedexes = valid.length === 2 && valid.every((mark) => ruleAt(subtermAt(term, mark.path), whatIf));
  return (
    <>
      <ConfluenceBar>
        <button type="button" disabled={!hasRedex(term, whatIf)} onClick={() => takeParallelStep('all')}>
          Complete development t◇
        </button>
        {marks.length > 0 && (
          <button type="button" onClick={() => takeParallelStep(marks)}>
            Contract {marks.length} marked
          </button>
        )}
        {jumps.length > 0 && (
          <button type="button" className="quiet" onClick={() => addMarks(jumps)}>
            Let the throw jump further
          </button>
        )}
        {areTwoRedexes && (
          <button type="button" className="quiet" onClick={() => forkAndJoin(marks)}>
            Fork at both and join
          </button>
        )}
        {marks.length > 0 && (
          <button type="button" className="quiet" onClick={clearMarks}>
            Unmark
          </button>
        )}
      </ConfluenceBar>
      <Room>{(size) => value?.triangle && <TriangleFigure {...value} triangle={value.triangle} size={size} />}</Room>
      <p className="view-foot sentence">
        <span>{error ?? (value && remarkOn(value, marks.length > 0 || mode !== 'explore'))}</span>
      </p>
    </>
  );
}
