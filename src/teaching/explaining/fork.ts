// Why the two sides of a diamond are as long as they are, or why they never meet.

import type { Fork } from '../../core/confluence/index.ts';
import { isCallRule, type Move } from '../../core/reduction/index.ts';
import { type Definitions, isValue, subtermAt, type Term } from '../../core/syntax/index.ts';
import { Quoter } from './quoting.ts';
import { ruleLabel } from './rule-texts.ts';

const TIMES = ['', '', 'twice', 'three times', 'four times'];

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** `names` say whose each side is, as in "your" or "the amber". `isClosed`: the sides close by just the copies. */
export function explainFork(fork: Fork, moves: readonly Move[], names: readonly string[], isClosed: boolean): string {
  const so = (consequence: string): string => (isClosed ? `, so ${consequence}.` : '.');
  if (fork.kind === 'apart') return `The two redexes lie apart${so('each side takes the one that is left')}`;
  if (fork.kind === 'overlap') {
    const shared =
      moves[0].path === moves[1].path
        ? 'two rules apply to the same subterm'
        : moves.every(({ kind }) => kind === 'step')
          ? 'both need the same throw'
          : 'one is a part of the other';
    return `The two redexes overlap: ${shared}.`;
  }
  const { outer, copies } = fork;
  const [step, redex] = [capital(`${names[outer]} step`), `${names[1 - outer]} redex`];
  if (copies === 0) return `${step} discards ${redex}${so('that side has nothing left to do')}`;
  if (copies === 1)
    return `${step} carries ${redex} along, and makes no copy${so('each side takes the one that is left')}`;
  return `${step} copies ${redex}${so(`that side takes it ${TIMES[copies] ?? `${copies} times`}`)}`;
}

/** Why a move keeps two sides apart, if it is a β that only `any-beta` allows. */
export function explainLostConfluence(term: Term, { kind, rule, path }: Move, definitions: Definitions): string | null {
  if (kind !== 'step' || !isCallRule(rule) || isValue(subtermAt(term, `${path}1`))) return null;
  return `${ruleLabel(rule)} took ${Quoter.of(term, definitions, path).quote(`${path}1`)}, which is no value. The paper’s β takes only values, and so keeps confluence.`;
}
