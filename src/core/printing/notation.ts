// The words and brackets of each form. Whatever is written here must read back as the same term.

import { mayReadAsLatex } from '../reading/latex-input.ts';
import type { Shown, Style, Visitor } from './shown.ts';

export type Role = 'keyword' | 'variable' | 'continuation' | 'name' | 'constant' | 'punctuation' | 'omitted';

export interface Sink {
  /** Brackets come between the `open` and `close` of the node that they enclose. */
  open(node: Shown): void;
  close(node: Shown): void;
  word(text: string, role: Role, node: Shown): void;
  /** A space before `next`, at which the line may break. */
  gap(next: Shown): void;
}

const PRECEDENCE: Readonly<Record<string, number>> = { '::': 1, '+': 2, '*': 3 };
const reachesRight = (node: Shown): boolean =>
  node.form === 'lambda' || node.form === 'catch' || node.form === 'throw' || node.form === 'let';

export function needsBrackets(node: Shown): boolean {
  const { parent, form } = node;
  if (parent === null || form === 'section') return false;
  const isCompound = reachesRight(node) || form === 'infix' || form === 'apply' || form === 'gap';
  switch (parent.form) {
    case 'apply':
      return isCompound && !(node.place === 0 && form === 'apply');
    case 'throw':
    case 'gap':
      return isCompound;
    case 'section':
    case 'infix': {
      if (form !== 'infix') return reachesRight(node) || form === 'gap';
      const againstGrouping = (parent.form === 'section') === (parent.text === '::');
      return PRECEDENCE[node.text] < PRECEDENCE[parent.text] + +againstGrouping;
    }
    default:
      return false;
  }
}

export function roleOf(node: Shown): Role {
  if (node.form === 'variable' || node.form === 'name') return node.form;
  if (node.form === 'operator') return 'punctuation';
  return node.form === 'elided' || node.form === 'hole' ? 'omitted' : 'constant';
}

export function notation(style: Style, sink: Sink): Visitor {
  const punctuation = (text: string, node: Shown): void => sink.word(text, 'punctuation', node);
  const sharesLambda = (node: Shown): boolean =>
    style !== 'plain' && node.form === 'lambda' && node.parent?.form === 'lambda';

  const separate = (node: Shown, parent: Shown): void => {
    if (node.form === 'operator') punctuation(' ', parent);
    else if (node.form === 'parameter') punctuation(' ', parent);
    else if (parent.form === 'let' || parent.form === 'parameter') {
      punctuation(' ', parent);
      if (node.place === 0) punctuation('=', parent);
      else sink.word('in', 'keyword', parent);
      sink.gap(node);
    } else if (sharesLambda(node)) sink.gap(node);
    else if (node.place > 0 || reachesRight(parent) || parent.form === 'gap') {
      if (parent.form === 'lambda' || parent.form === 'catch') punctuation('.', parent);
      if (parent.form === 'list') punctuation(',', parent);
      sink.gap(node);
    }
  };

  return {
    enter(node) {
      const { form, text } = node;
      if (node.parent) separate(node, node.parent);
      sink.open(node);
      if (needsBrackets(node)) punctuation('(', node);
      if (form === 'lambda') {
        const sign = style === 'unicode' ? 'λ' : mayReadAsLatex(text) ? '\\ ' : '\\';
        if (!sharesLambda(node)) sink.word(sign, 'keyword', node);
        sink.word(text, 'variable', node);
      } else if (form === 'parameter') sink.word(text, 'variable', node);
      else if (form === 'catch' || form === 'throw' || form === 'let') {
        sink.word(form, 'keyword', node);
        punctuation(' ', node);
        sink.word(text, form === 'let' ? 'variable' : 'continuation', node);
      } else if (form === 'list') punctuation('[', node);
      else if (form === 'gap') sink.word(text, 'omitted', node);
      else if (form !== 'apply' && form !== 'infix' && form !== 'section' && form !== 'cell')
        sink.word(text, roleOf(node), node);
    },
    leave(node) {
      if (node.form === 'list') punctuation(']', node);
      if (needsBrackets(node)) punctuation(')', node);
      sink.close(node);
    },
  };
}
