// Serving the built page, and nothing else, to this machine alone.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { localAddress } from './address.ts';
import { write } from './output.ts';
import { errorCode, Refusal } from './refusal.ts';

const PAGE = fileURLToPath(new URL('../../dist/index.html', import.meta.url));
const LOOPBACK = '127.0.0.1';

function readPage(): Buffer {
  try {
    return readFileSync(PAGE);
  } catch {
    throw new Refusal(`lambda-catch: The page is not built: ${PAGE} is missing. Run \`npm run build\` first.`);
  }
}

const respondWith =
  (page: Buffer): RequestListener =>
  ({ method, url = '' }, response) => {
    const plain = { 'Content-Type': 'text/plain; charset=utf-8' };
    // Some PDF readers encode the `#` of a link, and so send its fragment here.
    const [, fragment] = /^\/(?:index\.html)?%(?:25)?23([!-~]*)$/.exec(url) ?? [];
    if (fragment !== undefined) response.writeHead(302, { Location: `/#${fragment}` }).end();
    else if (!['/', '/index.html'].includes(url.split('?')[0]))
      response.writeHead(404, plain).end('The page is at /.\n');
    else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else {
      const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Content-Length': page.length };
      response.writeHead(200, { ...headers, 'Cache-Control': 'no-cache' }).end(page);
    }
  };

export async function serve(port: number): Promise<void> {
  const server = createServer(respondWith(readPage()));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const problem =
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use. If λ::catch is running there, open ${localAddress(port)}`
        : `Port ${port} cannot be opened (${errorCode(error)}).`;
    throw new Refusal(`lambda-catch: ${problem}\nChoose another port with --port N, or any free one with --port 0.`);
  }
  write(`λ::catch is at ${localAddress((server.address() as AddressInfo).port)}\nPress Ctrl+C to stop.\n`);
}
