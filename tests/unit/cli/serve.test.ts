// The built command is copied beside a stand-in page and away from node_modules, which it must not need.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const PAGE = '<!doctype html><title>λ::catch</title>';

function install({ withPage }: { withPage: boolean }): string {
  const root = mkdtempSync(join(tmpdir(), 'lambda-catch-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ['lib', 'package.json']) cpSync(name, join(root, name), { recursive: true });
  mkdirSync(join(root, 'dist'));
  if (withPage) writeFileSync(join(root, 'dist/index.html'), PAGE);
  return join(root, 'lib/cli/main.js');
}

const call = (args: string[], input = '') => spawnSync(process.execPath, args, { input, encoding: 'utf8' });

async function serve(main: string): Promise<URL> {
  const child = spawn(process.execPath, [main, '--port', '0']);
  onTestFinished(() => void child.kill());
  const [printed] = await once(child.stdout, 'data');
  return new URL(String(printed).match(/http:\S+/)?.[0] ?? '');
}

test('serves the page and nothing else', async () => {
  const address = await serve(install({ withPage: true }));
  const page = await fetch(address);
  expect([page.headers.get('content-type'), await page.text()]).toEqual(['text/html; charset=utf-8', PAGE]);
  const statusOf = async (path: string, method = 'GET') => (await fetch(address.origin + path, { method })).status;
  expect(await statusOf('/index.html?week=2')).toBe(200);
  expect(await statusOf('/package.json')).toBe(404);
  expect(await statusOf('/..%2fpackage.json')).toBe(404);
  expect(await statusOf('/', 'POST')).toBe(405);
});

test('a # that a PDF reader has encoded is put back', async () => {
  const address = await serve(install({ withPage: true }));
  const { status, headers } = await fetch(`${address.origin}/%23v1=eJy-_z`, { redirect: 'manual' });
  expect([status, headers.get('location')]).toEqual([302, '/#v1=eJy-_z']);
});

test('says what to do when the port is taken', async () => {
  const main = install({ withPage: true });
  const { port } = await serve(main);
  expect(call([main, '--port', port])).toMatchObject({ status: 2, stderr: expect.stringMatching(/in use.*--port/s) });
});

test('says what to do when the page is not built', () => {
  expect(call([install({ withPage: false }), '--port', '0'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm run build'),
  });
});

test('no command needs another package', () => {
  const main = install({ withPage: false });
  for (const command of ['run', 'reducts', 'type', 'develop', 'graph', 'link', 'check']) {
    expect(call([main, command, '#term=pred%201'])).toMatchObject({ status: 0, stderr: '' });
  }
});
