// The address of the picture that a chat program shows for a link. Most of them need it whole.

import type { Plugin } from 'vite';

/** `PAGE_URL` is where the page will be hosted. Without it the address is relative. */
export const card = (): Plugin => ({
  name: 'card',
  transformIndexHtml: {
    order: 'post',
    handler(html) {
      const address = process.env.PAGE_URL;
      return address ? html.replace('content="card.png"', `content="${new URL('card.png', address)}"`) : html;
    },
  },
});
