// A defined name with what it stands for.

import { type ReactNode, useMemo } from 'react';
import { show } from '../../core/printing/show.ts';
import type { Shown } from '../../core/printing/shown.ts';
import type { Definitions } from '../../core/reading/elaborate.ts';
import { definitionOf, type Term } from '../../core/syntax/term.ts';
import { Code } from './Code.tsx';
import { isName } from './targets.ts';

const BUDGET = 600;
const ROOT = new Set(['']);

export const nameOf = ({ term }: Shown): string => definitionOf(term).name;

export const unfolded = (name: string, definitions: Definitions): Shown[] =>
  show(definitions.get(name) as Term, { definitions, opened: ROOT, budget: BUDGET });

/** The names among some nodes, and those in their definitions, as far as `isWanted`. */
export function namesReached(
  nodes: readonly Shown[],
  definitions: Definitions,
  isWanted: (node: Shown) => boolean,
  most: number,
): string[] {
  const namesIn = (shown: readonly Shown[]): string[] =>
    shown.filter((node) => isName(node) && isWanted(node)).map(nameOf);
  const names = new Set(namesIn(nodes));
  for (const name of names)
    if (names.size < most) for (const inner of namesIn(unfolded(name, definitions))) names.add(inner);
  return [...names].slice(0, most);
}

export function Definition({
  name,
  definitions,
  onName,
}: {
  name: string;
  definitions: Definitions;
  onName?(node: Shown): void;
}): ReactNode {
  const nodes = useMemo(() => unfolded(name, definitions), [name, definitions]);
  return (
    <code className="definition" translate="no">
      <span className="name">{/^[+*]$/.test(name) ? `(${name})` : name}</span> = <Code nodes={nodes} onName={onName} />
    </code>
  );
}
