// The examples, in the order of a course.

import type { SavedRedex, SavedSession } from '../state/link/schema.ts';
import anyBeta from './any-beta.lc?raw';
import anyCatch from './any-catch.lc?raw';
import church from './church.lc?raw';
import controlRules from './control-rules.lc?raw';
import derivations from './derivations.lc?raw';
import development from './development.lc?raw';
import diamond from './diamond.lc?raw';
import listProduct from './list-product.lc?raw';
import lists from './lists.lc?raw';
import nestedHandlers from './nested-handlers.lc?raw';
import numerals from './numerals.lc?raw';
import omega from './omega.lc?raw';
import predecessor from './predecessor.lc?raw';
import renaming from './renaming.lc?raw';
import search from './search.lc?raw';
import { BLACKBOARD, GRAPH, join, lecture, PLAIN, RULES, type Settings, STACK, TYPING, triangle } from './slides.ts';
import tower from './tower.lc?raw';
import typeErrors from './type-errors.lc?raw';
import values from './values.lc?raw';

export interface Example {
  readonly title: string;
  /** The part of the course that it belongs to. */
  readonly chapter: string;
  /** The program, with the view and settings that each of its terms opens on. */
  readonly session: SavedSession;
}

const inChapter =
  (chapter: string) =>
  (title: string, source: string, ...settings: Settings[]): Example => ({
    title,
    chapter,
    session: lecture(source, ...settings),
  });

const [basics, control, data, programs, types, confluence, whatIf] = [
  'Basics',
  'Control',
  'Lists and numbers',
  'Programs',
  'Types',
  'Confluence',
  'What if',
].map(inChapter);

const betaAt = (path: string): SavedRedex => ['beta', path];
const throwAt = (path: string): SavedRedex => ['throw', path];
const DROP_A_AND_C = [throwAt(''), throwAt('00')];
const DROP_B_AND_D = [throwAt('0'), throwAt('000')];
const ANY_BETA: Settings = { whatIf: ['any-beta'] };

/** What a first visit opens on. */
export const FIRST_EXAMPLE: Example = programs('Predecessor in constant time', predecessor, PLAIN, PLAIN, PLAIN, PLAIN);

export const EXAMPLES: readonly Example[] = [
  basics('Values and β', values, PLAIN, PLAIN, PLAIN, { ...PLAIN, strategy: 'full' }, PLAIN),
  basics('Renaming', renaming, PLAIN, PLAIN, PLAIN),
  control('The control rules', controlRules, RULES, RULES, RULES, RULES, RULES, RULES, PLAIN),
  control('Nested handlers', nestedHandlers, STACK, STACK, STACK, STACK),
  data('Lists and lrec', lists, RULES, RULES, PLAIN, PLAIN, PLAIN),
  data('Numerals', numerals, PLAIN, PLAIN, PLAIN, PLAIN),
  FIRST_EXAMPLE,
  programs('List product, as printed and repaired', listProduct, PLAIN, BLACKBOARD, { ...BLACKBOARD, ...STACK }, PLAIN),
  programs('Early exit from a search', search, BLACKBOARD, BLACKBOARD, BLACKBOARD),
  types('Typing derivations', derivations, TYPING, TYPING, TYPING, TYPING),
  types('Type errors', typeErrors, TYPING, TYPING, TYPING, TYPING, TYPING),
  types('Loops have no type', omega, GRAPH, GRAPH, GRAPH),
  confluence(
    'Diamonds',
    diamond,
    GRAPH,
    join({ redex: betaAt('') }, { redex: betaAt('10') }),
    join({ redex: throwAt('0') }, { redex: betaAt('01') }),
    GRAPH,
  ),
  confluence('Complete developments', development, triangle(betaAt('')), triangle(betaAt('')), triangle(throwAt('0'))),
  confluence(
    'The tower of throws',
    tower,
    GRAPH,
    join({ parallel: DROP_A_AND_C }, { parallel: DROP_B_AND_D }),
    triangle(...DROP_A_AND_C),
  ),
  whatIf(
    'β at any argument',
    anyBeta,
    GRAPH,
    { ...GRAPH, ...ANY_BETA },
    { ...join({ redex: betaAt('0') }, { redex: throwAt('0') }), ...ANY_BETA },
  ),
  whatIf('catch at any type', anyCatch, TYPING, { ...TYPING, whatIf: ['any-catch'] }),
  whatIf('Church numerals', church, { ...PLAIN, strategy: 'full' }, { ...PLAIN, ...ANY_BETA, strategy: 'normal' }),
];
