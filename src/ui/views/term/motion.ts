// Where each word comes from in a move, and which words the move discards.

import { isWithin } from '../../../core/syntax/index.ts';
import type { Word } from '../../../text/index.ts';
import type { Transition } from '../../shared/use-motion.ts';
import type { Fitted } from './fit.ts';

interface Offset {
  readonly x: number;
  readonly y: number;
}

/** The argument of a β `hops` over the words that it passes. */
type Travel = Offset & { readonly hops: boolean };

export interface Motion {
  /** Differs from step to step, even where the term does not. */
  readonly id: number;
  /** How far from its new place each surviving word starts. Words that are missing here are new. */
  readonly travels: ReadonlyMap<Word, Travel>;
  readonly discarded: readonly (Offset & { readonly word: Word })[];
  readonly oldFontSize: number;
}

let nextId = 0;

function placed({ lines, cell, lineHeight }: Fitted): (Offset & { word: Word })[] {
  return lines.flatMap((words, line) =>
    words.filter(({ text }) => text !== ' ').map((word) => ({ word, x: word.column * cell, y: line * lineHeight })),
  );
}

/** A renamed variable is still the same word, and so is a name that keeps its place. */
const identity = ({ role, text, node }: Word): string =>
  role === 'variable' || role === 'continuation' ? `${role} ${node.form}` : text;

/** From the words of the term before a move to those after it. With `isBack`, the other way. */
export function motionOf(earlier: Fitted, later: Fitted, { fates, forecast, isBack }: Transition): Motion {
  const sources = new Map(placed(earlier).map((place) => [`${place.word.node.path} ${identity(place.word)}`, place]));
  const travels = new Map<Word, Travel>();
  const staying = new Set<Word>();
  for (const place of placed(later)) {
    const path = fates.before(place.word.node.path);
    const source = sources.get(`${path} ${identity(place.word)}`);
    if (source === undefined) continue;
    const [start, end] = isBack ? [place, source] : [source, place];
    const hops = forecast.passings.some(({ from }) => isWithin(source.word.node.path, from));
    travels.set(end.word, { x: start.x - end.x, y: start.y - end.y, hops });
    staying.add(start.word);
  }
  const gone = isBack ? later : earlier;
  return {
    id: nextId++,
    travels,
    discarded: placed(gone).filter(({ word }) => !staying.has(word)),
    oldFontSize: gone.fontSize,
  };
}
