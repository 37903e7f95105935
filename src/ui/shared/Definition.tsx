// A defined name with what it stands for.

import { type ReactNode, useMemo, useRef } from 'react';
import { bodyOf } from '../../core/reduction/index.ts';
import { type Definitions, definitionOf, functionOf, isExtended, type Term } from '../../core/syntax/index.ts';
import { type Shown, show } from '../../text/index.ts';
import { Code } from './Code.tsx';
import { cellAt } from './font.ts';
import { isName } from './targets.ts';
import { useSize } from './use-size.ts';

const BUDGET = 600;
const ROOT = new Set(['']);

export const nameOf = ({ term }: Shown): string => definitionOf(term).name;

/** In the extended language a function has its parameters before the `=`, as a programmer writes it. */
function unfolded(name: string, definitions: Definitions): Shown[] {
  const defined = definitions.get(name) as Term;
  const term = defined.kind === 'member' ? functionOf(defined) : defined;
  const defines = isExtended(definitions) && bodyOf(term) ? name : undefined;
  return show(term, { definitions, opened: ROOT, budget: BUDGET, defines });
}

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
  const box = useRef<HTMLElement>(null);
  const size = useSize(box);
  const hasHead = nodes[0].form === 'definition';
  const fontSize = box.current && Number.parseFloat(getComputedStyle(box.current).fontSize);
  const columns = hasHead && size && fontSize ? Math.floor(size.width / cellAt(fontSize)) - 1 : undefined;
  return (
    <code ref={box} className={`definition${hasHead ? ' laid-out' : ''}`} translate="no">
      {!hasHead && (
        <>
          <span className="name">{/^[+*]$/.test(name) ? `(${name})` : name}</span> ={' '}
        </>
      )}
      <Code nodes={nodes} onName={onName} columns={columns} />
    </code>
  );
}
