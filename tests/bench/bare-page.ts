// A page without the debugger that Playwright attaches. With one, Chromium parses a script again for each stack trace.

import type { Browser } from '@playwright/test';

/** Playwright leaves a page alone if it has not made the page's context. `send` takes a DevTools command. */
export async function barePage(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { browserContextId } = await session.send('Target.createBrowserContext');
  const { targetId } = await session.send('Target.createTarget', { url: 'about:blank', browserContextId });
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const waiting = [];
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { id, result } = JSON.parse(message);
    waiting[id]?.(result);
  });
  return {
    send: (method, params = {}) =>
      new Promise((resolve) => {
        const message = JSON.stringify({ id: waiting.push(resolve) - 1, method, params });
        void session.send('Target.sendMessageToTarget', { sessionId, message });
      }),
    close: () => session.send('Target.disposeBrowserContext', { browserContextId }),
  };
}
