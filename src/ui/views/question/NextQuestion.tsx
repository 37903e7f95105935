import { type ReactNode, use } from 'react';
import { SheetContext } from '../../shared/scene.ts';

/** The control that had the focus has gone, and this is the way on. */
function takeLostFocus(button: HTMLButtonElement | null): void {
  if (document.activeElement?.matches('body, .card')) button?.focus();
}

/** After a question of a sheet: the next that is not done, or else handing in. */
export function NextQuestion(): ReactNode {
  const { onward } = use(SheetContext);
  return (
    onward && (
      <button ref={takeLostFocus} type="button" className="primary" onClick={onward.go}>
        {onward.label}
      </button>
    )
  );
}
