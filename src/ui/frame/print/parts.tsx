// What a handout and a problem sheet share.

import type { ReactNode } from 'react';
import type { Span } from '../../../core/syntax/index.ts';
import type { Script } from '../../../text/index.ts';
import { Prose } from '../../shared/Prose.tsx';

export const Paragraphs = ({ text }: { text: string }): ReactNode =>
  text && (
    <p className="prose">
      <Prose text={text} />
    </p>
  );

export const Source = ({ program, spans }: { program: Script; spans: readonly Span[] }): ReactNode =>
  spans.length > 0 && (
    <pre>
      {spans
        .toSorted((a, b) => a.from - b.from)
        .map(({ from, to }) => program.source.slice(from, to))
        .join('\n')}
    </pre>
  );

/** The `data` lines and the definitions, but for those that are asked for. */
export function Given({ program }: { program: Script }): ReactNode {
  const items = program.items.filter(({ name }) => !program.blanks.some(({ key }) => key === name));
  return <Source program={program} spans={[...program.declarations, ...items].map(({ span }) => span)} />;
}
