import { type ReactNode, use } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { SceneContext } from './scene.ts';

function Fault({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <div className="empty" role="alert">
      <p>This part could not be drawn: {error instanceof Error ? error.message : 'unknown fault'}</p>
      <button type="button" onClick={resetErrorBoundary}>
        Try again
      </button>
    </div>
  );
}

/** Keeps a fault in one part of the page from blanking the others. It tries again with the next term. */
export function Guard({ children }: { children: ReactNode }): ReactNode {
  const stage = use(SceneContext)?.stage;
  return (
    <ErrorBoundary FallbackComponent={Fault} resetKeys={[stage]}>
      {children}
    </ErrorBoundary>
  );
}
