// The slide deck around an embed.

/** Gives the keys back to the page around this one, and asks it to turn its slide. `method` is what reveal.js reads. */
export function handBack(direction: 'next' | 'previous'): void {
  if (parent === window) return;
  parent.focus();
  // The message says nothing of the program, so any host may hear it.
  parent.postMessage(JSON.stringify({ lambdaCatch: direction, method: direction === 'next' ? 'next' : 'prev' }), '*');
}
