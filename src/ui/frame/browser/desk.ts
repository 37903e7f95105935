// This tab's desk, and the events of the browser that it has to hear of.

import FIRST_VISIT from '../../../examples/paper/01-first.lc?raw';
import { attempt } from '../../../state/attempt.ts';
import { Desk } from '../../../state/desk.ts';
import { sessionOf } from '../../../state/session.ts';
import { savedFragment } from './saved-copy.ts';

export const pageAddress = (): string => location.href.split('#')[0];

export const desk = new Desk({
  localStorage: () => localStorage,
  sessionStorage: () => sessionStorage,
  fragment: () => location.hash,
  // A sandboxed frame has no address of its own to change.
  setFragment: (fragment, isNewEntry) =>
    attempt(() => history[isNewEntry ? 'pushState' : 'replaceState'](null, '', pageAddress() + fragment), undefined),
});

export async function startDesk(): Promise<void> {
  addEventListener('hashchange', () => desk.followAddress());
  addEventListener('storage', () => desk.hearOtherTab());
  addEventListener('pagehide', () => desk.leave());
  // Each of these comes before the user can reach the address bar, a share button or another tab.
  addEventListener('blur', () => desk.flush());
  document.addEventListener('visibilitychange', () => desk.flush());
  document.documentElement.addEventListener('mouseleave', () => desk.flush());
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isReturning = navigation?.type === 'reload' || navigation?.type === 'back_forward';
  await desk.start(savedFragment(), () => sessionOf(FIRST_VISIT), isReturning);
}
