// The field for an answer, with its symbols and Check.

import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { watchAnswer, withdrawPraise } from '../../../state/store/exercising.ts';
import { keepKeyboard, SymbolButtons } from '../../shared/SymbolButtons.tsx';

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
