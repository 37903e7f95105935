// What one step does, in the words of its rule.

import { show } from '../printing/show.ts';
import type { Shown } from '../printing/shown.ts';
import { spineOf } from '../reduction/calls.ts';
import { frameSide } from '../reduction/contexts.ts';
import { partsOf } from '../reduction/parts.ts';
import type { Redex, Step } from '../reduction/step.ts';
import type { WhatIf } from '../reduction/what-if.ts';
import { isWithin, type Path, subtermAt } from '../syntax/path.ts';
import type { Quoter } from './quoting.ts';

export interface StepExplanation {
  /** Each letter of the rule, with what it stands for here. */
  readonly letters: readonly (readonly [letter: string, meaning: string])[];
  readonly sentence: string;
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
      const letters = [['x', name('0')], fromParts[0], [whatIf.anyBeta ? 's' : 'v', term('1')]] as const;
      return {
        letters,
        sentence: `${whatIf.anyBeta || uses > 0 ? lead : 'The argument is a value, and'} ${effect} the body.`,
      };
    }
    case 'throw': {
      const hole = frameSide(redex) as Path;
      const loss =
        redex.kind === 'throw'
          ? 'the outer throw never happens'
          : hole === '0'
            ? 'the argument is never used'
            : spineOf(redex).head.kind === 'cons'
              ? 'the list is never built'
              : 'the function is never called';
      const letters = [
        ['E', quoter.context(path, hole)],
        ['α', name(hole)],
        ['t', term(`${hole}0`)],
      ] as const;
      return { letters, sentence: `The throw discards the frame around it, so ${loss}.` };
    }
    case 'catch1':
      return {
        letters: [['α', name('')], ...fromParts],
        sentence: 'The throw has reached its own catch. The catch stays, in case what was thrown throws again.',
      };
    case 'catch2':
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
  }
}

/** A sentence for each binder that the step forces to change its name. */
export function explainRenaming(before: Quoter, step: Step): string[] {
  const key = (node: Shown): string => `${node.form} ${node.renamedFrom}`;
  const renamedBefore = before.nodes.filter((node) => node.renamedFrom !== null).map(key);
  const after = show(step.result, { definitions: before.definitions, focus: step.path, budget: 2000 });
  const sentences = new Set<string>();
  for (const node of after) {
    if (node.renamedFrom === null) continue;
    const earlier = renamedBefore.indexOf(key(node));
    if (earlier >= 0) renamedBefore.splice(earlier, 1);
    else {
      const binder =
        node.form === 'catch' || node.form === 'let' ? `${node.form} ${node.renamedFrom}` : `λ${node.renamedFrom}`;
      const victim =
        step.rule === 'beta' && isWithin(node.path, step.path)
          ? 'that the substitution puts under it'
          : 'that comes into view under it';
      sentences.add(
        `\`${binder}\` is renamed to \`${node.text}\`, or it would capture the other \`${node.renamedFrom}\` ${victim}.`,
      );
    }
  }
  return [...sentences].slice(0, 2);
}
