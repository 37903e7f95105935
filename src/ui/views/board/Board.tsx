// The reduction, written downwards: the earlier lines, the current term, and its explanation.

import { type CSSProperties, Fragment, type ReactNode, useRef, useState } from 'react';
import { keyOf, type Position } from '../../../state/history/tree.ts';
import { AfterLargeChange } from '../../shared/AfterLargeChange.tsx';
import { Guard } from '../../shared/Guard.tsx';
import { useNu } from '../../shared/nu.ts';
import { useScene } from '../../shared/scene.ts';
import { useTypeSizes } from '../../shared/type-sizes.ts';
import { useSize } from '../../shared/use-size.ts';
import { Card } from '../card/Card.tsx';
import { TermView } from '../term/TermView.tsx';
import { EarlierLines, LastLines } from './EarlierLines.tsx';
import { useForks } from './forks.ts';
import { Gutter, type Opening } from './Gutter.tsx';
import { LineNotes } from './LineNotes.tsx';

// In ems of the text.
const GUTTER = 5.8;
const NU = 3;
const EXPLANATION = { usual: 5.2, onSlide: 3.8, least: 2.9, question: 12 };
/** Where the board is too narrow for a gutter, the arrow stands in a row above the term. */
const ARROW_ROW = 1.9;
const NARROW = 32;

interface Props {
  /** Stands in place of the explanation during an exercise. */
  question: ReactNode;
  /** Asks for more room. */
  onCrowded(): void;
}

export function Board({ question, onCrowded }: Props): ReactNode {
  const { stage, mode, exercise } = useScene();
  const sizes = useTypeSizes(mode);
  const board = useRef<HTMLElement>(null);
  const size = useSize(board);
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const forks = useForks();
  const keyFor = (position: Position): string => `${stage.timeline.id} ${keyOf(position)}`;
  const opening: Opening = {
    isOpen: ({ position }) => opened.has(keyFor(position)),
    toggle({ position }) {
      const keys = new Set(opened);
      if (!keys.delete(keyFor(position))) keys.add(keyFor(position));
      setOpened(keys);
    },
  };

  const forNu = useNu((known) => known !== null) ? NU : 0;
  const isSlide = mode !== 'explore';
  const em = sizes.text;
  const isNarrow = (size?.width ?? 0) < NARROW * em;
  const height = (size?.height ?? 0) - (isNarrow ? ARROW_ROW * em : 0);
  const usual = isSlide && !isNarrow ? EXPLANATION.onSlide : EXPLANATION.usual;
  const explanation = (exercise ? EXPLANATION.question : usual) * em;
  // A question and its answer matter as much as the term.
  const least = exercise ? Math.min(explanation, height / 2) : EXPLANATION.least * em;
  const utmost = Math.max(3 * em, height - least);
  const room = {
    width: (size?.width ?? 0) - (isNarrow ? 0 : (GUTTER + forNu) * em),
    height: Math.min(utmost, Math.max(0.45 * height, height - explanation)),
  };
  const style = {
    fontSize: em,
    '--line-size': `${sizes.line}px`,
    '--gutter': `${((sizes.isCompact ? 4.6 : GUTTER) + forNu) * em}px`,
  };
  const Earlier = isSlide ? LastLines : EarlierLines;
  return (
    <section
      ref={board}
      className={`board${isNarrow ? ' narrow' : ''}`}
      style={style as CSSProperties}
      aria-label="Reduction"
      translate="no"
    >
      {size && (
        <Fragment key={stage.timeline.id}>
          <Guard>
            <AfterLargeChange>
              <Earlier opening={opening} forks={forks} room={size} coming={stage.earlier.length} />
            </AfterLargeChange>
          </Guard>
          <div className="line current">
            <div className="margin">
              <Gutter line={stage.current} opening={opening} />
              {!isSlide && <LineNotes line={stage.current} forks={forks} />}
            </div>
            <Guard>
              <TermView room={room} utmost={utmost} sizes={sizes} onCrowded={onCrowded} />
            </Guard>
          </div>
          <Card question={question} />
        </Fragment>
      )}
    </section>
  );
}
