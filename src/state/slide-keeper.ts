// Keeps each slide with its term while the program is edited.
//
// Half-typed text changes, swallows and splits terms. A slide whose term goes away therefore waits here, and comes
// back whole when its term does. Meanwhile the term that replaces it has those of its steps that still apply.

import { equal, type Term } from '../core/syntax/index.ts';
import { refitted } from './history/refit.ts';
import { NO_FOLDS } from './look.ts';
import { haveSameBeta, type Session, type Slide, slideLike } from './session.ts';

interface Shelved {
  readonly term: Term;
  readonly slide: Slide;
}

const MAX_SHELVED = 200;

function takeFrom(shelf: Shelved[], fits: (entry: Shelved) => boolean): Slide | undefined {
  const at = shelf.findIndex(fits);
  return at < 0 ? undefined : shelf.splice(at, 1)[0].slide;
}

function putOn(shelf: Shelved[], entry: Shelved): void {
  if (shelf.push(entry) > MAX_SHELVED) shelf.shift();
}

export class SlideKeeper {
  private readonly editedAway: Shelved[] = [];
  private readonly switchedAway: Shelved[] = [];
  /** Slides that only last from one keystroke to the next, each with the one that it was made from, if any. */
  private readonly passing = new WeakMap<Slide, Shelved | null>();

  /** The slides after an edit, and where each old index has moved to. */
  carry(
    before: readonly Term[],
    after: readonly Term[],
    old: Session['slides'],
  ): { slides: Map<number, Slide>; moved(index: number): number } {
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && equal(before[head], after[head])) head++;
    while (head + tail < shorter && equal(before[before.length - 1 - tail], after[after.length - 1 - tail])) tail++;
    const isChanged = (index: number): boolean => index >= head && index < before.length - tail;
    const moved = (index: number): number =>
      index < before.length - tail ? index : index + after.length - before.length;

    const slides = new Map<number, Slide>();
    for (const [index, slide] of old) {
      if (index >= before.length) continue;
      if (!isChanged(index)) slides.set(moved(index), slide);
      else if (!this.passing.has(slide)) putOn(this.editedAway, { term: before[index], slide });
    }
    const unmatched: number[] = [];
    for (let index = head; index < after.length - tail; index++) {
      const slide = takeFrom(this.editedAway, ({ term }) => equal(term, after[index]));
      if (slide) slides.set(index, slide);
      else unmatched.push(index);
    }
    // The terms that are really new take over the settings of those that they replace, in order.
    const placed = new Set(slides.values());
    const replaced = [...before.keys()].filter((index) => isChanged(index) && !placed.has(old.get(index) as Slide));
    for (const [place, index] of unmatched.entries()) {
      const model = old.get(replaced[place]);
      if (model === undefined) continue;
      const source = this.passing.get(model) ?? { term: before[replaced[place]], slide: model };
      const slide = { ...refitted(source.slide, source.term, after[index]), zoom: null, folds: NO_FOLDS };
      this.passing.set(slide, source);
      slides.set(index, slide);
    }
    return { slides, moved };
  }

  /** Notes that a slide has no steps, and only settings that it took from another. */
  pass(slide: Slide): Slide {
    this.passing.set(slide, null);
    return slide;
  }

  /** Steps belong to one calculus. Switching `any-beta` shelves them, and brings back those of the other. */
  switchBeta(term: Term, from: Slide, to: Slide): Slide {
    const kept = takeFrom(this.switchedAway, (it) => haveSameBeta(it.slide, to) && equal(it.term, term));
    putOn(this.switchedAway, { term, slide: from });
    const { strategy, beside, whatIf, view, exercise, written } = to;
    return kept ? { ...kept, strategy, beside, whatIf, view, exercise, written } : slideLike(to);
  }
}
