// The invitation on a line that was reached by another redex than the strategy's.

import type { ReactNode } from 'react';
import { type Position, samePosition } from '../../../state/history/tree.ts';
import { compareWithStrategy } from '../../../state/store/stepping.ts';
import { useScene } from '../../shared/scene.ts';

const LABEL = 'Compare with the strategy’s step';

export function Compare({ position, isShort = false }: { position: Position; isShort?: boolean }): ReactNode {
  const { stage, slide } = useScene();
  const isCompared = slide.view === 'join' && slide.picked.some((it) => samePosition(it, position));
  return (
    stage.detours.some((it) => samePosition(it, position)) &&
    !isCompared && (
      <button
        type="button"
        className={isShort ? 'pill compare' : 'compare'}
        aria-label={LABEL}
        title={isShort ? LABEL : undefined}
        onClick={() => compareWithStrategy(position)}
      >
        {isShort ? 'Compare…' : LABEL}
      </button>
    )
  );
}
