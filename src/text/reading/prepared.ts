// The settings that prepare one slide: its branches, and the places in them that it opens on, joins and marks.
//
//   @branch value 4, cons at 01        @branch from A.2, parallel beta and throw at 0        @join A B.3

import { isStrategy, type Redex, type Strategy } from '../../core/reduction/index.ts';
import type { Path } from '../../core/syntax/index.ts';
import { type Arrow, ruleNamed } from './parse-claims.ts';

/** So many lines down a branch. Branches count from 0. */
export interface Place {
  readonly branch: number;
  readonly line: number;
}

export type PreparedMove =
  | {
      readonly kind: 'run';
      readonly strategy: Strategy;
      readonly count: number;
      readonly within: Path;
      readonly skipped: boolean;
      readonly over: readonly string[];
      readonly into: readonly string[];
    }
  | { readonly kind: 'redex'; readonly redex: Redex }
  | { readonly kind: 'parallel'; readonly marks: readonly Redex[] | 'all' }
  /** The first lines of the written reduction. */
  | { readonly kind: 'written'; readonly count: number };

export interface Branch {
  readonly from: Place;
  readonly moves: readonly PreparedMove[];
}

export interface Prepared {
  readonly branches: readonly Branch[];
  readonly at: Place;
  readonly join: readonly Place[];
  readonly marks: readonly Redex[];
  readonly marksAt: Place;
}

export const OUTSET: Place = { branch: 0, line: 0 };
export const UNPREPARED: Prepared = { branches: [], at: OUTSET, join: [], marks: [], marksAt: OUTSET };

export const PREPARING = ['branch', 'at', 'join', 'mark'] as const;
export type Preparing = (typeof PREPARING)[number];

/** A, B, … Z, A2, … */
export const branchName = (index: number): string =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);

const linesIn = (move: PreparedMove): number => ('count' in move ? move.count : 1);
const endOfBranch = ({ from, moves }: Branch): number => moves.reduce((sum, move) => sum + linesIn(move), from.line);

/** Without a `@branch` line, the written reduction is the one branch. A lone `↠` only states where the strategy leads. */
export const branchesAsWritten = (claims: readonly { arrow: Arrow }[]): Branch[] =>
  claims.length === 0 || (claims.length === 1 && claims[0].arrow === '↠')
    ? []
    : [{ from: OUTSET, moves: [{ kind: 'written', count: claims.length }] }];

/** Thrown with what is wrong, for the caller to place. */
export class BadSetting extends Error {}

function readPlace(text: string, branches: readonly Branch[]): Place {
  const [, letter, round, digits] = /^([A-Z])(\d*)(?:\.(\d+))?$/.exec(text) ?? [];
  if (letter === undefined)
    throw new BadSetting('A place is a branch and a line of it, as in `A.3`, or just `A` for its end.');
  const branch = letter.charCodeAt(0) - 65 + 26 * (Number(round || 1) - 1);
  const length = branches[branch] ? endOfBranch(branches[branch]) : branch === 0 ? 0 : null;
  if (length === null)
    throw new BadSetting(`There is no branch ${letter}${round}. The first \`@branch\` line is A, the next B.`);
  if (Number(digits) > length) throw new BadSetting(`Branch ${letter}${round} ends at line ${length}.`);
  return { branch, line: digits === undefined ? length : Number(digits) };
}

function readRedex(text: string): Redex {
  const [, name = '', path = ''] = /^(\S+)(?: at ([01]+))?$/.exec(text) ?? [];
  const rule = ruleNamed(name);
  if (rule) return { rule, path };
  throw new BadSetting(
    'Write a rule and its path, as in `beta at 01`. A branch may also hold `value 3` or `parallel all`.',
  );
}

function readMove(text: string): PreparedMove {
  const [, head, count, within = '', skipped, names] =
    /^(\w+) ([1-9]\d{0,14})(?: in ([01]+))?( skipped)?((?: (?:over|into)=\S+)*)$/.exec(text) ?? [];
  const named = (key: string): string[] =>
    names.split(' ').flatMap((it) => (it.startsWith(key) ? it.slice(key.length) : []));
  if (isStrategy(head))
    return {
      kind: 'run',
      strategy: head,
      count: Number(count),
      within,
      skipped: Boolean(skipped),
      over: named('over='),
      into: named('into='),
    };
  if (head === 'written') return { kind: 'written', count: Number(count) };
  if (!text.startsWith('parallel ')) return { kind: 'redex', redex: readRedex(text) };
  const marks = text.slice('parallel '.length);
  return { kind: 'parallel', marks: marks === 'all' ? marks : marks.split(' and ').map(readRedex) };
}

/** What was prepared, and one more line. `text` is what follows its name, and `claims` counts the term's written lines. */
export function withPrepared(prepared: Prepared, name: Preparing, text: string, claims: number): Prepared {
  const { branches } = prepared;
  const items = text.split(',').map((item) => item.trim().replace(/\s+/g, ' '));
  const from = items[0].startsWith('from ') ? readPlace((items.shift() as string).slice(5), branches) : OUTSET;
  if (items.length === 0 || items[0] === '') throw new BadSetting(`\`@${name}\` needs a value.`);
  if (name === 'mark') return { ...prepared, marks: items.map(readRedex), marksAt: from };
  if (name === 'branch') {
    const moves = items.map(readMove);
    const isWritten = (move: PreparedMove, at: number): boolean =>
      move.kind !== 'written' || (at + from.line === 0 && move.count <= claims);
    if (!moves.every(isWritten))
      throw new BadSetting(
        '`written` stands first in a branch from the start, for lines that are written below the term.',
      );
    return { ...prepared, branches: [...branches, { from, moves }] };
  }
  const places = items.flatMap((item) => item.split(' ')).map((item) => readPlace(item, branches));
  if (places.length > (name === 'at' ? 1 : 2))
    throw new BadSetting(`\`@${name}\` takes ${name === 'at' ? 'one place' : 'two places'}.`);
  return name === 'at' ? { ...prepared, at: places[0] } : { ...prepared, join: places };
}

const writeRedex = ({ rule, path }: Redex): string => (path === '' ? rule : `${rule} at ${path}`);
const writePlace = ({ branch, line }: Place): string => `${branchName(branch)}.${line}`;
const writeFrom = (place: Place): string[] => (place.line === 0 ? [] : [`from ${writePlace(place)}`]);

function writeMove(move: PreparedMove): string {
  if (move.kind === 'redex') return writeRedex(move.redex);
  if (move.kind === 'written') return `written ${move.count}`;
  if (move.kind === 'parallel')
    return `parallel ${move.marks === 'all' ? 'all' : move.marks.map(writeRedex).join(' and ')}`;
  const { strategy, count, within, skipped, over, into } = move;
  const names = [...over.map((name) => `over=${name}`), ...into.map((name) => `into=${name}`)];
  return [strategy, count, within && `in ${within}`, skipped && 'skipped', ...names].filter(Boolean).join(' ');
}

/** The lines that say it, by the name of their setting and without that name. */
export const writePrepared = ({ branches, at, join, marks, marksAt }: Prepared): Record<Preparing, string[]> => ({
  branch: branches.map(({ from, moves }) => [...writeFrom(from), ...moves.map(writeMove)].join(', ')),
  at: at.branch === 0 && at.line === 0 ? [] : [writePlace(at)],
  join: join.length === 0 ? [] : [join.map(writePlace).join(' ')],
  mark: marks.length === 0 ? [] : [[...writeFrom(marksAt), ...marks.map(writeRedex)].join(', ')],
});
