// What is drawn of a derivation: all of it if that can be read, and otherwise the way to the marked part.

import { isNumeral, isWithin, type Path } from '../../../core/syntax/index.ts';
import { type Assumption, assumptionsOf, type Judgement, judgementAt } from '../../../core/typing/index.ts';
import { Abbreviations } from '../../../export/index.ts';
import {
  assumptionText,
  entriesText,
  entryLookedUp,
  type Quoter,
  type Reading,
  readingOf,
} from '../../../teaching/index.ts';
import type { TypePrinter } from '../../../text/index.ts';

export interface Row {
  readonly judgement: Judgement;
  readonly reading: Reading;
  readonly gamma: string;
  readonly delta: string;
  readonly term: string;
  readonly type: string;
  /** Null where they are folded. */
  readonly premises: readonly Row[] | null;
  /** Beside the way to the marked part, a premise may be only a sign that there is one. */
  readonly isStub: boolean;
  /** In characters and in lines. */
  readonly width: number;
  readonly height: number;
}

export interface Wishes {
  readonly quoter: Quoter;
  readonly printType: TypePrinter;
  readonly isProof: boolean;
  /** The subterm whose judgement must be in sight, and others that should be, the dearest first. */
  readonly focus: Path | null;
  readonly extras: readonly Path[];
  /** What the user has opened or folded. */
  readonly toggled: ReadonlyMap<Path, boolean>;
  readonly columns: number;
  readonly lines: number;
}

const LENGTH = { term: 34, marked: 48, tight: 24, aside: 16, type: 44, context: 18 };
const [MAX_ASSUMPTIONS, MAX_SEARCHED] = [6, 60];
/** No more levels above the marked part, and no more judgements, are tried. */
const [MAX_LEVELS, MAX_OPENED] = [14, 40];

const isNamed = ({ term }: Judgement): boolean => Boolean(term.origin?.definition) || isNumeral(term);

export interface Figure {
  readonly root: Row;
  readonly legend: readonly string[];
  /** Every context has a name, and no axiom has. */
  readonly isTight: boolean;
}

const linesIn = ({ premises, isStub }: Row): number =>
  isStub ? 0 : (premises ?? []).reduce((sum, it) => sum + linesIn(it), 1);

/** It is set tight where that shows more. */
export function figureOf(derivation: Judgement, wishes: Wishes): Figure {
  const [loose, tight] = [false, true].map((isTight) => ({ ...setOut(derivation, wishes, isTight), isTight }));
  return linesIn(tight.root) > linesIn(loose.root) ? tight : loose;
}

function setOut(derivation: Judgement, wishes: Wishes, isTight: boolean): { root: Row; legend: string[] } {
  const { quoter, printType, isProof, focus, columns, lines } = wishes;
  const readings = new Map<Path, Reading>();
  const read = (it: Judgement): Reading =>
    readings.get(it.path) ?? (readings.set(it.path, readingOf(it, quoter, isProof, focus)).get(it.path) as Reading);
  const texts = new Map<string, string>();
  const remembered = (key: string, make: () => string): string =>
    texts.get(key) ?? (texts.set(key, make()).get(key) as string);
  const contextOf = (it: Judgement, space: Assumption['space']): string =>
    remembered(`${space} ${it.path}`, () => {
      const entries = assumptionsOf(it.context, MAX_SEARCHED);
      const textOf = (entry: Assumption): string => assumptionText(entry, quoter, (type) => printType(type, 30));
      return isProof
        ? ''
        : entriesText(
            entries.filter((entry) => entry.space === space),
            textOf,
            MAX_ASSUMPTIONS,
            entryLookedUp(it, entries),
          );
    });

  /** The premises beside `narrow`, a part of the way, are stubs. */
  function build(
    top: Judgement,
    opened: ReadonlySet<Path>,
    narrow: readonly Judgement[] = [],
    toggled = wishes.toggled,
  ): { root: Row; legend: string[] } {
    const names = {
      variable: new Abbreviations('Γ', isTight ? 0 : LENGTH.context),
      continuation: new Abbreviations('Δ', isTight ? 0 : LENGTH.context),
    };
    function row(judgement: Judgement, parent?: Judgement): Row {
      const { path, status } = judgement;
      const reading = read(judgement);
      const isStub = narrow.includes(parent as Judgement) && !opened.has(path) && !toggled.has(path);
      if (isStub)
        return {
          judgement,
          reading,
          isStub,
          gamma: '',
          delta: '',
          term: quoter.print(path, LENGTH.aside),
          type: '',
          premises: null,
          width: 2.5,
          height: 1,
        };
      const isOpen = reading.premises.length === 0 || (toggled.get(path) ?? opened.has(path));
      const length =
        path === focus || judgement === top
          ? LENGTH.marked
          : isOpen && !isTight
            ? LENGTH.term
            : isOpen
              ? LENGTH.tight
              : LENGTH.aside;
      const [gamma, delta] = (['variable', 'continuation'] as const).map((space) =>
        names[space].of(contextOf(judgement, space)),
      );
      const term = remembered(`${length} ${path}`, () => quoter.print(path, length, { annotates: true }));
      const type = status === 'derived' ? printType(judgement.type, LENGTH.type) : '?';
      const premises = isOpen ? reading.premises.map((premise) => row(premise, judgement)) : null;
      const conditions =
        (reading.restricted ? type.length + 16 : 0) +
        (judgement.term.kind === 'throw' ? 9 + (isProof ? (premises?.[0]?.type.length ?? 0) : 0) : 0);
      const own = isProof ? type.length + 3 : gamma.length + delta.length + term.length + type.length + 7;
      const above = premises ? premises.reduce((sum, { width }) => sum + width + 1.5, conditions - 1.5) : 0;
      const width =
        Math.max(own, above) +
        (isTight && reading.premises.length === 0 ? 0 : 0.8) * `${reading.rule} ${reading.labels}`.length;
      return {
        judgement,
        reading,
        isStub,
        gamma,
        delta,
        term,
        type,
        premises,
        width,
        height: 1 + Math.max(0.7, ...(premises ?? []).map(({ height }) => height)),
      };
    }
    const root = row(top);
    return { root, legend: [...names.variable.equations(), ...names.continuation.equations()] };
  }
  // What the user opens may overflow, and must not move what is around it.
  const fits = (top: Judgement, opened: ReadonlySet<Path>, narrow: readonly Judgement[] = []): boolean => {
    const { root, legend } = build(top, opened, narrow, new Map());
    return (
      root.width <= columns &&
      root.height + (0.7 * legend.join('    ').length) / columns + +(legend.length > 0) + +(top !== derivation) <= lines
    );
  };
  /** From `top` to the judgement that holds `path`. */
  function wayTo(top: Judgement, path: Path): Judgement[] {
    const way = [top];
    for (const at of way) {
      const next =
        way.length > 2 * MAX_SEARCHED || at.path === path
          ? undefined
          : read(at).premises.find((it) => isWithin(path, it.path));
      if (next) way.push(next);
    }
    return way;
  }
  function below(top: Judgement): Judgement[] {
    const all = [top];
    for (const it of all)
      if (all.length <= MAX_OPENED && (it === derivation || !isNamed(it))) all.push(...read(it).premises);
    return all.filter((it) => it === derivation || !isNamed(it));
  }
  const pathsOf = (all: readonly Judgement[]): Path[] => all.map(({ path }) => path);

  const near =
    focus === null || focus.length <= MAX_SEARCHED
      ? derivation
      : (judgementAt(derivation, focus.slice(0, -MAX_LEVELS)) ?? derivation);
  const way = wayTo(near, focus ?? '').slice(-MAX_LEVELS);
  const marked = way[way.length - 1];
  const needed = new Set(pathsOf(way));
  const whole = new Set([...needed, ...pathsOf(below(derivation))]);
  if (near === derivation && whole.size <= MAX_OPENED && fits(derivation, whole)) return build(derivation, whole);

  // First the premises beside the lower lines give way, and then those lines. The marked part is opened as far as there is room.
  const top = way.find((_, at) => fits(way[at], needed, way.slice(at, -1))) ?? marked;
  const lower = way.slice(way.indexOf(top), -1);
  let opened = needed;
  const additions = [
    ...wishes.extras.map((path) => pathsOf(wayTo(top, path).slice(0, -1))),
    ...pathsOf(below(marked)).map((path) => [path]),
  ];
  for (const paths of additions)
    if (fits(top, new Set([...opened, ...paths]), lower)) opened = new Set([...opened, ...paths]);
  const count = [...lower.keys()].find((at) => fits(top, opened, lower.slice(0, at))) ?? lower.length;
  return build(top, opened, lower.slice(0, count));
}
