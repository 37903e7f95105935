// What one step does, in the words of its rule.

import { frameSide, partsOf, type Redex, type Step, substitutes, type WhatIf } from '../../core/reduction/index.ts';
import { isWithin, type Path, spineOf, subtermAt, type Term } from '../../core/syntax/index.ts';
import { type Form, isBinder, type Shown, show } from '../../text/index.ts';
import { explainExtendedStep } from './extended/step.ts';
import type { Quoter } from './quoting.ts';
import type { StepExplanation } from './wording.ts';

const LOSSES: Partial<Record<Term['kind'], string>> = {
  cons: 'the list is never built',
  data: 'the value is never built',
  operator: 'the operation never happens',
  raise: 'nothing is raised',
};

function lossOf(frame: Term, hole: Path): string {
  if (frame.kind === 'throw') return 'the outer throw never happens';
  if (frame.kind === 'match') return 'no branch is ever taken';
  if (hole === '1' && frame.first?.origin?.definition?.name === 'S' && spineOf(frame).head.kind === 'cons')
    return 'the successor is never taken';
  return hole === '0'
    ? 'the argument is never used'
    : (LOSSES[spineOf(frame).head.kind] ?? 'the function is never called');
}

export function explainStep(quoter: Quoter, { rule, path }: Redex, whatIf: WhatIf): StepExplanation {
  const redex = subtermAt(quoter.root, path);
  const parts = partsOf(rule, redex, 2);
  const term = (steps: Path): string => quoter.print(path + steps);
  const name = (steps: Path): string => quoter.name(path + steps);
  const fromParts = parts.map(({ letter, from }) => [letter, term(from)] as const);
  switch (rule) {
    case 'beta': {
      const uses = parts[1].to.length;
      const lead = whatIf.anyBeta ? 'The argument' : 'The argument is a value, so it';
      const effect =
        uses === 0
          ? `is dropped: \`${name('0')}\` does not occur in`
          : `replaces ${uses > 1 ? 'each ' : ''}\`${name('0')}\` in`;
      const owner = quoter.nameHiding(`${path}0`, path);
      const isShadowed =
        uses > 0 &&
        quoter.nodes.some(
          (node) =>
            isBinder(node) && node.form !== 'catch' && node.text === name('0') && isWithin(node.path, `${path}00`),
        );
      const letters = [['x', name('0')], fromParts[0], [whatIf.anyBeta ? 's' : 'v', term('1')]] as const;
      return {
        letters,
        sentence: `${whatIf.anyBeta || uses > 0 ? lead : 'The argument is a value, and'} ${effect} the body${owner ? ` of \`${owner.text}\`` : ''}.${isShadowed ? ` The inner \`${name('0')}\` is another variable, and stays.` : ''}`,
      };
    }
    case 'throw': {
      const hole = frameSide(redex) as Path;
      const letters = [
        ['E', quoter.context(path, hole)],
        ['α', name(hole)],
        ['t', term(`${hole}0`)],
      ] as const;
      return { letters, sentence: `The throw discards the frame around it, so ${lossOf(redex, hole)}.` };
    }
    case 'catch1':
      return {
        letters: [['α', name('')], ...fromParts],
        sentence: 'The throw has reached its own catch. The catch stays, in case what was thrown throws again.',
      };
    case 'catch2':
      if (subtermAt(redex, '0').kind !== 'throw')
        return {
          letters: [
            ['α', name('')],
            ['v', term('01')],
          ],
          sentence: 'A catch takes only throws to its own name, so the raise passes it.',
        };
      return {
        letters: [
          ['α', name('')],
          ['β', name('0')],
          ['v', term('00')],
        ],
        sentence: `The throw is meant for \`${name('0')}\`, and its value does not need \`${name('')}\`, so it passes this catch.`,
      };
    case 'catch3':
      return {
        letters: [['α', name('')], ...fromParts],
        sentence: `The body is a value that never throws to \`${name('')}\`, so the catch is no longer needed.`,
      };
    case 'nil':
      return { letters: fromParts, sentence: 'The list is empty, so the recursion ends with its base case.' };
    case 'cons':
      return {
        letters: fromParts,
        sentence: 'The list is not empty, so the step function gets its head, its tail and the recursion on that tail.',
      };
    default:
      return explainExtendedStep(quoter, rule, path, whatIf);
  }
}

const BINDER_SIGNS: Partial<Record<Form, string>> = {
  lambda: 'λ',
  parameter: 'λ',
  catch: 'catch ',
  let: 'let ',
  letrec: 'let rec ',
  rec: 'rec ',
};

/** A sentence for each binder that the step forces to change its name. */
export function explainRenaming(before: Quoter, step: Step): string[] {
  const key = (node: Shown): string => `${node.form} ${node.renamedFrom}`;
  const renamedBefore = before.nodes.filter((node) => node.renamedFrom !== null).map(key);
  const after = show(step.result, { definitions: before.definitions, focus: step.path, budget: 2000, abridges: true });
  const sentences = new Set<string>();
  for (const node of after) {
    if (node.renamedFrom === null) continue;
    const earlier = renamedBefore.indexOf(key(node));
    if (earlier >= 0) renamedBefore.splice(earlier, 1);
    else {
      const binder = (BINDER_SIGNS[node.form] ?? '') + node.renamedFrom;
      const victim =
        substitutes(step.rule) && isWithin(node.path, step.path)
          ? 'that the substitution puts under it'
          : 'that comes into view under it';
      sentences.add(
        `\`${binder}\` is renamed to \`${node.text}\`, or it would capture the other \`${node.renamedFrom}\` ${victim}.`,
      );
    }
  }
  return [...sentences].slice(0, 2);
}
