import { describe, expect, test } from 'vitest';
import { readFragment } from '../../../src/state/link/read.ts';
import { json, lambdaCatch } from './command.ts';

describe('for people', () => {
  test.each([
    ['run', '-- Nine.\npred 3', '-- Nine.\npred 3\n  ↠ 2\n  Reached a value in 9 steps.\n'],
    [
      'run --trace',
      'catch a. 1',
      '0         catch a. 1\n          ‾‾‾‾‾‾‾‾‾‾\n1 →catch3 1\n  Reached a value in 1 step.\n',
    ],
    ['reducts', 'catch a. 1; 1', 'catch a. 1\n  →catch3 1\n\n1\n  No reducts: this is a normal form.\n'],
    ['type', 'throw a (S x)', "throw a (S x)\n  : 'a\n  assuming x : ℕ\n  assuming the continuation a : ℕ\n"],
    ['develop', '[catch a. 1, catch a. 2]', '[catch a. 1, catch a. 2]\n  ⇒ [1, 2]\n'],
    [
      'graph',
      'w = \\x. x x; w w',
      'w w\n  1 term and 1 edge.\n  No normal form.\n  Longest path: none, as there is a loop.\n',
    ],
  ])('%s', (command, input, stdout) => {
    expect(lambdaCatch(`${command} -`, input)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('a run that leaves a redex says how to go on', () => {
    expect(lambdaCatch('run -', '\\x. (\\y. y) x').stdout).toMatch(/--strategy\s+full/);
    expect(lambdaCatch('run -', '(\\x. x) (f y)').stdout).toMatch(/--what-if\s+any-beta/);
  });

  test('a type error has its place', () => {
    expect(lambdaCatch('type -', '() 1\n\n1; () 2\n\nλx. x x').stdout.match(/-:\d+:\d+/g)).toEqual([
      '-:1:1',
      '-:3:4',
      '-:5:7',
    ]);
  });
});

describe('type', () => {
  test('prints every line though a term is ill-typed', () => {
    expect(json('type', '\\x. x x; 1')).toMatchObject({
      status: 1,
      lines: [{ type: null, error: expect.stringContaining('infinite') }, { type: '[unit]' }],
    });
  });

  test('reports a wrong signature that no term uses', () => {
    expect(json('type', 'f : N\nf = ()\n1')).toEqual({
      status: 1,
      lines: [{ type: '[unit]' }],
      stderr: expect.stringMatching(/^-:2:\d+: .*signature/),
    });
  });
});

test('the what-if switches reach every command', () => {
  const [switches, fork] = ['--what-if any-beta --what-if any-catch', 'catch a. (\\x. ()) (throw a nil)'];
  expect(json(`run ${switches}`, fork).lines[0].result).toBe('()');
  expect(json(`reducts ${switches}`, fork).lines[0].reducts).toHaveLength(2);
  expect(json(`develop ${switches}`, fork).lines[0].development).toBe('catch a. ()');
  expect(json(`graph ${switches}`, fork).lines[0].normalForms).toEqual(['()', 'nil']);
  expect(json(`type ${switches}`, 'catch a. \\x. x').lines).toEqual([{ type: "'a -> 'a" }]);
});

describe('link', () => {
  test('holds the program, the term and the switches', async () => {
    const source = 'pred 3\n\n2 + 2';
    const { lines } = json('link --what-if any-beta --base https://example.org/lc/?week=2#old', source);
    expect(lines).toHaveLength(2);
    const [base, fragment] = lines[1].link.split('#');
    expect(base).toBe('https://example.org/lc/?week=2');
    const session = await readFragment(`#${fragment}`);
    expect(session).toMatchObject({ source, termIndex: 1 });
    expect(session?.slides.get(1)?.whatIf).toEqual({ anyBeta: true, anyCatch: false });
  });

  test('points at the local server, and warns when it is long', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `v${(index * 7919) % 10_007}`);
    expect(lambdaCatch('link -', names.join(' '))).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^http:\/\/localhost:\d+\/#v1=[\w-]+\n$/),
      stderr: expect.stringContaining('2,000'),
    });
  });
});

test.each([
  ['run --format latex', '\\begin{document}', '\\begingroup'],
  ['type --format latex', '\\begin{document}', '\\begingroup'],
  ['graph --format dot', 'digraph', 'subgraph'],
])('`%s` puts several terms in one document', (command, once, forEachTerm) => {
  const { stdout } = lambdaCatch(`${command} -`, 'pred 1\n\ncatch a. 1');
  expect([once, forEachTerm].map((text) => stdout.split(text).length - 1)).toEqual([1, 2]);
});

test('a long trace keeps its first steps and its end', () => {
  expect(lambdaCatch('run - --format text', '30 * 30').stdout).toMatch(/⋮ +2,875 steps left out\n3875 ↠ +900\n$/);
});

test('JSON writes the empty list so that it reads back where the program has its own `nil`', () => {
  expect(json('run', 'nil = (); pred 1').lines[0].result).toBe('[]');
});

test('`run` on the blackboard adds its moves and lines, and a flag overrides a setting', () => {
  const source = '@strategy blackboard\n1 + catch k. 1 + throw k 0';
  const [line] = json('run --trace', source).lines;
  expect(line).toMatchObject({ status: 'done', steps: 13, moves: 3, result: '(::) () nil' });
  expect([line.rules.length, line.lines.length, line.lines[2]]).toEqual([13, 3, line.result]);
  expect(Object.keys(json('run --strategy value', source).lines[0])).toEqual(['status', 'steps', 'result']);
  expect(lambdaCatch('run - --format text', source).stdout).toMatch(/ 2 ↠jump .* 4 ↠catch .*13 ↠\+ +1\n/s);
  expect(lambdaCatch('run - --format latex', source).stdout).toContain('\\twoheadrightarrow');
});
