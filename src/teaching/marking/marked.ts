// What an answer is worth.

export interface Marked {
  readonly isRight: boolean;
  /** A sentence with `code` in backticks. */
  readonly reason: string;
  /** It is right as far as it goes. */
  readonly isUnfinished?: boolean;
  /** A slip of the keyboard is no wrong idea, and counts as no attempt. */
  readonly isUnreadable?: boolean;
}

export const right = (reason: string): Marked => ({ isRight: true, reason });
export const wrong = (reason: string): Marked => ({ isRight: false, reason });
export const unfinished = (reason: string): Marked => ({ isRight: false, reason, isUnfinished: true });
export const unreadable = (reason: string): Marked => ({ isRight: false, reason, isUnreadable: true });
