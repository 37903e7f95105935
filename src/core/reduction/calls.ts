// Functions that wait for several arguments, as `blackboard` sees them.

import { functionOf, isValue, type Path, spineOf, type Term, termsAlong } from '../syntax/index.ts';

/** The body of a function, behind its first parameter. Null if t is no λ or `rec`. */
export const bodyOf = (t: Term): Term | null =>
  t.kind === 'lambda' ? t.body : t.kind === 'rec' ? t.body.body : t.kind === 'member' ? functionOf(t).body : null;

/** Where the λs of the first `count` parameters of a function are. A `rec` has its λ one level down, and a `member` nowhere. */
export function parametersOf(fn: Term, count: number): Path[] {
  const paths: Path[] = [];
  for (let [t, path] = [fn, '']; paths.length < count && t.kind !== 'member'; t = bodyOf(t) as Term, path += '0') {
    if (t.kind === 'rec') path += '0';
    paths.push(path);
  }
  return paths;
}

/** How many λs t starts with, counted no further than `most`. */
function leadingLambdas(t: Term, most: number): number {
  let count = 0;
  for (let body = bodyOf(t); body && count < most; body = bodyOf(body)) count++;
  return count;
}

/** How many arguments a function or constant takes before anything happens, counted no further than `most`. */
export function arityOf(head: Term, most = Number.POSITIVE_INFINITY): number {
  if (head.kind === 'cons' || head.kind === 'data') return head.staysValueFor;
  return head.kind === 'lrec' || head.kind === 'operator' ? head.staysValueFor + 1 : leadingLambdas(head, most);
}

/** How many more arguments t needs to have all of them. A name for `lrec r s` has them when it has its list. */
export function missingArguments(t: Term): number {
  const { head, given } = spineOf(t);
  return head.kind === 'cons' || head.kind === 'data' ? 0 : Math.max(0, arityOf(head) - given);
}

/** Whether t is `f v … v`, with fewer arguments than f waits for. */
export function isWaiting(t: Term): boolean {
  let [head, given] = [t, 0];
  for (; head.kind === 'apply' && isValue(head.arg); head = head.fn) given++;
  return leadingLambdas(head, given + 1) > given;
}

/** Where t is `f v … □ t …`: the path to the first argument that is no value yet. */
export function awaitedArgument(t: Term): Path | null {
  let [head, given, awaited] = [t, 0, -1];
  for (; head.kind === 'apply'; head = head.fn, given++) if (!isValue(head.arg)) awaited = given;
  return awaited >= 0 && leadingLambdas(head, given) === given ? `${'0'.repeat(awaited)}1` : null;
}

export interface Call {
  readonly path: Path;
  /** Whether it has all the arguments that its function waits for, and whether those that it has are values. */
  readonly isComplete: boolean;
  readonly isReady: boolean;
}

/** The call that the subterm at `path` heads, or null if there is nothing to call or nothing to call it on. */
export function callHeadedBy(root: Term, path: Path): Call | null {
  const terms = termsAlong(root, path);
  let [depth, missing, isReady] = [path.length, missingArguments(terms[path.length]), true];
  for (; missing > 0 && path[depth - 1] === '0'; depth--, missing--) {
    const parent = terms[depth - 1];
    if (parent.kind !== 'apply') break;
    isReady &&= isValue(parent.arg);
  }
  return isValue(terms[depth]) ? null : { path: path.slice(0, depth), isComplete: missing === 0, isReady };
}

/** Whether t is `f v … v`, where f waits for all these arguments. */
export const isReadyCall = (t: Term): boolean => t.kind === 'apply' && isValue(t.arg) && isWaiting(t.fn);
