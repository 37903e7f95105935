// What a move does: one step in the words of its rule, or several in those of the blackboard.

import {
  flightOf,
  framesAround,
  isCallRule,
  type Move,
  type MoveKind,
  parametersOf,
  partsOfMove,
  type WhatIf,
} from '../../core/reduction/index.ts';
import { counted } from '../../core/support/index.ts';
import { isHandler, isValue, nameOfJump, subtermAt, type Term } from '../../core/syntax/index.ts';
import type { Quoter } from './quoting.ts';
import { ruleText } from './rule-texts.ts';
import { explainStep } from './step.ts';
import { decisionIn } from './textbook.ts';
import type { RuleText, StepExplanation } from './wording.ts';

export type CompoundKind = Exclude<MoveKind, 'step'>;

export const MOVE_TEXTS: Readonly<Record<CompoundKind, RuleText>> = {
  jump: { label: 'jump', redex: 'E[… E[throw α t] …]', result: 'throw α t' },
  catch: { label: 'catch', redex: 'catch α. throw α v', result: 'v', condition: 'α ∉ FCV v' },
  over: { label: 'over', redex: 'name v … v', result: 'its result' },
  call: { label: 'call', redex: '(λx … y. t) v … w', result: 't[x := v, …, y := w]' },
};

const RAISE_JUMP: RuleText = { label: 'jump', redex: 'E[… E[raise v] …]', result: 'raise v' };

/** With the whole term, it is the very clause that the move uses. */
export function moveText({ kind, rule, path }: Move, whatIf: WhatIf, root?: Term): RuleText {
  if (kind === 'step') return ruleText(rule, whatIf, root && subtermAt(root, path));
  return kind === 'jump' && rule === 'raise' ? RAISE_JUMP : MOVE_TEXTS[kind];
}

const MAX_NAMED = 4;

function jumpSentence(quoter: Quoter, { path, subject }: Move): string {
  const hole = path + subject;
  const jump = subtermAt(quoter.root, hole);
  const frames = framesAround(quoter.root, hole, true);
  const count = frames.filter(({ from }) => from >= path.length).length;
  const discards = `The ${nameOfJump(jump)} discards the ${count === 1 ? 'frame' : counted(count, 'frame')}`;
  const handler = frames[count]?.term;
  if (!handler || !isHandler(handler)) return `${discards} around it.`;
  const { leaves, lands } = flightOf(jump, frames, hole);
  const name = handler.kind === 'try' ? 'the nearest `try`' : `\`catch ${quoter.name(path.slice(0, -1))}\``;
  const other =
    handler.kind === 'catch' && jump.kind === 'throw' ? ', which is not its own' : ', which will not handle it';
  return `${discards} between it and ${name}${lands && leaves === count ? '' : other}.`;
}

function explainCall(quoter: Quoter, move: Move, whatIf: WhatIf): StepExplanation {
  const { path, steps } = move;
  const [, ...given] = partsOfMove(move, subtermAt(quoter.root, path), 1);
  const head = path + '0'.repeat(steps);
  const letters = parametersOf(subtermAt(quoter.root, head), Math.min(given.length, steps, MAX_NAMED)).map(
    (parameter, place) => [quoter.name(head + parameter), quoter.print(path + given[place].from)] as const,
  );
  const all = steps === 2 ? 'Both arguments' : `All ${steps} arguments`;
  const lead = whatIf.anyBeta ? all : `${all} are values, so they`;
  return {
    letters,
    sentence: `${lead} replace the parameters in the body, with one ${move.rule === 'beta' ? 'β' : 'step'} each.`,
  };
}

/** A move that a name hides is first brought into view, since all else that is said is about its parts. */
export function explainMove(quoter: Quoter, move: Move, whatIf: WhatIf): StepExplanation {
  const decided = move.quiet?.length && isCallRule(move.rule) ? decisionIn(quoter, move, whatIf).sentence : '';
  const explanation = decided ? { letters: [], sentence: decided } : explainItself(quoter, move, whatIf);
  const name = quoter.nameHiding(move.path);
  if (name === null) return explanation;
  const redex = `\`${quoter.print(move.path, 44, { opened: new Set(['']) })}\``;
  const lead = isValue(name.term)
    ? `\`${name.text}\` holds`
    : `\`${name.text}\` is no value, so it goes first: it ${name.path === move.path ? 'is' : 'holds'}`;
  return { ...explanation, sentence: `${lead} ${redex}. ${explanation.sentence}` };
}

function explainItself(quoter: Quoter, move: Move, whatIf: WhatIf): StepExplanation {
  const { path } = move;
  switch (move.kind) {
    case 'step':
      return explainStep(quoter, move, whatIf);
    case 'jump':
      return { letters: [], sentence: jumpSentence(quoter, move) };
    case 'catch':
      return {
        letters: [],
        sentence: `The throw has reached its own catch, so ${quoter.quote(`${path}00`)} is the value of that catch.`,
      };
    case 'over':
      return {
        letters: [],
        sentence: `\`${move.name?.name}\` is stepped over, so ${quoter.quote(path)} is worked out in one move.`,
      };
    case 'call':
      return explainCall(quoter, move, whatIf);
  }
}
