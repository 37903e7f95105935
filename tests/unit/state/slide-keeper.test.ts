import { expect, test } from 'vitest';
import { readProgram } from '../../../src/library.ts';
import { DEFAULT_SLIDE } from '../../../src/state/session.ts';
import { SlideKeeper } from '../../../src/state/slide-keeper.ts';

const VIEWS = ['graph', 'join', 'typing'];
const termsOf = (source) => readProgram(source).terms.map(({ term }) => term);

/** For each term after the edits: its view, with a `!` if it has its own slide back whole. */
function after(...sources) {
  const keeper = new SlideKeeper();
  const prepared = VIEWS.map((view) => ({ ...DEFAULT_SLIDE, view }));
  let slides = new Map(prepared.entries());
  for (let at = 1; at < sources.length; at++)
    ({ slides } = keeper.carry(termsOf(sources[at - 1]), termsOf(sources[at]), slides));
  return termsOf(sources.at(-1))
    .map((_, at) => (slides.get(at)?.view ?? '-') + (prepared.includes(slides.get(at)) ? '!' : ''))
    .join(' ');
}

test.each([
  ['a term is added above', ['a; b; c', 'x; a; b; c'], '- graph! join! typing!'],
  ['a term is removed', ['a; b; c', 'a; c'], 'graph! typing!'],
  ['terms change places', ['a; b; c', 'c; b; a'], 'typing! join! graph!'],
  ['a half-typed operator swallows the next term', ['a\nb\nc', 'a ::\nb\nc', 'a :: []\nb\nc'], 'graph join! typing!'],
  [
    'a half-typed definition swallows the next term',
    ['a\nb\nc', 'K =\na\nb\nc', 'K = 1\na\nb\nc'],
    'graph! join! typing!',
  ],
  ['a definition changes every term', ['d = 1; d a; d b; d c', 'd = 2; d a; d b; d c'], 'graph join typing'],
  ['that change is undone', ['d = 1; d; d; d', 'd = 2; d; d; d', 'd = 1; d; d; d'], 'graph! join! typing!'],
  ['all is cut and pasted back', ['a; b; c', '', 'a; b; c'], 'graph! join! typing!'],
])('%s', (_, sources, expected) => expect(after(...sources)).toBe(expected));
