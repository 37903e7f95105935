// The type of the current term. It is chosen for the whole reduction, and shrinks only for a term that was not foreseen.

import { useMemo } from 'react';
import type { Shown } from '../../../text/index.ts';
import { largestAhead } from '../../shared/look-ahead.ts';
import { useScene } from '../../shared/scene.ts';
import type { TypeSizes } from '../../shared/type-sizes.ts';
import type { Size } from '../../shared/use-size.ts';
import { type Fitted, fit, mightFit } from './fit.ts';

/** The largest term of a reduction should leave the rest of the room to the lines before it. */
const COMFORTABLE_SHARE = 0.7;
/** Large type is no gain where it breaks the term into many more lines. */
const MOST_EXTRA_LINES = 2;

/** `room` is what the term has without taking any from its explanation, and `utmost` is all that it can have. */
export function useFit(room: Size, utmost: number, { term: sizes, isCompact }: TypeSizes, isHeadline: boolean): Fitted {
  const { nodes, definitions, stage } = useScene();
  const { timeline, run } = stage;
  const { width, height } = room;
  // biome-ignore lint/correctness/useExhaustiveDependencies: each stage has a new run, and only another strategy matters
  const ahead = useMemo(() => largestAhead(timeline, run, definitions), [timeline, run.strategy, definitions]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new window starts afresh, and a line more or less above the board does not
  const chosen = useMemo(() => {
    const comfortable = { width, height: isHeadline ? height : height * COMFORTABLE_SHARE };
    const smallest = sizes[sizes.length - 1];
    const trial = { isTight: isCompact, isTrial: true, fills: isHeadline };
    const suits = (nodes: readonly Shown[], size: number): boolean => {
      const fitted = mightFit(nodes, comfortable, size) ? fit(nodes, comfortable, size, trial) : null;
      if (!fitted?.fits) return false;
      if (fitted.lines.length <= 1 + MOST_EXTRA_LINES) return true;
      return fitted.lines.length <= fit(nodes, comfortable, smallest, trial).lines.length + MOST_EXTRA_LINES;
    };
    return { size: sizes.slice(0, -1).find((size) => ahead.every((it) => suits(it, size))) ?? smallest };
  }, [ahead, width, innerHeight, sizes, isCompact]);

  return useMemo(() => {
    const attempt = (size: number, most: number, isTight: boolean, fills = isHeadline): Fitted | null => {
      const fitted = mightFit(nodes, { width, height: most }, size)
        ? fit(nodes, { width, height: most }, size, { isTight, fills })
        : null;
      return fitted?.fits ? fitted : null;
    };
    for (const size of sizes.filter((it) => it <= chosen.size)) {
      chosen.size = size;
      const fitted = attempt(size, height, isCompact);
      if (fitted) return fitted;
    }
    // At the smallest size: closer lines, no indentation and less explanation, before any of the term goes out of sight.
    const { size } = chosen;
    return (
      attempt(size, height, true) ??
      attempt(size, height, true, true) ??
      attempt(size, utmost, true, true) ??
      fit(nodes, { width, height }, size, { isTight: isCompact, fills: isHeadline })
    );
  }, [nodes, chosen, width, height, utmost, sizes, isCompact, isHeadline]);
}
