// What a step of an extended rule does, in words.

import {
  armTaken,
  boundBy,
  compute,
  type ExtendedRuleName,
  frameSide,
  placesOfSlots,
  type WhatIf,
} from '../../../core/reduction/index.ts';
import { unlessTooLarge } from '../../../core/support/index.ts';
import {
  constructorOf,
  type Match,
  numberIn,
  type Operation,
  operatorOf,
  type Path,
  subtermAt,
} from '../../../core/syntax/index.ts';
import { printBrief } from '../../../text/index.ts';
import type { Quoter } from '../quoting.ts';
import type { StepExplanation } from '../wording.ts';

const MAX_NAMED = 3;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

function explainArm(quoter: Quoter, path: Path, redex: Match): StepExplanation {
  const { arm, path: at, number, valueAt } = armTaken(redex);
  const [value, pattern, body] = [valueAt, `${at}0`, `${at}1`].map((steps) => quoter.print(path + steps));
  const which =
    arm === redex.right
      ? 'its pattern'
      : ORDINALS[number - 1]
        ? `the ${ORDINALS[number - 1]} pattern`
        : `pattern ${number}`;
  const values = boundBy(arm, subtermAt(redex, valueAt));
  const places = placesOfSlots(arm.left, subtermAt(redex, valueAt));
  const meaning = (slot: number): string =>
    places[slot] === null
      ? printBrief(values[slot], { abridges: true }, 30)
      : quoter.print(path + valueAt + places[slot], 30);
  const bound = [...arm.names.keys()].filter((slot) => arm.names[slot] !== '_');
  const binds = bound
    .slice(0, MAX_NAMED)
    .map((slot) => `\`${arm.names[slot]}\` is \`${meaning(slot)}\``)
    .join(bound.length > 2 ? ', ' : ' and ');
  const lead = redex.kind === 'try' ? `The raise has reached a \`try\`, where \`${value}\`` : `\`${value}\``;
  const letters = [
    ['v', value],
    ['p', pattern],
    ['t', body],
  ] as const;
  return {
    letters,
    sentence: `${lead} matches ${which}, \`${pattern}\`${binds && arm.left.kind !== 'slot' ? `, so ${binds}${bound.length > MAX_NAMED ? ', and so on' : ''}` : ''}.`,
  };
}

function explainConditional({ written, left }: Match): StepExplanation {
  const isTrue = constructorOf(left) === 'true';
  const test = `\`${isTrue}\``;
  if (written !== '&&' && written !== '||')
    return {
      letters: [],
      sentence: `The test is ${test}, so the ${isTrue ? 'first' : 'second'} branch is taken and the other is dropped.`,
    };
  const decides = isTrue === (written === '||');
  return {
    letters: [],
    sentence: `The left side of \`${written}\` is ${test}, so ${decides ? 'the right side is never evaluated' : 'the right side decides'}.`,
  };
}

function explainOperation(quoter: Quoter, path: Path, redex: Operation): StepExplanation {
  const operator = operatorOf(redex);
  const result = unlessTooLarge(() => compute(redex));
  const remark =
    operator.kind === 'arithmetic' &&
    operator.remark?.(numberIn(redex.fn.arg) as bigint, numberIn(redex.arg) as bigint);
  const outcome = result ? `is \`${printBrief(result, { abridges: true }, 44)}\`` : 'has too many digits';
  return {
    letters: [],
    sentence: `Both sides are values, and ${quoter.quote(path)} ${outcome}. ${remark || ''}`.trim(),
  };
}

export function explainExtendedStep(
  quoter: Quoter,
  rule: ExtendedRuleName,
  path: Path,
  whatIf: WhatIf,
): StepExplanation {
  const redex = subtermAt(quoter.root, path);
  const term = (steps: Path): string => quoter.print(path + steps);
  switch (rule) {
    case 'rec': {
      const argument = [whatIf.anyBeta ? 's' : 'v', term('1')] as const;
      if (subtermAt(redex, '0').kind === 'member')
        return {
          letters: [argument],
          sentence: `\`${term('0')}\` is called: \`${term('1')}\` replaces its parameter.`,
        };
      const [f, x] = [quoter.name(`${path}0`), quoter.name(`${path}00`)];
      return {
        letters: [['f', f], ['x', x], argument],
        sentence: `\`${f}\` is called: ${quoter.quote(`${path}1`)} replaces \`${x}\` in its body, where \`${f}\` can call itself again.`,
      };
    }
    case 'match':
    case 'try1':
      return explainArm(quoter, path, redex as Match);
    case 'if':
      return explainConditional(redex as Match);
    case 'delta':
      return explainOperation(quoter, path, redex as Operation);
    case 'raise': {
      const hole = frameSide(redex) as Path;
      return {
        letters: [
          ['E', quoter.context(path, hole)],
          ['v', term(`${hole}1`)],
        ],
        sentence: 'The raise discards the frame around it. Only a `try` can stop it.',
      };
    }
    case 'try2':
      return (redex as Match).left.kind === 'throw'
        ? {
            letters: [],
            sentence: `A \`try\` handles only a raise, so the throw to \`${quoter.name(`${path}0`)}\` passes it.`,
          }
        : {
            letters: [['v', term('01')]],
            sentence: `No pattern of this \`try\` matches ${quoter.quote(`${path}01`)}, so the raise goes on outwards.`,
          };
    case 'try3':
      return {
        letters: [['v', term('0')]],
        sentence: 'The body is a value and nothing was raised, so the handler is dropped.',
      };
  }
}
