// The term as a tree of labelled nodes. Its shape depends on the term alone, and never on where the next redex is.

import { ruleAt, type WhatIf } from '../../../core/reduction/index.ts';
import { hasPattern, onOneLine, type Role, replay, roleOf, type Shown } from '../../../text/index.ts';

/** A piece of a label, and the part of the term that it names. */
export interface LabelWord {
  readonly text: string;
  readonly role: Role;
  readonly node: Shown;
}

export interface Branch {
  readonly node: Shown;
  readonly words: readonly LabelWord[];
  readonly parts: readonly Branch[];
  /** The folded name that the label shows, which may hide redexes. */
  readonly name: Shown;
  /** Whether some redex has its root here, whichever is next. The layout leaves room for its outline. */
  readonly isRedex: boolean;
  /** Set where it stands for subtrees that are folded away: by the user, or for lack of room. */
  readonly fold?: { readonly by: 'user' | 'room'; readonly hides: readonly Branch[]; readonly badges: number };
}

export const labelOf = ({ words }: Pick<Branch, 'words'>): string => words.map(({ text }) => text).join('');

const MAX_PARAMETERS = 6;
const MAX_ARGUMENTS = 8;
const LONGEST_WORD = 24;

/** A pattern is never evaluated, so its shape would only take room: it is written into the label of its owner. */
function patternWords(pattern: Shown): LabelWord[] {
  const [words, nodes] = [[] as LabelWord[], [] as Shown[]];
  for (let pending = [pattern], node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    pending.push(...node.children.toReversed());
  }
  replay(
    nodes,
    onOneLine('unicode', (text, role = 'punctuation', node = pattern) => words.push({ text, role, node })),
  );
  return words.length > LONGEST_WORD
    ? [...words.slice(0, LONGEST_WORD), { text: '…', role: 'omitted', node: pattern }]
    : words;
}

/** Long names tend to differ at one end or the other. */
const shortened = (text: string): string =>
  [...text].length > LONGEST_WORD
    ? [...text].toSpliced(LONGEST_WORD / 2, [...text].length - LONGEST_WORD, '…').join('')
    : text;

function labelled(node: Shown): { words: LabelWord[]; children: readonly Shown[]; name?: Shown } {
  const word = (text: string, role: Role = 'punctuation', of = node): LabelWord => ({
    text: shortened(text),
    role,
    node: of,
  });
  const { children, text } = node;
  const [first, second] = children;
  const plain = (...words: LabelWord[]) => ({ words, children });
  const aroundPattern = (before: LabelWord[], after: LabelWord[] = []) => ({
    words: [...before, ...patternWords(first), ...after],
    children: children.slice(1),
  });
  switch (node.form) {
    case 'lambda':
    case 'parameter':
    case 'rec': {
      if (hasPattern(node)) return aroundPattern([word('λ', 'keyword')]);
      const words = [word(node.form === 'rec' ? 'rec ' : 'λ', 'keyword'), word(text, 'variable')];
      let body = first;
      for (
        ;
        (body.form === 'lambda' || body.form === 'parameter') && !hasPattern(body) && words.length < 2 * MAX_PARAMETERS;
        body = body.children[0]
      )
        words.push(word(' '), word(body.text, 'variable', body));
      return { words, children: [body] };
    }
    case 'abridged':
      return plain(word('rec ', 'keyword'), word(text, 'variable'), word(' …', 'omitted'));
    case 'let':
    case 'letrec':
      return plain(word(node.form === 'let' ? 'let ' : 'let rec ', 'keyword'), word(text, 'variable'));
    case 'destructure':
      return aroundPattern([word('let ', 'keyword')]);
    case 'arm':
      return aroundPattern([], [word(' →')]);
    case 'if':
    case 'match':
    case 'try':
      return plain(word(node.form, 'keyword'));
    case 'catch':
    case 'throw':
      return plain(word(`${node.form} `, 'keyword'), word(text, 'continuation'));
    case 'tuple':
      return plain(word('( , )'));
    case 'list':
      return plain(word(children.length > 1 ? '[ , ]' : '[ ]'));
    case 'cell':
      return plain(word(`(${text})`, 'constant'));
    case 'gap':
      return plain(word('⋮', 'omitted'));
    case 'infix':
      return {
        words: [word(text, 'punctuation', first.children[1])],
        children: [first.children[0], second],
        name: first.children[1],
      };
    case 'apply': {
      // A constant heads its arguments. Any other application is a node of its own, since it is or may become a redex.
      const args = [second];
      let head = first;
      for (; head.form === 'apply' && args.length < MAX_ARGUMENTS; head = head.children[0])
        args.unshift(head.children[1]);
      const heads = head.form === 'constant' && ['lrec', 'data', 'raise'].includes(head.term.kind);
      return heads ? { words: [word(head.text, roleOf(head), head)], children: args } : plain(word('@'));
    }
    default:
      return plain(word(text, roleOf(node)));
  }
}

export function branchesOf(root: Shown, whatIf: WhatIf): Branch {
  const top: Branch[] = [];
  const pending: [Shown, Branch[]][] = [[root, top]];
  for (const [node, siblings] of pending) {
    const { words, children, name = node } = labelled(node);
    const parts: Branch[] = [];
    const isRedex =
      ruleAt(node.term, whatIf) !== null || (node.form === 'infix' && ruleAt(node.children[0].term, whatIf) !== null);
    siblings.push({ node, words, parts, name, isRedex });
    for (const child of children) pending.push([child, parts]);
  }
  return top[0];
}
