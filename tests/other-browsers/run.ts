// Opens the built page in Firefox and WebKit as they are installed, with `in-page.js` added, and prints what that finds.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';

const PATIENCE_MS = 90_000;
const WEBKIT_GTK = ['x86_64', 'aarch64'].flatMap((processor) =>
  ['webkit2gtk-4.1', 'webkitgtk-6.0'].map((name) => `/usr/lib/${processor}-linux-gnu/${name}/MiniBrowser`),
);

const find = (...names) =>
  names
    .flatMap((name) => (name.includes('/') ? name : process.env.PATH.split(delimiter).map((it) => join(it, name))))
    .find(existsSync);

function firefox() {
  const program =
    process.env.FIREFOX ?? find('firefox', 'firefox-esr', '/Applications/Firefox.app/Contents/MacOS/firefox');
  const profile = mkdtempSync(join(tmpdir(), 'lambda-catch-'));
  return program && [program, '--headless', '--window-size=1366,768', '--profile', profile];
}

function webkit() {
  if (process.platform === 'darwin') return ['open', '-a', 'Safari'];
  const program = process.env.WEBKIT ?? find(...WEBKIT_GTK);
  const screen = process.env.DISPLAY ? [] : ['xvfb-run', '-a', '-s', '-screen 0 1400x900x24'];
  return program && [...screen, program, '--geometry=1366x800'];
}

const script = readFileSync(new URL('in-page.js', import.meta.url), 'utf8');
const page = `${readFileSync('dist/index.html', 'utf8')}<script type="module">${script}</script>`;
const server = createServer(async (request, response) => {
  if (request.method === 'POST') server.emit('report', JSON.parse(await text(request)));
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

for (const [name, command] of Object.entries({ Firefox: firefox(), WebKit: webkit() })) {
  let results = { 'is installed': 'it was not found; see docs/architecture.md' };
  if (command) {
    const address = `http://127.0.0.1:${server.address().port}/`;
    const browser = spawn(command[0], [...command.slice(1), address], { stdio: 'ignore', detached: true });
    const report = once(server, 'report', { signal: AbortSignal.timeout(PATIENCE_MS) });
    [results] = await report.catch(() => [{ reports: 'nothing came' }]);
    if (browser.exitCode === null) process.kill(-browser.pid);
  }
  for (const [check, fault] of Object.entries(results)) {
    console.log(`${fault ? 'FAIL' : 'ok  '} ${name}: ${check}${fault ? `: ${fault}` : ''}`);
    if (fault) process.exitCode = 1;
  }
}
server.close();
server.closeAllConnections();
