// Where each word comes from in a move, and which words the move discards.

import { partsOfMove, residuals } from '../../../core/reduction/index.ts';
import { isWithin, subtermAt } from '../../../core/syntax/index.ts';
import type { Word } from '../../../text/index.ts';
import type { Scene } from '../../shared/scene.ts';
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

/** Beyond this many nodes motion is a blur, and costs frames. */
export const MAX_MOVING_NODES = 160;

let nextId = 0;

function placed({ lines, cell, lineHeight }: Fitted): (Offset & { word: Word })[] {
  return lines.flatMap((words, line) =>
    words.filter(({ text }) => text !== ' ').map((word) => ({ word, x: word.column * cell, y: line * lineHeight })),
  );
}

/** A renamed variable is still the same word, and so is a name that keeps its place. */
const identity = ({ role, text, node }: Word): string =>
  role === 'variable' || role === 'continuation' ? `${role} ${node.form}` : text;

export function motionOf(
  before: Fitted,
  after: Fitted,
  { from, move }: NonNullable<Scene['stage']['arrival']>,
): Motion {
  const parts = partsOfMove(move, subtermAt(from, move.path), MAX_MOVING_NODES);
  const [body, ...given] = parts[0]?.letter === 't' && move.rule !== 'catch1' ? parts : [];
  const arrivals = new Map(placed(after).map((place) => [`${place.word.node.path} ${identity(place.word)}`, place]));
  const replaced = new Set(given.flatMap(({ to }) => to.map((path) => move.path + body.from + path)));
  const travels = new Map<Word, Travel>();
  const discarded = placed(before).filter(({ word, x, y }) => {
    const { path } = word.node;
    // The catch of catch1 is no letter of the rule, but it stays.
    const paths =
      move.kind === 'step' && move.rule === 'catch1' && path === move.path ? [path] : residuals(path, move.path, parts);
    const places = replaced.has(path) ? [] : paths.flatMap((moved) => arrivals.get(`${moved} ${identity(word)}`) ?? []);
    const hops = given.some((part) => isWithin(path, move.path + part.from));
    for (const place of places) travels.set(place.word, { x: x - place.x, y: y - place.y, hops });
    return places.length === 0;
  });
  return { id: nextId++, travels, discarded, oldFontSize: before.fontSize };
}
