import type { ReactNode } from 'react';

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
      // Keeping the focus in the text keeps a phone's keyboard open.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => insert(symbol)}
    >
      {symbol}
    </button>
  ));
}
