// The licence notices of everything inside the page, written into the page.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** The font reaches the page without passing through its module graph. */
const UNSEEN = ['dejavu-fonts-ttf'];

function noticesOf(packages: Set<string>): string {
  const holders = new Map<string, string[]>();
  for (const name of packages) {
    const folder = join('node_modules', name);
    if (!existsSync(folder)) continue;
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    // A package may come with its dependencies already bundled in.
    for (const dependency of Object.keys(manifest.dependencies ?? {})) packages.add(dependency);
    const file = readdirSync(folder).find((entry) => /^(un)?licen[sc]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : `Licence: ${manifest.license}`;
    holders.set(text, [...(holders.get(text) ?? []), `${name} ${manifest.version}`]);
  }
  return [...holders]
    .map(([text, names]) => `${names.sort().join(', ')}\n\n${text}`)
    .sort()
    .join(`\n\n${'='.repeat(60)}\n\n`);
}

export function notices(): Plugin {
  const packages = new Set(UNSEEN);
  return {
    name: 'notices',
    moduleParsed({ id }) {
      const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];
      if (name) packages.add(name);
    },
    transformIndexHtml: {
      order: 'post',
      handler: () => [
        {
          tag: 'div',
          attrs: { hidden: true, id: 'notices', 'data-late': true },
          children: noticesOf(packages).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
          injectTo: 'body',
        },
      ],
    },
  };
}
