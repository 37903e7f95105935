// Hand-ins as they arrive: inside mails, pages, tables and a word processor's files.

import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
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

const rowsOf = (text) => {
  const { status, stdout, stderr } = mark(text, '--json');
  const markings = stdout.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
  return {
    status,
    stderr,
    rows: markings.map(({ student, right, error }) => `${student}: ${error ? 'error' : right}`),
  };
};

test.each([',', ';', '\t'])('a row with no link is reported, where %j separates cells', (separator) => {
  const form = `name,note,link\r\nAda,"one\ntwo",${RIGHT}\r\nBob,"x, ""y""",\r\n,,\r\nCy\r\nDi,,${WRONG}\r\n`;
  expect(rowsOf(form.replaceAll(',', separator))).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^-:4:1: This row has no link.*Bob.*\n-:6:1: .*Cy.*\n$/),
    rows: ['-, line 3: 1', '-, line 4: error', '-, line 6: error', '-, line 7: 0'],
  });
});

test('two rows with the very same answers are two students', () =>
  expect(rowsOf(`name,link\nAda,${RIGHT}\nBob,${RIGHT}\n`).rows).toEqual(['-, line 2: 1', '-, line 3: 1']));

test.each([
  `Hello,\n${RIGHT},\nZoe`,
  `Hi Pat, here it is\nAs promised, ${RIGHT}\nThanks, Zoe`,
  `To: a@example.org,b@example.org\n\n${RIGHT}\n\n> ${RIGHT}\nZoe`,
  `<meta content="a,b">\n<p>Hi,<a href="${RIGHT}">here</a>\n</html>`,
])('a mail is no table (%#)', (text) => expect(rowsOf(text)).toEqual({ status: 0, stderr: '', rows: ['-: 1'] }));

test('a file that is too long to be searched to its end says so', () => {
  const file = join(dirname(sheet), 'long.txt');
  writeFileSync(file, `${RIGHT}\n${WRONG}\n${'.'.repeat(2_100_000)}\n${linkWith('ℕ')}`);
  expect(lambdaCatch(['check', sheet, '--answers', file])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Only the first 2 MB'),
  });
});

test('an answer to a question that was dropped is named, and is no failure', () => {
  const { stderr, status } = mark('@exercise type\n@answer N\n1\n\n@exercise type\n@answer unit\n()');
  expect([stderr, status]).toEqual([expect.stringContaining('no such question'), 0]);
});

test('a solved copy that names an earlier link in a comment is one hand-in', () => {
  const copy = (link) => `${link}\n\n@exercise type\n@answer N\n1`;
  const rows = (text) => mark(text, '--json').stdout.trim().split('\n').length;
  expect([rows(copy(`-- so far: ${WRONG}`)), rows(copy(`Bob sent me ${WRONG}`))]).toEqual([1, 2]);
});

test.each([
  [`Week 3\n\nname,link\nAda,${RIGHT}\nZoë,${RIGHT}\n`, 2],
  [`Ada, ${RIGHT}\rZoë, ${RIGHT}\r`, 2],
  [`Hi,\nhere it is, ${RIGHT}\n\n> here it is, ${RIGHT}\n`, 1],
])('one link in two rows is two students, and in a quoted mail one (%#)', (text, count) =>
  expect(rowsOf(text).rows).toHaveLength(count),
);
