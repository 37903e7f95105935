// Parts of the page whose code is not run until the first term is on screen.

import type { ComponentType, ReactNode } from 'react';
import { create } from 'zustand';
import { afterPaint } from '../shared/after-paint.ts';

interface Late<Module> {
  /** Loads the module once the next frame is painted. */
  load(): Promise<void>;
  /** Null until then. */
  useModule(): Module | null;
  /** One of its components, which is empty until then. React's `lazy` would hold it back for 300 ms more. */
  part<Props extends object>(pick: (module: Module) => ComponentType<Props>): (props: Props) => ReactNode;
}

function late<Module>(importing: () => Promise<Module>): Late<Module> {
  const useModule = create<{ module: Module | null }>(() => ({ module: null }));
  return {
    load: () =>
      afterPaint()
        .then(importing)
        .then((module) => useModule.setState({ module })),
    useModule: () => useModule().module,
    part: (pick) =>
      // biome-ignore lint/correctness/noComponentHookFactories: each part is made once, as its importer loads
      function Part(props): ReactNode {
        const { module } = useModule();
        const Loaded = module && pick(module);
        return Loaded && <Loaded {...props} />;
      },
  };
}

/** Their code lies at the end of the file, which may still be on its way. index.html says so if it never comes. */
const wholeFile = new Promise<void>((resolve) => {
  const check = (): void => void (document.getElementById('end-of-file') && resolve());
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', check);
  else check();
});

export const views = late(() => wholeFile.then(() => import('./late-views.ts')));
export const editor = late(() => import('./editor/ProgramPane.tsx'));

export const loadLateParts = (): Promise<void> => views.load().then(editor.load);
