// The term as a tree of labelled nodes, with their places.

import { hierarchy, tree } from 'd3-hierarchy';
import type { Path } from '../../../core/syntax/index.ts';
import { cellsOf, hasPattern, notation, type Role, replay, roleOf, type Shown } from '../../../text/index.ts';
import type { Box } from '../../shared/diagram/geometry.ts';
import { CELL } from '../../shared/font.ts';
import type { Targets } from '../../shared/scene.ts';

const FONT_SIZE = 15;
const NODE_HEIGHT = 26;
const LEVEL = 44;
const GAP = 8;
const MAX_ARGUMENTS = 6;

interface Branch {
  readonly node: Shown;
  readonly label: string;
  readonly role: Role;
  readonly parts: readonly Shown[];
  /** The folded name that the label shows, which may hide redexes. */
  readonly name: Shown;
}

export interface TreeNode extends Branch, Box {
  readonly parent: Box | null;
  readonly isFolded: boolean;
}

function textOf(pattern: Shown): string {
  const words: string[] = [];
  const nodes = [];
  for (let pending = [pattern], node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    pending.push(...node.children.toReversed());
  }
  replay(
    nodes,
    notation('unicode', { open() {}, close() {}, word: (text) => words.push(text), gap: () => words.push(' ') }),
  );
  return words.join('');
}

/** Inner nodes are merged into the one above them (`λx y`, `f a b`, `a + b`), unless one of them is marked. */
function branchOf(node: Shown, { byNode }: Targets): Branch {
  const branch = (label: string, role: Role, parts: readonly Shown[] = node.children, name = node): Branch => ({
    node,
    label,
    role,
    parts,
    name,
  });
  const isMarked = (inner: Shown): boolean => byNode.get(inner)?.isQuiet === false;
  const [first, second] = node.children;
  // A pattern is never evaluated, so its shape would only take room.
  if (node.place === 0 && node.parent && hasPattern(node.parent) && first) return branch(textOf(node), 'constant', []);
  switch (node.form) {
    case 'lambda':
    case 'parameter':
    case 'rec': {
      if (hasPattern(node)) return branch('λ', 'keyword');
      const MAX_MERGED = 4;
      const names = [node.text];
      let body = first;
      for (
        ;
        body.form === 'lambda' && !hasPattern(body) && !byNode.has(body) && names.length < MAX_MERGED;
        body = body.children[0]
      )
        names.push(body.text);
      return branch(`${node.form === 'rec' ? 'rec ' : 'λ'}${names.join(' ')}`, 'keyword', [body]);
    }
    case 'abridged':
      return branch(`rec ${node.text} …`, 'keyword');
    case 'letrec':
      return branch(`let rec ${node.text}`, 'keyword');
    case 'destructure':
      return branch('let', 'keyword');
    case 'if':
    case 'match':
    case 'try':
      return branch(node.form, 'keyword');
    case 'arms':
    case 'arm':
      return branch(node.form === 'arm' ? '→' : '|', 'punctuation');
    case 'tuple':
      return branch('( , )', 'punctuation');
    case 'catch':
    case 'throw':
      return branch(`${node.form} ${node.text}`, 'keyword');
    case 'let':
      return branch(`let ${node.text}`, 'keyword');
    case 'cell':
      return branch(`(${node.text})`, 'constant');
    case 'list':
      return branch('[ , ]', 'punctuation');
    case 'infix':
      return isMarked(first) || isMarked(first.children[1])
        ? branch('@', 'punctuation')
        : branch(node.text, 'punctuation', [first.children[0], second], first.children[1]);
    case 'section':
      return branch('@', 'punctuation', [second, first]);
    case 'apply': {
      const parts = [second];
      let head = first;
      for (; head.form === 'apply' && !isMarked(head) && parts.length < MAX_ARGUMENTS; head = head.children[0])
        parts.unshift(head.children[1]);
      if (head.form === 'constant' && ['lrec', 'data', 'raise'].includes(head.term.kind))
        return branch(head.text, roleOf(head), parts);
      return branch('@', 'punctuation', [head, ...parts]);
    }
    default:
      return branch(node.form === 'operator' ? `(${node.text})` : node.text, roleOf(node));
  }
}

export function layOutTree(root: Shown, targets: Targets, folded: ReadonlySet<Path>): TreeNode[] {
  const isFolded = ({ node, parts }: Branch): boolean => folded.size > 0 && parts.length > 0 && folded.has(node.path);
  const widthOf = (branch: Branch): number =>
    Math.max(NODE_HEIGHT + 4, (cellsOf(branch.label) + (isFolded(branch) ? 2 : 0)) * FONT_SIZE * CELL + 12);
  const branches = hierarchy(branchOf(root, targets), (branch) =>
    isFolded(branch) ? [] : branch.parts.map((part) => branchOf(part, targets)),
  );
  const placed = tree<Branch>()
    .nodeSize([1, LEVEL])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + (a.parent === b.parent ? 1.5 : 1) * GAP)(branches);
  const nodes = new Map<unknown, TreeNode>();
  placed.eachBefore((it) => {
    nodes.set(it, {
      ...it.data,
      x: it.x,
      y: it.y,
      width: widthOf(it.data),
      height: NODE_HEIGHT,
      parent: nodes.get(it.parent) ?? null,
      isFolded: isFolded(it.data),
    });
  });
  return [...nodes.values()];
}
