// A copy of the page itself, with a link inside that it opens on.

const META = 'lambda-catch-link';

// Taken as this module loads, before anything is drawn.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

export const savedFragment = (): string => document.querySelector(`meta[name=${META}]`)?.getAttribute('content') ?? '';

export function pageWith(fragment: string): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector(`meta[name=${META}]`)?.remove();
  page.querySelector('head')?.append(Object.assign(document.createElement('meta'), { name: META, content: fragment }));
  return `<!doctype html>\n${page.outerHTML}`;
}
