import type { ReactNode } from 'react';
import { printBrief } from '../../core/printing/print.ts';
import { useScene } from '../shared/scene.ts';

const MAX_LISTED = 3;
const ROOM = 84;

/** What the names in the term stand for, for an audience that cannot see the program. */
export function Definitions(): ReactNode {
  const { nodes, definitions } = useScene();
  const named = [...new Map(nodes.filter(({ form }) => form === 'name').map((node) => [node.text, node.term]))].slice(
    0,
    MAX_LISTED,
  );
  const options = { definitions, opened: new Set(['']) };
  return (
    <code>
      {named.map(([name, term]) => `${name} = ${printBrief(term, options, ROOM / named.length)}`).join(';  ')}
    </code>
  );
}
