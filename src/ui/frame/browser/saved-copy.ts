// A copy of the page itself, with a link inside that it opens on.

const META = 'lambda-catch-link';

// Taken as this module loads, before anything is drawn. What follows its script in the file has not arrived by then.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;
const ARRIVES_LATER = 'body > [data-late]';

export const savedFragment = (): string => document.querySelector(`meta[name=${META}]`)?.getAttribute('content') ?? '';

export function pageWith(fragment: string): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector(`meta[name=${META}]`)?.remove();
  page.querySelector('head')?.append(Object.assign(document.createElement('meta'), { name: META, content: fragment }));
  for (const part of document.querySelectorAll(ARRIVES_LATER)) page.querySelector('body')?.append(part.cloneNode(true));
  return `<!doctype html>\n${page.outerHTML}`;
}
