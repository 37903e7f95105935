// The context of the next move as a stack of frames, and what a throw is about to do to them.

import { type ReactNode, useMemo } from 'react';
import { type Frame, flightOf, framesAround, orderOf, takesMoves } from '../../../core/reduction/index.ts';
import { counted } from '../../../core/support/index.ts';
import { isExtended, isHandler, isWithin, nameOfJump, type Path, subtermAt } from '../../../core/syntax/index.ts';
import { select } from '../../../state/store/looking.ts';
import { Prose } from '../../shared/Prose.tsx';
import { pointsAt, usePointer } from '../../shared/pointer.ts';
import { type Scene, useScene } from '../../shared/scene.ts';
import { nextPathOf } from '../../shared/targets.ts';
import { useIsNarrow } from '../../shared/type-sizes.ts';
import { TreeView } from '../tree/TreeView.tsx';

const LENGTH = 160;
/** Of a deeper stack, so many frames are listed at its top and at its foot. */
const [INNERMOST, OUTERMOST] = [24, 4];

const FATES = {
  discarded: 'discarded',
  later: 'discarded later',
  passed: 'passed',
  lands: '◂ lands here',
  stays: '',
} as const;

const WHERE_IT_GOES = {
  throw: 'A `throw` goes to the `catch` around its text, however many others its call has passed.',
  raise: 'A `raise` goes to the nearest `try` around its call that has an arm for it, wherever that was written.',
};

interface Entry {
  readonly path: Path;
  readonly hole: Path;
  readonly text: string;
  readonly fate: keyof typeof FATES;
  /** How many frames are left out above it. */
  readonly leftOut: number;
}

function stackOf({ quoter, stage, next, thrown, strategy }: Scene, hole: Path) {
  // A single step of a throw passes `(+) □` before `□ 6`, so those are then two frames.
  const frames = framesAround(stage.term, hole, takesMoves(strategy) || next?.kind === 'jump', thrown === null);
  const flight = thrown === null ? null : flightOf(subtermAt(stage.term, thrown), frames, hole);
  const fateOf = ({ term, to }: Frame, place: number): Entry['fate'] => {
    if (flight === null || place >= flight.leaves) return flight?.lands && place === flight.leaves ? 'lands' : 'stays';
    return isHandler(term) ? 'passed' : to > (next?.path.length ?? 0) ? 'discarded' : 'later';
  };
  const entries: Entry[] = [];
  let leftOut = 0;
  for (const [place, frame] of frames.entries()) {
    if (place >= INNERMOST && place < frames.length - OUTERMOST && place !== flight?.leaves) leftOut++;
    else {
      const [path, inner] = [hole.slice(0, frame.from), hole.slice(0, frame.to)];
      const text = quoter.context(path, inner.slice(frame.from), LENGTH);
      entries.push({ path, hole: inner, text, fate: fateOf(frame, place), leftOut });
      leftOut = 0;
    }
  }
  const isUncaught = flight !== null && !flight.lands && flight.leaves === frames.length;
  const jump = thrown === null ? null : nameOfJump(subtermAt(stage.term, thrown));
  return { entries, isUncaught, jump, focus: quoter.print(hole, LENGTH) };
}

function Row({
  path,
  hole,
  kind,
  text,
  note,
}: {
  path: Path;
  hole: Path | null;
  kind: string;
  text: string;
  note: string;
}): ReactNode {
  const holds = (at: Path | null): boolean =>
    at !== null && isWithin(at, path) && !(hole !== null && isWithin(at, hole));
  const isPointed = usePointer((pointer) => holds(pointer.path));
  const isSelected = holds(useScene().selected);
  return (
    <button
      type="button"
      className={`frame ${kind}${isPointed ? ' pointed' : ''}`}
      aria-current={isSelected}
      onClick={() => select(path)}
      {...pointsAt(path, null, hole)}
    >
      <code translate="no">{text}</code> {note && <small>{note}</small>}
    </button>
  );
}

function Frames(): ReactNode {
  const scene = useScene();
  const { leap, thrown, strategy } = scene;
  const hole = thrown ?? nextPathOf(scene);
  const stack = useMemo(() => (hole === null ? null : stackOf(scene, hole)), [scene, hole]);
  if (hole === null || stack === null)
    return (
      <p className="empty">
        {leap ? 'The next line takes several steps.' : 'No step is next, so no frame is waiting.'}
      </p>
    );
  const isByValue = orderOf(strategy) === 'value';
  return (
    <div className="stack">
      <p className="muted stack-lead">The {isByValue && 'evaluation '}context, innermost frame first.</p>
      <ol>
        <li>
          <Row path={hole} hole={null} kind="hole" text={stack.focus} note="in the hole" />
        </li>
        {stack.entries.map(({ path, hole: inner, text, fate, leftOut }) => (
          <li key={path.length}>
            {leftOut > 0 && <p className="muted">⋯ {counted(leftOut, 'more frame')}</p>}
            <Row path={path} hole={inner} kind={fate} text={text} note={FATES[fate]} />
          </li>
        ))}
      </ol>
      {stack.isUncaught && <p className="muted">No frame catches this {stack.jump}.</p>}
      {stack.jump && isExtended(scene.definitions) && (
        <p className="stack-moral">
          <Prose text={WHERE_IT_GOES[stack.jump]} />
        </p>
      )}
      {stack.entries.length === 0 && <p className="muted">No frame is waiting: this is the whole term.</p>}
    </div>
  );
}

/** In the page the tree stands under the frames, where the same context is a path. Pointing at one marks the other. */
export function StackView(): ReactNode {
  const [{ mode }, isNarrow] = [useScene(), useIsNarrow()];
  return (
    <>
      <Frames />
      {mode === 'explore' && !isNarrow && <TreeView />}
    </>
  );
}
