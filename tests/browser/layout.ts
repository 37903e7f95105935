// What a reader would hold against the page as it stands, measured in the browser.

/** Runs in the page. Gives the size of the term's type, and a sentence for each fault. */
export function inspect() {
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const clips = new Map();
  const clipOf = (element) => {
    if (element === null) return screen;
    if (!clips.has(element)) {
      const outer = clipOf(element.parentElement);
      const { overflowY, display } = getComputedStyle(element);
      const isClipping = overflowY !== 'visible' && display !== 'contents' && display !== 'inline';
      clips.set(element, isClipping ? common(outer, element.getBoundingClientRect()) : outer);
    }
    return clips.get(element);
  };

  const faults = [];
  const pieces = [];
  const walker = document.createTreeWalker(document.querySelector('.app'), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { currentNode: node } = walker;
    const element = node.parentElement;
    if (
      node.data.trim() === '' ||
      element.closest('.unseen, .cm-editor, svg') ||
      !element.checkVisibility({ visibilityProperty: true })
    )
      continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const box of range.getClientRects()) {
      const seen = common(box, clipOf(element));
      const isCut = seen.right - seen.left < box.width - 1 || seen.bottom - seen.top < box.height - 1;
      const part = ['.term', '.definitions', '.caption'].find((selector) => element.closest(selector));
      if (isCut && part) faults.push(`"${node.data}" is cut off in ${part}`);
      if (seen.right > seen.left && seen.bottom > seen.top) pieces.push({ ...seen, node, text: node.data });
    }
  }
  for (const [at, a] of pieces.entries()) {
    for (const b of pieces.slice(at + 1)) {
      const { left, top, right, bottom } = common(a, b);
      if (a.node !== b.node && right - left > 2 && bottom - top > 3) faults.push(`"${a.text}" overlaps "${b.text}"`);
    }
  }
  const term = document.querySelector('.term');
  const card = document.querySelector('.footline.quiet') ? null : document.querySelector('.card-note');
  // A picture of confluence that leads has a sentence of its own.
  if (card && card.getBoundingClientRect().top + 16 > clipOf(card).bottom)
    faults.push('the explanation is out of sight');
  if (document.documentElement.scrollHeight > innerHeight || document.documentElement.scrollWidth > innerWidth)
    faults.push('the page scrolls');
  return {
    faults,
    size: Number.parseFloat(getComputedStyle(term.querySelector('.sheet')).fontSize),
    text: term.textContent,
  };
}
