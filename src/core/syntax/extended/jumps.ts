// The two terms that discard the frames around them: the paper's `throw α t`, and our `raise v`.

import type { Path } from '../path.ts';
import type { Application, Term } from '../term.ts';
import { isValue } from '../values.ts';

/** Whether t is `raise v`. Unlike a throw, it waits for its argument to be a value. */
export const isRaised = (t: Term): t is Application & { fn: { kind: 'raise' } } =>
  t.kind === 'apply' && t.fn.kind === 'raise' && isValue(t.arg);

export const isJump = (t: Term): boolean => t.kind === 'throw' || isRaised(t);

/** Whether t is `throw α v` or `raise v`. */
export const carriesValue = (t: Term): boolean => (t.kind === 'throw' ? isValue(t.body) : isRaised(t));

/** Whether the term around t may be a redex on account of it. */
export const isValueOrJump = (t: Term): boolean => isValue(t) || isJump(t);

/** Whether call by value has nothing more to do in t. */
export const isFinished = (t: Term): boolean => isValue(t) || carriesValue(t);

/** From a jump to what it carries. */
export const loadOf = (jump: Term): Path => (jump.kind === 'throw' ? '0' : '1');

/** Whether t is no frame, so that a jump inside it stops there until a rule lets it through. */
export const isHandler = (t: Term): boolean => t.kind === 'catch' || t.kind === 'try';

/** The rules that discard a frame have the names of their jumps. */
export const nameOfJump = (jump: Term): 'throw' | 'raise' => (jump.kind === 'throw' ? 'throw' : 'raise');

export const isJumpRule = (rule: string | null | undefined): boolean => rule === 'throw' || rule === 'raise';
