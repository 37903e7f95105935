import type { ReactNode } from 'react';

/**
 * A sentence in which `backticks` enclose code. A browser that translates the page replaces text nodes behind React's
 * back, so a new sentence gets a new element and nothing inside an old one is ever touched.
 */
export function Prose({ text }: { text: string }): ReactNode {
  const pieces = [...text.matchAll(/`([^`]+)`|[^`]+|`/g)];
  return (
    <span key={text} translate="yes">
      {pieces.map(({ 0: whole, 1: code, index }) =>
        code ? (
          <code key={index} translate="no">
            {code}
          </code>
        ) : (
          whole
        ),
      )}
    </span>
  );
}
