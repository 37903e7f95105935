// Which form each subterm takes on screen, and the walk over those forms in reading order.

import {
  type Application,
  asCons,
  isExtended,
  isJump,
  isNumeral,
  type Lambda,
  numberIn,
  type Path,
  subtermAt,
  type Term,
} from '../../core/syntax/index.ts';
import { PRELUDE } from '../reading/program.ts';
import type { Choice, Chooser, Part } from './choice.ts';
import { extendedForm, letRecForm, patternAndBody, tupleForm } from './extended/forms.ts';
import { isOnlyOneNamed } from './extended/local-names.ts';
import { isOpenEnded } from './notation.ts';
import { type Form, isInDefinition, type Shown, type ShowOptions, type Visitor } from './shown.ts';

// With a budget, a deep context keeps its outermost and innermost levels and a gap takes the rest.
const levelsKept = (budget: number) => ({
  outer: Math.min(6, Math.floor(budget / 8)),
  inner: Math.min(18, Math.ceil(budget / 4)),
  deep: Math.min(48, budget),
});
/** What an element of a list is reckoned to cost at most, so that a long list ends in one `…` and not in many. */
const ELEMENT_COST = 4;

const LONGEST_NUMBER = 48;

const NO_CHILDREN: Shown[] = [];

const leaf = (form: Form, text: string): Choice => ({ form, text, parts: [] });
const isOperator = (name: string): boolean => name === '+' || name === '*';

/** Plain syntax writes the empty list `nil`, unless the program has taken that name or is in the extended language. */
export const plainNil = (definitions = PRELUDE): string =>
  definitions.get('nil') === PRELUDE.get('nil') && !isExtended(definitions) ? 'nil' : '[]';

/** `mayFold` is asked about each definition that is intact, at the moment that the walk reaches it. */
export function walkForms(root: Term, options: ShowOptions, visitor: Visitor, mayFold: (t: Term) => boolean): void {
  const {
    style = 'unicode',
    definitions = PRELUDE,
    opened,
    budget = Number.POSITIVE_INFINITY,
    focus,
    reveal,
    abridges,
    dropsArms,
    defines,
    leavesOut,
  } = options;
  const isPlain = style === 'plain';
  // Plain syntax keeps the operators, lists and numerals of the extended language, which are no abbreviations there.
  const isBare = isPlain && !isExtended(definitions);
  const [before, after] = [{ left: budget }, { left: budget }];
  const levels = levelsKept(budget);
  const isOpened = (part: Part): boolean => opened !== undefined && opened.size > 0 && opened.has(part.path);
  const levelsToFocus = (part: Part): number => (part.onFocus ? (focus as Path).length - part.path.length : -1);
  const isRevealed = (part: Part): boolean => reveal !== undefined && levelsToFocus(part) > 0;
  const isHole = (part: Part): boolean => reveal === 'hole' && levelsToFocus(part) === 0;
  const isDeep = (part: Part): boolean =>
    Number.isFinite(budget) && levelsToFocus(part) > levels.deep && !isOpened(part);

  const below = (part: Part, steps: Path, term = subtermAt(part.term, steps)): Part => {
    const path = part.path + steps;
    if (levelsToFocus(part) <= 0) return { term, path, onFocus: false, allowance: part.allowance };
    const ahead = (focus as Path).slice(part.path.length, path.length);
    if (ahead === steps) return { term, path, onFocus: true, allowance: { left: budget } };
    return { term, path, onFocus: false, allowance: steps < ahead ? before : after };
  };

  const foldedName = (part: Part): string | null => {
    const definition = part.term.origin?.definition;
    if (!definition || isPlain || isOpened(part) || isRevealed(part)) return null;
    // Inside one of several functions that call each other, the others are not yet what their names stand for.
    if (part.term.lambdaReach > 0 && defines === undefined) return null;
    const isKnown = definitions.get(definition.name)?.origin?.definition === definition;
    return isKnown && mayFold(part.term) ? definition.name : null;
  };

  const chooser: Chooser = {
    isPlain,
    below,
    isHidden: (part) => !isHole(part) && foldedName(part) === null,
    firstOf: (part) =>
      isJump(subtermAt(part.term, '01')) ? { ...below(part, '0'), forced: 'cell' } : below(part, '01'),
    mayAbridge: (part) => abridges === true && !isOpened(part) && levelsToFocus(part) <= 0,
    isOnlyOneNamed: (local) => !options.definitions?.has(local.name) && isOnlyOneNamed(local, root),
    mayDrop: (arms) => dropsArms === true && !arms.onFocus,
  };

  const numeral = (t: Term): Choice => {
    const digits = String(numberIn(t));
    const isCut = abridges && digits.length > LONGEST_NUMBER;
    return leaf('numeral', isCut ? `${digits.slice(0, 12)}…${digits.slice(-12)}` : digits);
  };

  /** The operator and section of `a op b`, where all the pieces in between may be hidden. */
  const infixOf = (part: Part, t: Application): { operator: string; section: Part } | null => {
    if (t.fn.kind !== 'apply' || isBare) return null;
    const section = below(part, '0', t.fn);
    const head = below(section, '0', t.fn.fn);
    if (foldedName(section) !== null || isHole(section) || isHole(head)) return null;
    const name = foldedName(head);
    if (name === null && head.term.kind === 'operator') return { operator: head.term.name, section };
    if (name === null ? head.term.kind !== 'cons' : !isOperator(name)) return null;
    return { operator: name ?? '::', section };
  };

  /** The elements of a list, or else the number of cells up to what stops it from being one. */
  const elementsOf = (part: Part): Part[] | number => {
    const elements: Part[] = [];
    let affordable = part.allowance.left;
    for (let [cell, cells] = [part, 0]; ; cells++) {
      const t = cell.term;
      if (cells > 0 && (isHole(cell) || isNumeral(t) || foldedName(cell) !== null)) return cells;
      if (t.kind === 'nil') return elements;
      const pair = asCons(t);
      if (!pair || infixOf(cell, t as Application)?.operator !== '::') return cells + 1;
      if (cells > 0 && affordable <= 0 && !cell.onFocus) {
        if (!isOpened(cell)) return [...elements, { ...cell, forced: 'elided' }];
        return cells;
      }
      affordable -= isNumeral(pair.head) || pair.head.origin?.definition ? 1 : Math.min(pair.head.size, ELEMENT_COST);
      elements.push(chooser.firstOf(cell));
      cell = below(cell, '1', pair.tail);
    }
  };

  const application = (part: Part, t: Application): Choice => {
    const infix = infixOf(part, t);
    const arg = below(part, '1', t.arg);
    const fn = below(part, '0', t.fn);
    if (t.fn.kind === 'lambda' && t.fn.written === 'let' && !isPlain && !isHole(fn))
      return letRecForm(part, t, chooser) ?? { form: 'let', text: t.fn.name, parts: [arg, below(fn, '0', t.fn.body)] };
    if (infix === null) return tupleForm(part, chooser) ?? { form: 'apply', text: '', parts: [fn, arg] };
    let notList = 0;
    if (infix.operator === '::') {
      const elements = part.notList || (isDeep(part) ? 1 : elementsOf(part));
      if (typeof elements !== 'number') return { form: 'list', text: '', parts: elements };
      notList = elements - 1;
    }
    return {
      form: 'infix',
      text: infix.operator,
      parts: [
        { ...infix.section, forced: 'section' },
        { ...arg, notList },
      ],
    };
  };

  const lambda = (part: Part, t: Lambda, parent: Shown | null): Choice => {
    const isOwnHead = parent?.form === 'definition' || (parent?.form === 'letrec' && part.path.endsWith('10'));
    const isInHead = parent?.form === 'parameter' || (parent?.form === 'let' && part.path.endsWith('1'));
    const isParameter =
      isOwnHead || (isInHead && (t.written === 'parameter' || t.written === 'pattern' || isInDefinition(parent)));
    const withPattern = isPlain ? null : patternAndBody(part, t, chooser);
    const form = isParameter ? 'parameter' : 'lambda';
    return withPattern
      ? { form, text: '', parts: withPattern }
      : { form, text: t.name, parts: [below(part, '0', t.body)] };
  };

  const byKind = (part: Part, parent: Shown | null): Choice => {
    const t = part.term;
    switch (t.kind) {
      case 'variable':
        return leaf('variable', t.name);
      case 'unit':
      case 'nil':
      case 'cons':
      case 'lrec':
        return leaf('constant', t.name);
      case 'apply':
        return application(part, t);
      case 'lambda':
        return lambda(part, t, parent);
      case 'catch':
      case 'throw':
        return { form: t.kind, text: t.name, parts: [below(part, '0', t.body)] };
      default:
        return extendedForm(part, t, chooser);
    }
  };

  const choose = (given: Part, parent: Shown | null): Choice => {
    const t = given.term;
    if (given.forced === 'elided') return leaf('elided', '…');
    if (given.forced === 'operator') return leaf('operator', (parent as Shown).text);
    if (given.forced === 'section' && t.kind === 'apply') {
      const parts = [below(given, '1', t.arg), { ...below(given, '0', t.fn), forced: 'operator' as const }];
      return { form: 'section', text: (parent as Shown).text, parts };
    }
    if (given.forced === 'cell' && t.kind === 'apply')
      return { form: 'cell', text: parent?.form === 'tuple' ? ',' : '::', parts: [below(given, '1', t.arg)] };
    if (isHole(given)) return leaf('hole', '□');
    if (defines !== undefined && parent === null && given.forced === undefined)
      return {
        form: 'definition',
        text: defines,
        parts: [t.kind === 'rec' ? below(given, '0') : { ...given, forced: 'parameter' }],
      };
    given.allowance.left--;
    const name = foldedName(given);
    if (name !== null) return leaf('name', isOperator(name) ? `(${name})` : name);
    if (t.kind === 'number' || (isNumeral(t) && !isBare && !isRevealed(given))) return numeral(t);
    if (isPlain && !isBare && t.kind === 'apply' && !given.notList && numberIn(t) !== null) return numeral(t);
    if (t.kind === 'nil' && isPlain) {
      return plainNil(definitions) === 'nil' ? leaf('name', 'nil') : leaf('constant', '[]');
    }
    if (t.first === null) return byKind(given, parent);
    const part = isOpened(given) ? { ...given, allowance: { left: budget } } : given;
    if ((part.allowance.left < 0 && !part.onFocus) || leavesOut?.(t, parent)) return leaf('elided', '…');
    if (isDeep(part) && part.path.length >= levels.outer && parent?.form !== 'gap') {
      const steps = (focus as Path).slice(part.path.length, -levels.inner);
      return {
        form: 'gap',
        text: '…',
        parts: [below(part, steps, subtermAt(root, (focus as Path).slice(0, -levels.inner)))],
      };
    }
    return byKind(part, parent);
  };

  let id = 0;
  /** The parts that are still to come, the next one last. An open level keeps no more than its node. */
  const pending: Part[] = [];
  /** For each open node, how many parts were pending outside it. */
  const floors: number[] = [];
  const enter = (part: Part, parent: Shown | null, place: number, isLast: boolean): Shown => {
    const { form, text, parts } = choose(part, parent);
    const { term, path } = part;
    const node: Shown = {
      form,
      term,
      path,
      parent,
      place,
      isLast,
      precedesArm: form === 'arm' ? !isLast : isLast && parent?.precedesArm === true && isOpenEnded(parent),
      id: id++,
      text,
      binder: null,
      renamedFrom: null,
      children: NO_CHILDREN,
    };
    visitor.enter(node);
    floors.push(pending.length);
    for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
    return node;
  };
  let node: Shown | null = enter(
    { term: root, path: '', onFocus: focus !== undefined, allowance: { left: budget } },
    null,
    0,
    true,
  );
  for (let place = 0; node !== null; ) {
    const left = pending.length - floors[floors.length - 1];
    if (left > 0) {
      node = enter(pending.pop() as Part, node, place, left === 1);
      place = 0;
    } else {
      visitor.leave(node);
      floors.pop();
      place = node.place + 1;
      node = node.parent;
    }
  }
}
