// The words and brackets of each form. Whatever is written here must read back as the same term.

import { groupsRight, isRaised, LEVELS, levelOf } from '../../core/syntax/index.ts';
import { mayReadAsLatex } from '../reading/latex-input.ts';
import { type Form, hasPattern, type Shown, type Style, type Visitor } from './shown.ts';

export type Role = 'keyword' | 'variable' | 'continuation' | 'name' | 'constant' | 'punctuation' | 'omitted';

/** Whether its words have the colour of the text around them. */
export const isPlainRole = (role: Role): boolean => role === 'punctuation' || role === 'variable';

interface Sink {
  /** Brackets come between the `open` and `close` of the node that they enclose. */
  open(node: Shown): void;
  close(node: Shown): void;
  word(text: string, role: Role, node: Shown): void;
  /** A space before `next` and its lead, at which the line may break. */
  gap(next: Shown): void;
}

/** Among several parameters it needs brackets. */
const annotated = (node: Shown): string =>
  node.parent?.form === 'lambda' || node.term.first?.kind === 'lambda'
    ? `(${node.text}:${node.annotation})`
    : `${node.text}:${node.annotation}`;

/** An `open` form reaches as far right as it can. A `compound` one needs brackets as an argument, and an `atom` never. */
const SHAPES: Readonly<Record<Form, 'open' | 'compound' | 'atom'>> = {
  lambda: 'open',
  catch: 'open',
  throw: 'open',
  let: 'open',
  rec: 'open',
  abridged: 'open',
  local: 'atom',
  letrec: 'open',
  destructure: 'open',
  if: 'open',
  match: 'open',
  try: 'open',
  apply: 'compound',
  infix: 'compound',
  logic: 'compound',
  gap: 'compound',
  variable: 'atom',
  constant: 'atom',
  numeral: 'atom',
  name: 'atom',
  slot: 'atom',
  list: 'atom',
  tuple: 'atom',
  elided: 'atom',
  hole: 'atom',
  operator: 'atom',
  // These are pieces of the form around them.
  parameter: 'atom',
  cell: 'atom',
  section: 'atom',
  definition: 'atom',
  arms: 'atom',
  arm: 'atom',
};

const isInfix = ({ form }: Shown): boolean => form === 'infix' || form === 'logic';
const hasArms = ({ form }: Shown): boolean => form === 'match' || form === 'try';

export function needsBrackets(node: Shown): boolean {
  const { parent, form, place } = node;
  if (parent === null || form === 'section') return false;
  const shape = SHAPES[form];
  if (node.precedesArm && hasArms(node)) return true;
  if (place === 0 && parent.form !== 'arm' && hasPattern(parent))
    return form !== 'tuple' && form !== 'list' && node.text !== '()' && node.text !== '[]';
  switch (parent.form) {
    case 'apply':
      // `raise v w` would look like a raise of two things.
      return shape !== 'atom' && !(place === 0 && form === 'apply' && !isRaised(node.term));
    case 'throw':
    case 'gap':
      return shape !== 'atom';
    case 'section':
    case 'infix':
    case 'logic': {
      if (!isInfix(node)) return shape === 'open' || form === 'gap';
      const isLeft = parent.form === 'section' || (parent.form === 'logic' && place === 0);
      const level = levelOf(parent.text);
      return levelOf(node.text) < level + +(level === LEVELS.comparison || isLeft === groupsRight(parent.text));
    }
    // The keywords around these would do, but are hard to pair up by eye.
    case 'match':
    case 'try':
      return place === 0 && shape === 'open' && form !== 'throw';
    case 'if':
      return !node.isLast && (hasArms(node) || form === 'if' || (place === 0 && shape === 'open' && form !== 'throw'));
    default:
      return false;
  }
}

/** Whether nothing of its own follows its last child. */
export const isOpenEnded = (node: Shown): boolean =>
  node.form === 'arm' || (SHAPES[node.form] === 'open' && node.form !== 'throw' && !needsBrackets(node));

export function roleOf(node: Shown): Role {
  if (node.form === 'variable' || node.form === 'name') return node.form;
  if (node.form === 'slot') return 'variable';
  if (node.form === 'operator') return 'punctuation';
  if (node.term.kind === 'raise' && node.form === 'constant') return 'keyword';
  return node.form === 'elided' || node.form === 'hole' ? 'omitted' : 'constant';
}

/** The word between a node and the gap before it. */
export function leadOf({ parent, place }: Shown): string | null {
  if (place === 0 || parent === null) return null;
  if (parent.form === 'letrec') return 'in';
  if (parent.form === 'if') return place === 1 ? 'then' : 'else';
  if (place === 1 && hasArms(parent)) return parent.form === 'try' ? 'with' : null;
  return hasArms(parent) || parent.form === 'arms' ? '|' : null;
}

export function notation(style: Style, sink: Sink): Visitor {
  const punctuation = (text: string, node: Shown): void => sink.word(text, 'punctuation', node);
  const keyword = (text: string, node: Shown): void => {
    sink.word(text, 'keyword', node);
    punctuation(' ', node);
  };
  const after = (text: string, role: Role, node: Shown): void => {
    punctuation(' ', node);
    sink.word(text, role, node);
  };
  const sharesLambda = ({ form, parent }: Shown): boolean =>
    form === 'lambda' && (parent?.form === 'rec' || (style !== 'plain' && parent?.form === 'lambda'));

  /** What stands between a node and the one before it. Returns whether that ends in a gap. */
  const separate = (node: Shown, parent: Shown): boolean => {
    if (node.form === 'operator' || node.form === 'parameter') {
      punctuation(' ', parent);
      return false;
    }
    if (node.place === 0 && hasPattern(parent)) return false;
    switch (parent.form) {
      case 'lambda':
      case 'catch':
        if (!sharesLambda(node)) punctuation('.', parent);
        return true;
      case 'letrec':
        if (!node.isLast) after('=', 'punctuation', parent);
        return true;
      case 'let':
      case 'destructure':
        after(node.isLast ? 'in' : '=', node.isLast ? 'keyword' : 'punctuation', parent);
        return true;
      case 'parameter':
      case 'definition':
        after('=', 'punctuation', parent);
        return true;
      case 'throw':
      case 'rec':
      case 'gap':
        return true;
      case 'arm':
        after(style === 'unicode' ? '→' : '->', 'punctuation', parent);
        return true;
      case 'list':
      case 'tuple':
        if (node.place > 0) punctuation(',', parent);
        break;
      case 'logic':
        if (node.place > 0) after(parent.text, 'punctuation', parent);
        break;
      case 'match':
        if (node.place === 1) after('with', 'keyword', parent);
        break;
      default:
    }
    return node.place > 0;
  };

  const begin = (node: Shown): void => {
    const { form, text } = node;
    switch (form) {
      case 'lambda':
      case 'parameter':
        if (form === 'lambda' && !sharesLambda(node)) {
          const sign = style === 'unicode' ? 'λ' : mayReadAsLatex(text) ? '\\ ' : '\\';
          sink.word(sign, 'keyword', node);
        }
        if (text !== '') sink.word(node.annotation ? annotated(node) : text, 'variable', node);
        break;
      case 'catch':
      case 'throw':
        keyword(form, node);
        sink.word(text, 'continuation', node);
        break;
      case 'let':
      case 'letrec':
      case 'rec':
      case 'abridged':
        if (form === 'letrec') keyword('let', node);
        keyword(form === 'let' ? 'let' : 'rec', node);
        sink.word(text, 'variable', node);
        if (form === 'abridged') after('…', 'omitted', node);
        break;
      case 'destructure':
      case 'if':
      case 'match':
      case 'try':
        keyword(form === 'destructure' ? 'let' : form, node);
        break;
      case 'list':
      case 'tuple':
        punctuation(form === 'list' ? '[' : '(', node);
        break;
      case 'gap':
      case 'definition':
        sink.word(text, form === 'gap' ? 'omitted' : 'name', node);
        break;
      case 'variable':
      case 'constant':
      case 'numeral':
      case 'name':
      case 'local':
      case 'slot':
      case 'operator':
      case 'elided':
      case 'hole':
        sink.word(text, roleOf(node), node);
        break;
      default:
        form satisfies 'apply' | 'infix' | 'section' | 'cell' | 'logic' | 'arms' | 'arm';
    }
  };

  return {
    enter(node) {
      if (node.parent && separate(node, node.parent)) {
        sink.gap(node);
        const lead = leadOf(node);
        if (lead) {
          sink.word(lead, lead === '|' ? 'punctuation' : 'keyword', node.parent);
          punctuation(' ', node.parent);
        }
      }
      sink.open(node);
      if (needsBrackets(node)) punctuation('(', node);
      begin(node);
    },
    leave(node) {
      if (node.form === 'list' || node.form === 'tuple') punctuation(node.form === 'list' ? ']' : ')', node);
      if (needsBrackets(node)) punctuation(')', node);
      sink.close(node);
    },
  };
}

export type Write = (text: string, role?: Role, node?: Shown) => void;

export const onOneLine = (style: Style, word: Write): Visitor =>
  notation(style, { open() {}, close() {}, word, gap: () => word(' ') });
