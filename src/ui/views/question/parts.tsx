// What all questions have: a field for the answer, the verdict, and the way on.

import { type KeyboardEvent, type ReactNode, use, useEffect, useRef, useState } from 'react';
import type { Definitions } from '../../../core/syntax/index.ts';
import { watchAnswer, withdrawPraise } from '../../../state/store/exercising.ts';
import type { Verdict } from '../../../teaching/index.ts';
import type { Shown } from '../../../text/index.ts';
import { Definition, namesReached } from '../../shared/Definition.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { keepKeyboard, SymbolButtons } from '../../shared/SymbolButtons.tsx';
import { SheetContext } from '../../shared/scene.ts';

export const Question = ({ text }: { text: string }): ReactNode => (
  <p className="question">
    <strong>
      <Prose text={text} />
    </strong>
  </p>
);

interface FormProps {
  label: string;
  initial?: string;
  /** Enter starts a new line, and does not check. */
  hasLines?: boolean;
  rows: number;
  symbols: readonly string[];
  /** A button that gives the field a text to go on from. */
  helper?: { readonly label: string; readonly change: (text: string) => string; readonly checks?: boolean };
  onCheck(text: string): void;
  onLeave(text: string): void;
}

/** Safari ends the composition before it tells of the Enter that has ended it. */
const COMPOSING = 229;

export function AnswerForm({
  label,
  initial = '',
  hasLines,
  rows,
  symbols,
  helper,
  onCheck,
  onLeave,
}: FormProps): ReactNode {
  const input = useRef<HTMLTextAreaElement>(null);
  const [lines, setLines] = useState(initial.split('\n').length);
  const field = (): HTMLTextAreaElement => input.current as HTMLTextAreaElement;
  const typed = (): string => (hasLines ? field().value : field().value.replace(/\s*\n/g, ' '));
  const check = (): void => onCheck(typed());
  const grow = (): void => {
    setLines(field().value.split('\n').length);
    withdrawPraise();
  };
  const keep = (): void => void (input.current && typed() !== initial && onLeave(typed()));
  useEffect(() => watchAnswer(keep));
  // The answer has been cleared, or changed in the program's text.
  useEffect(() => {
    const element = input.current as HTMLTextAreaElement;
    if (document.activeElement !== element) element.value = initial;
  }, [initial]);
  const insert = (text: string, from = field().selectionStart, to = field().selectionEnd): void => {
    field().setRangeText(text, from, to, 'end');
    field().focus();
    grow();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const checks = hasLines ? event.ctrlKey || event.metaKey : !event.shiftKey;
    if (event.key !== 'Enter' || !checks || event.nativeEvent.isComposing || event.keyCode === COMPOSING) return;
    event.preventDefault();
    check();
  };
  const help = (): void => {
    insert(helper?.change(field().value) ?? '', 0, field().value.length);
    if (helper?.checks) check();
  };
  return (
    // No form, since a sandboxed frame submits none.
    <div className="actions answer">
      <textarea
        ref={input}
        defaultValue={initial}
        rows={Math.min(8, Math.max(rows, lines))}
        enterKeyHint={hasLines ? 'enter' : 'done'}
        onKeyDown={onKeyDown}
        onInput={grow}
        onBlur={keep}
        aria-label={label}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
      />
      <SymbolButtons symbols={symbols} insert={(symbol) => insert(symbol)} />
      {helper && (
        <button type="button" className="quiet" onMouseDown={keepKeyboard} onClick={help}>
          {helper.label}
        </button>
      )}
      <button type="button" className="primary" onMouseDown={keepKeyboard} onClick={check}>
        Check
      </button>
    </div>
  );
}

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
          Your right answer stands, and will be handed in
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
