// The forms that the terms of the extended language take on screen. Notation stays as it was written while it fits.

import { inFrame } from '../../../core/reduction/index.ts';
import {
  type Application,
  type Data,
  type ExtendedTerm,
  isConditional,
  isJump,
  type Lambda,
  type Match,
  PAIR,
  type Term,
} from '../../../core/syntax/index.ts';
import type { Choice, Chooser, Part } from '../choice.ts';

const pairOf = (t: Term): Data | null =>
  t.kind === 'apply' && t.fn.kind === 'apply' && t.fn.fn.kind === 'data' && t.fn.fn.name === PAIR.name ? t.fn.fn : null;

export function tupleForm(part: Part, { below, isPlain, isHidden, firstOf }: Chooser): Choice | null {
  const isWhole = (pair: Part): boolean => {
    const section = below(pair, '0');
    return pairOf(pair.term) !== null && isHidden(section) && isHidden(below(section, '0'));
  };
  if (pairOf(part.term) === null || !isWhole(part)) return null;
  const parts = [firstOf(part)];
  let rest = below(part, '1');
  // An inner pair that is a redex needs brackets of its own.
  const isTail = (): boolean =>
    pairOf(rest.term)?.written === 'tail' && !isJump(inFrame(rest.term) as Term) && isHidden(rest) && isWhole(rest);
  for (; !isPlain && parts.length < part.allowance.left && isTail(); rest = below(rest, '1')) parts.push(firstOf(rest));
  return { form: 'tuple', text: '', parts: [...parts, rest] };
}

/** For `(λf. s) (rec f x. t)` where both were written by one `let rec`. */
export function letRecForm(part: Part, { fn, arg }: Application, { below, isHidden }: Chooser): Choice | null {
  const isOne = arg.kind === 'rec' && arg.written === 'let' && arg.name === (fn as Lambda).name;
  return isOne && isHidden(below(part, '1'))
    ? { form: 'letrec', text: arg.name, parts: [below(part, '10'), below(part, '00')] }
    : null;
}

/** The pattern and the body of `λ(x, y). t`. */
export function patternAndBody(part: Part, { written, body }: Lambda, { below, isHidden }: Chooser): Part[] | null {
  const isSo = written === 'pattern' && body.kind === 'match' && body.right.kind === 'arm';
  return isSo && isHidden(below(part, '0')) && isHidden(below(part, '00'))
    ? [below(part, '010'), below(part, '011')]
    : null;
}

/** Each arm of a chain, or as many as the allowance of `owner` has room for, and then the rest left out. */
function armParts(owner: Part, chain: Part, { below }: Chooser): Part[] {
  const parts: Part[] = [];
  let rest = chain;
  for (; rest.term.kind === 'arms'; rest = below(rest, '1')) {
    if (parts.length > Math.max(1, owner.allowance.left) && !rest.onFocus)
      return [...parts, { ...rest, forced: 'elided' }];
    parts.push(below(rest, '0'));
  }
  return [...parts, rest];
}

const SMALLEST_DROPPED = 16;

function matchForm(part: Part, t: Match, chooser: Chooser): Choice {
  const { below, isPlain } = chooser;
  const subject = below(part, '0');
  if (t.kind === 'match' && isConditional(t) && (t.written !== null || isPlain)) {
    const [yes, no] = [below(part, '101'), below(part, '111')];
    if (isPlain || t.written === 'if') return { form: 'if', text: '', parts: [subject, yes, no] };
    return { form: 'logic', text: t.written as string, parts: [subject, t.written === '&&' ? yes : no] };
  }
  if (t.written === 'let' && !isPlain)
    return { form: 'destructure', text: '', parts: [below(part, '10'), subject, below(part, '11')] };
  if (t.right.kind === 'arms' && t.right.size >= SMALLEST_DROPPED && chooser.mayDrop(below(part, '1')))
    return { form: t.kind, text: '', parts: [subject, { ...below(part, '1'), forced: 'elided' }] };
  return { form: t.kind, text: '', parts: [subject, ...armParts(part, below(part, '1'), chooser)] };
}

/** A smaller function is as short as its abridgement. */
const SMALLEST_ABRIDGED = 8;

export function extendedForm(part: Part, t: ExtendedTerm, chooser: Chooser): Choice {
  const { below } = chooser;
  switch (t.kind) {
    case 'rec':
      return t.written === 'let' && t.size >= SMALLEST_ABRIDGED && chooser.mayAbridge(part)
        ? { form: chooser.isOnlyOneNamed(t) ? 'local' : 'abridged', text: t.name, parts: [] }
        : { form: 'rec', text: t.name, parts: [below(part, '0')] };
    case 'match':
    case 'try':
      return matchForm(part, t, chooser);
    case 'arms':
      return { form: 'arms', text: '', parts: armParts(part, part, chooser) };
    case 'arm':
      return { form: 'arm', text: '', parts: [below(part, '0'), below(part, '1')] };
    case 'member':
      return { form: 'name', text: t.name, parts: [] };
    case 'slot':
      return { form: 'slot', text: t.name, parts: [] };
    case 'operator':
      return { form: 'constant', text: `(${t.name})`, parts: [] };
    case 'data':
    case 'raise':
      return { form: 'constant', text: t.name, parts: [] };
    case 'number':
      return { form: 'numeral', text: String(t.value), parts: [] };
  }
}
