// Hand-ins as they arrive: inside mails, pages, tables and a word processor's files.

import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lambdaCatch } from './command.ts';

const SOURCE = '@exercise type\n1';
const sheet = join(mkdtempSync(join(tmpdir(), 'mail-')), 'sheet.lc');
writeFileSync(sheet, SOURCE);

const linkWith = (answer, junk = '') => {
  const packed = deflateSync(
    JSON.stringify({ source: SOURCE, answers: [{ key: '1 1', lines: [answer], attempts: 1, shown: 0 }] }),
  );
  return `https://example.org/#v2=${Buffer.concat([packed, Buffer.from(junk)]).toString('base64url')}z`;
};
const [RIGHT, WRONG] = [linkWith('N'), linkWith('unit')];
const mark = (text, ...more) => lambdaCatch(['check', sheet, ...more, '--answers', '-'], text);

test.each([
  ['a mail', `Hello,\n${RIGHT}\nZoe`, [1]],
  ['a mail in Windows-1252', Buffer.from(`Grüße,\n${RIGHT}.\nZoë`, 'latin1'), [1]],
  ['quoted-printable', `Hi\n${RIGHT.replace('=', '=3D').replace(/.{24}/g, '$&=\r\n')}\n`, [1]],
  [
    'base64',
    `Content-Transfer-Encoding: base64\n\n${Buffer.from(`Hi ${RIGHT}`).toString('base64').replace(/.{76}/g, '$&\n')}\n`,
    [1],
  ],
  ['a page', `<p><a href="${RIGHT}">${RIGHT.slice(0, 50)}…</a> ${RIGHT}</p>`, [1]],
  ['a form', `name,link\nAda,"${RIGHT}"\nBob,${WRONG}\nCy,${linkWith('ℕ')}\n`, [1, 0, 1]],
  ['bare links', `${WRONG}\n${RIGHT}\n`, [0, 1]],
  [
    'RTF',
    `{\\rtf1{\\field{\\*\\fldinst HYPERLINK "https://example.org/" \\\\l "${RIGHT.split('#')[1]}"}{\\fldrslt here}}}`,
    [1],
  ],
  ['a link with bytes after its end', linkWith('N', 'junk'), [1]],
])('%s', (_, text, rights) => {
  const { status, stdout } = mark(text, '--json');
  expect([
    status,
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).right),
  ]).toEqual([0, rights]);
});

test.each(['Hello,\nsee attached', `Hi ${RIGHT.slice(0, -9)}`])('%j is an error, and no zero', (text) => {
  const { status, stdout } = mark(text);
  expect([status, /unread/.test(stdout)]).toEqual([1, true]);
});

test('text stays text in a spreadsheet, whichever its separator', () => {
  const { stdout } = mark(linkWith('x;=1+1;y'), '--format', 'excel');
  expect(stdout).toMatch(/^\uFEFFstudent,.*"x;'=1\+1;y"/s);
});

test('a run says where its arithmetic differs from that of other languages', () => {
  expect(lambdaCatch('run -', '@language extended\n2 * (1 - 3)').stdout).toMatch(/`1 - 3` gave `0`/);
  expect(lambdaCatch('run -', '@language extended\n7 / 2').stdout).not.toMatch(/gave/);
});
