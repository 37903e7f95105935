// Why a subterm is no redex: the condition of a rule that fails.

import { exposesThrow, hasRedex } from '../../core/reduction/index.ts';
import { carriesValue, isValue, loadOf, type Path, subtermAt, type Term, termsAlong } from '../../core/syntax/index.ts';
import {
  EXTENDED_LOOK_ALIKES,
  type ExtendedObstacleKind,
  extendedObstacleAt,
  isExtendedObstacle,
  wordExtendedObstacle,
} from './extended/obstacles.ts';
import type { Quoter } from './quoting.ts';

export type ObstacleKind =
  | 'argument-not-value'
  | 'function-not-value'
  | 'throw-behind-function'
  | 'element-not-value'
  | 'unknown-function'
  | 'not-a-function'
  | 'lrec-lacks-argument'
  | 'lrec-argument-not-value'
  | 'lrec-list-not-value'
  | 'lrec-not-a-list'
  | 'continuation-in-value'
  | 'throw-waits-for-value'
  | 'catch-waits'
  | 'throw-under-lambda'
  | 'throw-needs-frame'
  | 'value'
  | ExtendedObstacleKind;

interface Obstacle {
  readonly kind: ObstacleKind;
  /** From the subterm to the part that is at fault. */
  readonly culprit: Path;
}

const LREC_ARITY = 3;

/** The head of `h t₁ … tₙ` and its arguments, for n up to the arity of lrec. */
function spine(t: Term): { head: Term; args: { term: Term; path: Path }[] } {
  const args = [];
  let [head, path] = [t, ''];
  for (; head.kind === 'apply' && args.length < LREC_ARITY; [head, path] = [head.fn, `${path}0`]) {
    args.unshift({ term: head.arg, path: `${path}1` });
  }
  return { head, args };
}

/** What keeps t, which is no redex, from being one. */
export function obstacleAt(t: Term): Obstacle {
  const obstacle = (kind: ObstacleKind, culprit = ''): Obstacle => ({ kind, culprit });
  const extended = extendedObstacleAt(t);
  if (extended) return obstacle(...extended);
  if (t.kind === 'catch') {
    if (isValue(t.body)) return obstacle('continuation-in-value', '0');
    if (carriesValue(t.body)) return obstacle('continuation-in-value', `0${loadOf(t.body)}`);
    return t.body.kind === 'throw' ? obstacle('throw-waits-for-value', '00') : obstacle('catch-waits', '0');
  }
  if (t.kind === 'throw') return obstacle('throw-needs-frame');
  if (t.kind === 'lambda' && t.body.kind === 'throw') return obstacle('throw-under-lambda', '0');
  const { head, args } = spine(t);
  const waiting = args.find(({ term }) => !isValue(term));
  if (t.kind === 'apply' && t.arg.kind === 'throw') return obstacle('throw-behind-function', '0');
  if (head.kind === 'lrec') {
    if (waiting) return obstacle(waiting === args[2] ? 'lrec-list-not-value' : 'lrec-argument-not-value', waiting.path);
    return args.length < LREC_ARITY ? obstacle('lrec-lacks-argument') : obstacle('lrec-not-a-list', '1');
  }
  if (t.kind !== 'apply' || isValue(t)) return obstacle('value');
  if (head.kind === 'cons' && waiting && args.length < LREC_ARITY) return obstacle('element-not-value', waiting.path);
  if (t.fn.kind === 'lambda') return obstacle('argument-not-value', '1');
  if (!isValue(t.fn)) return obstacle('function-not-value', '0');
  return obstacle(t.fn.kind === 'variable' ? 'unknown-function' : 'not-a-function', '0');
}

const LOOK_ALIKES: readonly ObstacleKind[] = [
  'argument-not-value',
  'throw-behind-function',
  'lrec-lacks-argument',
  'lrec-argument-not-value',
  'lrec-list-not-value',
  'lrec-not-a-list',
  'continuation-in-value',
  'throw-waits-for-value',
  'catch-waits',
  'throw-under-lambda',
  ...EXTENDED_LOOK_ALIKES,
];

/** Whether t, which is no redex, has enough of the shape of one to be taken for it. */
export const looksLikeRedex = (t: Term): boolean => LOOK_ALIKES.includes(obstacleAt(t).kind);

export const isInArgumentOfVariable = (root: Term, path: Path): boolean =>
  termsAlong(root, path).some((t, depth) => t.kind === 'apply' && t.fn.kind === 'variable' && path[depth] === '1');

export function wordObstacle(quoter: Quoter, path: Path, obstacle: Obstacle): string {
  const part = subtermAt(quoter.root, path + obstacle.culprit);
  const isStuck =
    obstacle.culprit !== '' && !isValue(part) && !exposesThrow(part) && !hasRedex(part, { anyBeta: true });
  const outlook = isStuck ? ' It cannot step either, so it stays that way unless a variable in it is replaced.' : '';
  return failingCondition(quoter, path, obstacle) + outlook;
}

function failingCondition(quoter: Quoter, path: Path, { kind, culprit }: Obstacle): string {
  if (isExtendedObstacle(kind)) return wordExtendedObstacle(quoter, kind, path + culprit);
  const part = quoter.quote(path + culprit);
  switch (kind) {
    case 'argument-not-value':
      return `The argument ${part} is not a value yet, and β takes only values.`;
    case 'function-not-value':
      return `The function part ${part} is not a value yet, so no rule fits this application.`;
    case 'throw-behind-function':
      return `A throw in an argument can discard only a function that is a value, and ${part} is not one yet.`;
    case 'element-not-value':
      return `\`::\` only builds a list and has no rule. The list is a value once ${part} is.`;
    case 'unknown-function':
      return `${part} is a variable, so there is no λ to apply. An application like this is neither a redex nor a value.`;
    case 'not-a-function':
      return `${part} is no function, so no rule can apply it. A well-typed term never does this.`;
    case 'lrec-lacks-argument': {
      const given = spine(subtermAt(quoter.root, path)).args.length;
      return `\`lrec\` needs three arguments and has ${['none', 'one', 'two'][given]} here. Until the list comes it is a value.`;
    }
    case 'lrec-argument-not-value':
      return `\`lrec\` needs values for its base case and step function, and ${part} is not one yet.`;
    case 'lrec-list-not-value':
      return `The list ${part} is not evaluated yet. \`lrec\` needs \`nil\`, or \`v :: w\` with both parts values.`;
    case 'lrec-not-a-list':
      return `\`lrec\` needs to see \`nil\` or \`v :: w\`, and ${part} is neither.`;
    case 'continuation-in-value':
      return `\`${quoter.name(path)}\` is still free in the value ${part}. Without the catch, its throw would have nowhere to go.`;
    case 'throw-waits-for-value':
      return `A throw cannot leave a catch until its argument is a value, and ${part} is not one yet.`;
    case 'catch-waits':
      return `A catch waits until its body is a value or a throw, and ${part} is neither yet.`;
    case 'throw-under-lambda':
      return 'A throw cannot leave a λ: `λx. □` is no frame. The λ is a value, and its throw waits until it is called.';
    case 'throw-needs-frame':
      return 'A throw is no redex by itself. It moves by discarding the frame around it, and here there is none.';
    case 'value':
      return `${part} is a value, and no rule applies to a value as a whole.`;
  }
}
