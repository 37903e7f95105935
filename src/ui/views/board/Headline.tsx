// The board while a view leads: the term in a line or two above that view, and one sentence below it.

import { type ReactNode, useMemo, useRef } from 'react';
import { mayLead } from '../../../state/look.ts';
import { Guard } from '../../shared/Guard.tsx';
import { useScene } from '../../shared/scene.ts';
import { useTypeSizes } from '../../shared/type-sizes.ts';
import { useSize } from '../../shared/use-size.ts';
import { Card } from '../card/Card.tsx';
import { PADDING } from '../term/fit.ts';
import { TermView } from '../term/TermView.tsx';

const ROWS = 2;

const stays = (): void => {};

export function Headline({ question }: { question: ReactNode }): ReactNode {
  const { stage, mode, slide } = useScene();
  // The views of confluence and of types have a sentence of their own.
  const isQuiet = mayLead(slide.view) && slide.view !== 'tree';
  const usual = useTypeSizes(mode);
  const line = useRef<HTMLElement>(null);
  const width = useSize(line)?.width;
  // A tree has the numbers of the redexes itself, so the lines above it can stand close.
  const isCompact = usual.isCompact || !isQuiet;
  const sizes = useMemo(
    () => ({ ...usual, term: [...usual.term.slice(1), usual.line], isCompact }),
    [usual, isCompact],
  );
  // The room is the same at every step, so that the picture under it keeps its own.
  const rows = usual.isCompact ? ROWS + 1 : ROWS;
  const height = rows * Math.round(usual.line * 1.5) + PADDING.top + PADDING.bottom;
  return (
    <>
      <section ref={line} className="headline" style={{ height }} aria-label="Reduction" translate="no">
        {width && (
          <Guard key={stage.timeline.id}>
            <TermView room={{ width, height }} utmost={height} sizes={sizes} isHeadline onCrowded={stays} />
          </Guard>
        )}
      </section>
      <div className={isQuiet ? 'footline quiet' : 'footline'} style={{ fontSize: usual.text }} translate="no">
        <Card question={question} />
      </div>
    </>
  );
}
