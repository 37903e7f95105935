import type { MouseEvent, ReactNode } from 'react';

/** For a button beside a text: keeping the focus in the text keeps a phone's keyboard open. */
export const keepKeyboard = (event: MouseEvent): void => event.preventDefault();

/** Characters that most keyboards lack. */
export function SymbolButtons({
  symbols,
  insert,
}: {
  symbols: readonly string[];
  insert(text: string): void;
}): ReactNode {
  return symbols.map((symbol) => (
    <button
      key={symbol}
      type="button"
      className="quiet symbol"
      aria-label={`Insert ${symbol}`}
      onMouseDown={keepKeyboard}
      onClick={() => insert(symbol)}
    >
      {symbol}
    </button>
  ));
}
