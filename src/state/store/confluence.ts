// Opening the views of confluence on something worth seeing.

import { firstRedexes } from '../../core/reduction/index.ts';
import { pairToJoin } from '../history/branches.ts';
import { setView } from './looking.ts';
import { getState, slideOf } from './store.ts';

/** A diamond if the user has made a choice or has one to make, and otherwise the graph. */
export function showConfluence(): void {
  const { stage } = getState();
  const hasChoice =
    stage && (stage.detours.length > 0 || firstRedexes(stage.term, stage.timeline.whatIf, 2).length > 1);
  setView(hasChoice || pairToJoin(slideOf()).length === 2 ? 'join' : 'graph');
}
