// What all questions have: a field for the answer, the verdict, and the way on.

import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Definitions } from '../../../core/syntax/index.ts';
import { watchAnswer } from '../../../state/store/exercising.ts';
import type { Verdict } from '../../../teaching/index.ts';
import type { Shown } from '../../../text/index.ts';
import { Definition, namesReached } from '../../shared/Definition.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { keepKeyboard, SymbolButtons } from '../../shared/SymbolButtons.tsx';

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
  const grow = (): void => setLines(field().value.split('\n').length);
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
    if (event.key !== 'Enter' || !checks || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.currentTarget.form?.requestSubmit();
  };
  const help = (): void => {
    insert(helper?.change(field().value) ?? '', 0, field().value.length);
    if (helper?.checks) field().form?.requestSubmit();
  };
  return (
    <form
      className="actions"
      onSubmit={(event) => {
        event.preventDefault();
        onCheck(typed());
      }}
    >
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
      <button type="submit" className="primary" onMouseDown={keepKeyboard}>
        Check
      </button>
    </form>
  );
}

export function Judged({ verdict }: { verdict: Verdict | null }): ReactNode {
  const status = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    // A right answer ends the typing, and what follows it has to be in sight.
    if (verdict?.isRight) (document.activeElement as HTMLElement | null)?.closest('textarea')?.blur();
    if (verdict) requestAnimationFrame(() => status.current?.nextElementSibling?.scrollIntoView({ block: 'nearest' }));
  }, [verdict]);
  return (
    <p role="status" ref={status}>
      {verdict && !verdict.isShown && !verdict.isUnreadable && !verdict.isUnfinished && (
        <span className={`verdict ${verdict.isRight ? 'right' : 'wrong'}`}>
          {verdict.isRight ? '✓ Right. ' : '✕ Not quite. '}
        </span>
      )}
      {verdict && <Prose text={verdict.reason} />}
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

export const ShowAnswer = ({ onClick }: { onClick(): void }): ReactNode => (
  <button type="button" className="link" onClick={onClick}>
    Show answer
  </button>
);
