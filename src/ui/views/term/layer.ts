import type { Fitted } from './fit.ts';

/** What each layer over the text is drawn from. */
export interface LayerProps {
  fitted: Fitted;
  /** The lines in sight. */
  first: number;
  last: number;
}
