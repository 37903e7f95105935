// What a step of an extended rule does, in words.

import type { Quoter } from '../explaining/quoting.ts';
import type { StepExplanation } from '../explaining/step.ts';
import { unlessTooLarge } from '../limits.ts';
import { printBrief } from '../printing/print.ts';
import { frameSide } from '../reduction/contexts.ts';
import { RULES } from '../reduction/rules.ts';
import { type Path, subtermAt } from '../syntax/path.ts';
import { numberIn } from './numbers.ts';
import { armTaken } from './parts.ts';
import { type ExtendedRuleName, type Operation, operatorOf } from './rules.ts';
import type { Match } from './term.ts';

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

function explainArm(quoter: Quoter, path: Path, redex: Match): StepExplanation {
  const { arm, path: at, number, valueAt } = armTaken(redex);
  const [value, pattern, body] = [valueAt, `${at}0`, `${at}1`].map((steps) => quoter.print(path + steps));
  const which =
    arm === redex.right
      ? 'its pattern'
      : `the pattern of ${ORDINALS[number - 1] ? `the ${ORDINALS[number - 1]} arm` : `arm ${number}`}`;
  const names = arm.names.filter((name) => name !== '_');
  const binds =
    names.length === 0
      ? ''
      : `, which gives \`${names.slice(0, 4).join('`, `')}\` ${names.length > 1 ? 'their values' : 'its value'}`;
  const lead = redex.kind === 'try' ? `The raise has reached the nearest \`try\`. \`${value}\`` : `\`${value}\``;
  const letters = [
    ['v', value],
    ['p', pattern],
    ['t', body],
  ] as const;
  return { letters, sentence: `${lead} matches ${which}, \`${pattern}\`${binds}.` };
}

function explainConditional(quoter: Quoter, path: Path, { written }: Match): StepExplanation {
  const isTrue = quoter.print(`${path}0`, 5, { definitions: new Map() }) === 'true';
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
  const result = unlessTooLarge(() => RULES.delta.contract(redex));
  const remark =
    operator.kind === 'arithmetic' &&
    operator.remark?.(numberIn(redex.fn.arg) as bigint, numberIn(redex.arg) as bigint);
  const outcome = result ? `is \`${printBrief(result, { abridges: true }, 44)}\`` : 'has too many digits';
  return {
    letters: [],
    sentence: `Both sides are values, and ${quoter.quote(path)} ${outcome}. ${remark || ''}`.trim(),
  };
}

export function explainExtendedStep(quoter: Quoter, rule: ExtendedRuleName, path: Path): StepExplanation {
  const redex = subtermAt(quoter.root, path);
  const term = (steps: Path): string => quoter.print(path + steps);
  switch (rule) {
    case 'rec': {
      const [f, x] = [quoter.name(`${path}0`), quoter.name(`${path}00`)];
      return {
        letters: [
          ['f', f],
          ['x', x],
          ['v', term('1')],
        ],
        sentence: `\`${f}\` is called: ${quoter.quote(`${path}1`)} replaces \`${x}\` in its body, where \`${f}\` can call itself again.`,
      };
    }
    case 'match':
    case 'try1':
      return explainArm(quoter, path, redex as Match);
    case 'if':
      return explainConditional(quoter, path, redex as Match);
    case 'delta':
      return explainOperation(quoter, path, redex as Operation);
    case 'raise': {
      const hole = frameSide(redex) as Path;
      return {
        letters: [
          ['E', quoter.context(path, hole)],
          ['v', term(`${hole}1`)],
        ],
        sentence: 'The raise discards the frame around it, on its way to the nearest `try`.',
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
