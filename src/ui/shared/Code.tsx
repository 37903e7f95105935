// A term as running text, which the browser breaks into lines.

import type { ReactNode } from 'react';
import type { Path } from '../../core/syntax/index.ts';
import { isPlainRole, layOut, needsBrackets, type Shown, shownAt } from '../../text/index.ts';
import { isName } from './targets.ts';

const ONE_LINE = 1e9;

interface Props {
  nodes: readonly Shown[];
  /** Makes each defined name a button. */
  onName?(node: Shown): void;
  /** Breaks and indents the lines, in place of the browser. */
  columns?: number;
}

/** In the colours of its words. */
export function Code({ nodes, onName, columns = ONE_LINE }: Props): ReactNode {
  return layOut(nodes, columns).lines.flatMap((words, line) => [
    line > 0 && `\n${' '.repeat(words[0].column)}`,
    ...words.map(({ text, role, node, column }) => {
      const key = `${line} ${column}`;
      if (onName && text === node.text && isName(node)) {
        return (
          <button key={key} type="button" className="link name" onClick={() => onName(node)}>
            {text}
          </button>
        );
      }
      return isPlainRole(role) ? (
        text
      ) : (
        <span key={key} className={role}>
          {text}
        </span>
      );
    }),
  ]);
}

/** In one colour, with the subterms at `paths` underlined. */
export function Underlined({ nodes, paths }: { nodes: readonly Shown[]; paths: readonly Path[] }): ReactNode {
  const { lines, extents } = layOut(nodes, ONE_LINE);
  const marked = paths.map((path) => {
    const node = shownAt(nodes[0], path);
    const brackets = +needsBrackets(node);
    return { from: extents[node.id].from + brackets, to: extents[node.id].to - brackets };
  });
  const runs: { text: string; column: number; isMarked: boolean }[] = [];
  for (const { text, column } of lines[0]) {
    const isMarked = marked.some(({ from, to }) => from <= column && column < to);
    if (runs.at(-1)?.isMarked === isMarked) runs[runs.length - 1].text += text;
    else runs.push({ text, column, isMarked });
  }
  return runs.map(({ text, column, isMarked }) => (isMarked ? <u key={column}>{text}</u> : text));
}
