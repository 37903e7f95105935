// For what a browser or a host may refuse: storage can be blocked, full or hold rubbish, and none of that may break the page.

export function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}
