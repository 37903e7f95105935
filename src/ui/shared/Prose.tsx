import { Fragment, type ReactNode } from 'react';

/** A sentence in which `backticks` enclose code. */
export function Prose({ text }: { text: string }): ReactNode {
  const pieces = [...text.matchAll(/`([^`]+)`|[^`]+|`/g)];
  return pieces.map(({ 0: whole, 1: code, index }) =>
    code ? <code key={index}>{code}</code> : <Fragment key={index}>{whole}</Fragment>,
  );
}
