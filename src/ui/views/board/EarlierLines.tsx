// The lines above the current term. A click goes back to one.

import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { EarlierLine, Line } from '../../../state/history/lines.ts';
import { keyOf } from '../../../state/history/tree.ts';
import { goTo } from '../../../state/store/stepping.ts';
import { useScene } from '../../shared/scene.ts';
import type { Size } from '../../shared/use-size.ts';
import { Compare } from './Compare.tsx';
import type { Forks } from './forks.ts';
import { ArrowText, Gutter, type Opening, wordsFor } from './Gutter.tsx';
import { LineNotes } from './LineNotes.tsx';
import { LineText, takenFrom } from './LineText.tsx';
import { SingleSteps } from './SingleSteps.tsx';

interface Props {
  opening: Opening;
  forks: Forks | null;
  room: Size;
  /** How many earlier lines there are to be. After a long run the scene here is a frame or two behind. */
  coming: number;
}

/** `below` is the next line, whose arrow may be open. `hidden` counts the lines that are left out above this one. */
function Row({
  line,
  below,
  hidden = 0,
  opening,
  forks,
}: Pick<Props, 'opening' | 'forks'> & { line: EarlierLine; below: Line; hidden?: number }): ReactNode {
  const { definitions, whatIf, mode } = useScene();
  const { position, onward, departure } = line;
  return (
    <li>
      <div className="line">
        {hidden > 1 ? (
          <span className="gutter line-arrow">
            <ArrowText {...wordsFor({ kind: 'fold', count: hidden, within: null })} />
          </span>
        ) : (
          <Gutter line={line} opening={opening} />
        )}
        <div className="line-body">
          <button
            type="button"
            className="line-text"
            title={`Back to line ${line.number}`}
            onClick={() => goTo(position)}
          >
            <LineText
              isBrief={mode !== 'explore'}
              term={departure.term}
              isWhole={departure.isWhole}
              taken={takenFrom(line, whatIf)}
              definitions={definitions}
            />
          </button>
          <Compare position={position} isShort />
          {forks && <LineNotes line={line} forks={forks} />}
        </div>
      </div>
      {(onward.kind === 'move' || onward.kind === 'parallel') && opening.isOpen(below) && (
        <SingleSteps
          key={keyOf(below.position)}
          from={position}
          what={onward.kind === 'move' ? onward.move : onward.marks}
        />
      )}
    </li>
  );
}

const SCREENFUL = 25;

/** All of them, in a list that scrolls and rests at its end. */
export function EarlierLines({ opening, forks, coming }: Props): ReactNode {
  const { earlier, current } = useScene().stage;
  const scroller = useRef<HTMLDivElement>(null);
  const hasScrolled = useRef(false);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new current line brings the list back to its end
  useLayoutEffect(() => {
    if (hasScrolled.current) scroller.current?.scrollTo({ top: 0 });
    hasScrolled.current = false;
  }, [keyOf(current.position)]);
  return (
    <div
      className={`earlier${coming > Math.max(earlier.length, SCREENFUL) ? ' awaited' : ''}`}
      ref={scroller}
      onScroll={() => {
        hasScrolled.current = true;
      }}
    >
      <ol>
        {earlier.map((line, at) => (
          <Row key={keyOf(line.position)} line={line} below={earlier[at + 1] ?? current} {...{ opening, forks }} />
        ))}
      </ol>
    </div>
  );
}

const MOST_ON_A_SLIDE = 7;

/** On a slide: the starting term, and as many of the last lines as fit whole. */
export function LastLines({ opening, room }: Props): ReactNode {
  const scene = useScene();
  const { earlier, current } = scene.stage;
  const frame = useRef<HTMLDivElement>(null);
  const most = Math.min(earlier.length, MOST_ON_A_SLIDE);
  const isOpen = [...earlier, current].some(opening.isOpen);
  const [trial, setTrial] = useState({ scene, room, isOpen, count: most });
  const count = trial.scene === scene && trial.room === room && trial.isOpen === isOpen ? trial.count : most;
  useLayoutEffect(() => {
    const { clientHeight, firstElementChild } = frame.current as HTMLElement;
    const overflows = (firstElementChild as HTMLElement).offsetHeight > clientHeight + 1;
    if (overflows && count > 0 && !isOpen) setTrial({ scene, room, isOpen, count: count - 1 });
  });
  const shown = [...earlier.keys()].filter((at) => (at === 0 ? count > 0 : at > earlier.length - count));
  return (
    <div className="earlier" ref={frame}>
      <ol>
        {shown.map((at, place) => (
          <Row
            key={keyOf(earlier[at].position)}
            line={earlier[at]}
            below={earlier[at + 1] ?? current}
            hidden={place > 0 && shown[place - 1] < at - 1 ? earlier[at].number : 0}
            opening={opening}
            forks={null}
          />
        ))}
        {count === 1 && earlier.length > 1 && (
          <li className="line-arrow left-out" aria-label="Lines left out">
            ⋯
          </li>
        )}
      </ol>
    </div>
  );
}
