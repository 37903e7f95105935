// The editor is a third of the page's start-up, so it starts after the first term is on screen.

import { type ReactNode, useEffect, useState } from 'react';

type Module = typeof import('./ProgramPane.tsx');

/** A hidden tab paints nothing, so no frame is waited for beyond this. */
const PATIENCE_MS = 500;

const afterPaint = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, PATIENCE_MS);
  });

export function LateProgramPane({ canFold }: { canFold: boolean }): ReactNode {
  const [module, setModule] = useState<Module | null>(null);
  useEffect(() => {
    afterPaint()
      .then(() => import('./ProgramPane.tsx'))
      .then(setModule);
  }, []);
  return module && <module.ProgramPane canFold={canFold} />;
}
