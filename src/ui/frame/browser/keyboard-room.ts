// A phone's keyboard covers the page without resizing it, in Safari at least. The page takes what is left.

export function yieldToKeyboard(): void {
  const viewport = window.visualViewport;
  const follow = (): void => {
    const isCovered = viewport !== null && viewport.scale < 1.01 && viewport.height < innerHeight - 1;
    document.documentElement.style.setProperty('--room', isCovered ? `${viewport.height}px` : null);
    if (isCovered) scrollTo(0, 0);
  };
  viewport?.addEventListener('resize', follow);
  viewport?.addEventListener('scroll', follow);
}
