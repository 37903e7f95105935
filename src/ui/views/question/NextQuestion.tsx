import { type ReactNode, use } from 'react';
import { SheetContext } from '../../shared/scene.ts';

/** After a question of a sheet: the next that is not done, or else handing in. */
export function NextQuestion(): ReactNode {
  const { onward } = use(SheetContext);
  return (
    onward && (
      <button type="button" className="primary" onClick={onward.go}>
        {onward.label}
      </button>
    )
  );
}
