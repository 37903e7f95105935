import { type ReactNode, useEffect } from 'react';
import { dismissNotice } from '../../state/store/store.ts';
import { Prose } from '../shared/Prose.tsx';
import { useApp } from './use-app.ts';

const READING_MS = 8000;

/** A message that floats over the page, so that nothing moves for it. One about a problem, or with an offer, stays until it is closed. */
export function Notice(): ReactNode {
  const notice = useApp((state) => state.notice);
  useEffect(() => {
    const timer = notice?.isProblem === false && !notice.action ? setTimeout(dismissNotice, READING_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div role="status">
      {notice && (
        <div className="notice" role={notice.isProblem ? 'alert' : undefined}>
          <p>
            <Prose text={notice.text} />
          </p>
          {notice.action && (
            <button type="button" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
          <button type="button" className="symbol" aria-label="Close this message" onClick={dismissNotice}>
            ✕
          </button>
        </div>
      )}
    </div>
  );
}
