// What all questions have: their words, the verdict, and the way on.

import { type ReactNode, use, useEffect, useRef, useState } from 'react';
import type { Definitions } from '../../../core/syntax/index.ts';
import type { Verdict } from '../../../teaching/index.ts';
import type { Shown } from '../../../text/index.ts';
import { Definition, namesReached } from '../../shared/Definition.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { SheetContext } from '../../shared/scene.ts';

export const Prompt = ({ text }: { text: string }): ReactNode => (
  <p className="question">
    <strong>
      <Prose text={text} />
    </strong>
  </p>
);

/** `line` is the one that is asked about, in a question that goes line by line. */
export function Judged({ verdict, line }: { verdict: Verdict | null; line?: number }): ReactNode {
  const { stands, isShown, text, onward } = use(SheetContext);
  const status = useRef<HTMLParagraphElement>(null);
  // A verdict in the same words is a new one, and is announced again.
  const [told, setTold] = useState({ verdict, count: 0 });
  if (told.verdict !== verdict) setTold({ verdict, count: told.count + 1 });
  useEffect(() => {
    const footer = status.current?.nextElementSibling;
    // A right answer ends the typing, and the way on has to be in sight and at hand.
    if (verdict?.isRight) (footer?.querySelector<HTMLElement>('button.primary') ?? status.current)?.focus();
    if (verdict) requestAnimationFrame(() => footer?.scrollIntoView({ block: 'nearest' }));
  }, [verdict]);
  const standing = onward && stands(line) && !verdict?.isRight && (line === undefined ? text : text.split('\n')[line]);
  return (
    <p role="status" ref={status} tabIndex={-1} className="judged">
      <span key={told.count}>
        {verdict && !verdict.isShown && !verdict.isUnreadable && !verdict.isUnfinished && (
          <span className={`verdict ${verdict.isRight ? 'right' : 'wrong'}`}>
            {verdict.isRight ? '✓ Right. ' : '✕ Not quite. '}
          </span>
        )}
        {verdict && <Prose text={verdict.reason} />}
        {onward && isShown && verdict?.isRight && !verdict.isShown && ' It does not count, since the answer was shown.'}
      </span>
      {standing && !isShown && (
        <span className="standing">
          Your right answer stands{line !== undefined && ' for this step'}, and will be handed in
          {/^at (root|[01]+)$/.test(standing) ? (
            '.'
          ) : (
            <>
              : <code translate="no">{standing}</code>
            </>
          )}
        </span>
      )}
    </p>
  );
}

const MAX_DEFINITIONS = 12;

/** The last row of a question: `children`, and the definitions that it uses, on request. */
export function Footer({
  nodes,
  definitions,
  children,
}: {
  nodes: readonly Shown[];
  definitions: Definitions;
  children: ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const names = namesReached(
    nodes,
    definitions,
    ({ term }) => term.origin?.definition?.blanks.length === 0,
    MAX_DEFINITIONS,
  );
  return (
    <>
      <p className="actions">
        {children}
        {names.length > 0 && (
          <button type="button" className="link opens" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            Definitions
          </button>
        )}
      </p>
      {isOpen && names.map((name) => <Definition key={name} name={name} definitions={definitions} />)}
    </>
  );
}

/** On a sheet it costs the question, and so it asks first. */
export function ShowAnswer({ onClick, line }: { onClick(): void; line?: number }): ReactNode {
  const { onward, isShown, stands } = use(SheetContext);
  const [isAsking, setAsking] = useState(false);
  const isFree = onward === null || isShown || stands(line);
  return (
    <>
      <button
        type="button"
        className="link"
        aria-expanded={isFree ? undefined : isAsking}
        onClick={isFree ? onClick : () => setAsking(!isAsking)}
      >
        {isAsking && !isFree ? 'Keep trying' : 'Show answer'}
      </button>
      {isAsking && !isFree && (
        <>
          <span role="alert">The question will then not count.</span>
          <button type="button" onClick={onClick}>
            Show it
          </button>
        </>
      )}
    </>
  );
}
