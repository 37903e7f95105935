import { describe, expect, test } from 'vitest';
import { ReductionGraph } from '../../../src/core/confluence/graph.ts';
import { measure } from '../../../src/core/confluence/graph-measures.ts';
import { join } from '../../../src/core/confluence/join.ts';
import { parallelReduct, wholeJump } from '../../../src/core/confluence/parallel.ts';
import { finish } from '../../../src/core/support/task.ts';
import { contract, develop, equal, graphOf, printTerm, readTerm, redexes } from '../../../src/library.ts';
import { rows } from '../../support/concrete.ts';

const OMEGA = '(λx. x x) (λx. x x)';

describe('graphs', () => {
  test.each([
    ['pred 3', { terms: 87, edges: 253, shortest: 9, longest: 18 }],
    ['1 * 1', { terms: 1918, edges: 8944, shortest: 18, longest: 27 }],
    ['pred 8', { terms: 19_689, edges: 157_474, longest: 38 }],
    ['throw a (throw b (throw c (throw d (throw e ()))))', { terms: 16, edges: 32 }],
    ['(catch α. throw α (λx. x x)) (λx. x x)', { terms: 3, edges: 3, normalForms: [], shortest: null, longest: null }],
    [`(λx. ()) (λy. ${OMEGA})`, { terms: 2, shortest: 1, longest: null }],
    ['x', { terms: 1, edges: 0, shortest: 0, longest: 0 }],
  ])('of %s', (source, expected) => expect(graphOf(readTerm(source))).toMatchObject({ ...expected, complete: true }));

  test('of 2 * 2 when partial claims no length', () =>
    expect(graphOf(readTerm('2 * 2'), { maxTerms: 500 })).toMatchObject({
      complete: false,
      terms: 500,
      shortest: null,
      longest: null,
    }));

  test('under any-beta can have two normal forms', () => {
    const { normalForms } = graphOf(readTerm('catch α. (λx. 0) (throw α 1)'), { whatIf: { anyBeta: true } });
    expect(normalForms.map((term) => printTerm(term))).toEqual(['0', '1']);
  });

  const measured = (source: string, underLambda = true) => {
    const graph = new ReductionGraph(readTerm(source), {}, underLambda);
    finish(graph.explore());
    return measure(graph);
  };
  test('know a loop of one step', () =>
    expect([...measured('(catch α. throw α (λx. x x)) (λx. x x)').onLoop]).toEqual([2]));
  test('know a longer loop', () => expect(measured('w = λx. (λy. y y) x; w w', false).onLoop.size).toBe(2));
  test('kept outside λ, call no term normal that is not', () =>
    expect(measured('λx. (λy. y) x', false)).toMatchObject({ normalForms: [], shortest: null, longest: null }));
});

describe('developments', () => {
  test.each(rows`
    (λx. (λy. y) x) (λz. (λy. y) z)          | λz. z
    (λx. x y) (λz. z)                        | (λz. z) y
    throw α (x (throw α x))                  | throw α x
    throw α (x (throw β ((λy. y) z)) z)      | throw β z
    catch α. throw α (throw β x)             | catch α. throw β x
    lrec r (λx. (λy. y) x) [h]               | (λx. x) h [] (lrec r (λx. x) [])
  `)('%s develops to %s', (source, expected) => expect(printTerm(develop(readTerm(source)))).toBe(expected));

  test('under any-beta a throw that β discards jumps nothing', () =>
    expect(printTerm(develop(readTerm('f ((λx. y) (throw α z))'), { anyBeta: true }))).toBe('f y'));
});

describe('parallel steps', () => {
  const term = readTerm('λz. f (g (throw α x) y)');
  test('a throw jumps a whole compound context', () =>
    expect(printTerm(parallelReduct(term, wholeJump(term, { rule: 'throw', path: '010' }), {}))).toBe('λz. throw α x'));
  test('a redex that only a step creates cannot be marked', () => {
    const marks = [
      { rule: 'beta', path: '' },
      { rule: 'beta', path: '1' },
    ] as const;
    expect(() => parallelReduct(readTerm('(λx. x) ((λy. y) z)'), marks, {})).toThrow(RangeError);
  });
});

describe('joins', () => {
  const joined = (left: string, right: string) => finish(join([readTerm(left), readTerm(right)], {}));
  test('a term meets itself', () =>
    expect(joined('pred 3', 'pred 3')).toMatchObject({ routes: [[], []], nearest: true }));
  test('the nearest meeting point is preferred', () =>
    expect(joined('f ((λx. x) a) b (pred 3)', 'f a ((λx. x) b) (pred 3)')).toMatchObject({
      routes: [{ length: 1 }, { length: 1 }],
      nearest: true,
    }));
  test('far apart, both are normalized', () =>
    expect(joined('30 * 20', '20 * 30')).toMatchObject({ status: 'joined', nearest: false }));
  test('two whole graphs with nothing shared are apart', () => expect(joined('pred 3', OMEGA).status).toBe('apart'));
  test('without the whole graphs nothing is claimed', () => expect(joined('3 * 3', '2 * 3').status).toBe('unknown'));
});

describe('a graph far down in a term', () => {
  const around = (open: string, depth: number, inner: string): string => open.repeat(depth) + inner + ')'.repeat(depth);

  /** Each edge is checked against the step that it names, and each term against all its redexes. */
  function expectSound(source: string, underLambda: boolean): void {
    const graph = new ReductionGraph(readTerm(source), {}, underLambda);
    finish(graph.explore(40));
    for (const [id, { term, edges, expanded }] of graph.nodes.entries()) {
      expect(graph.idOf(term)).toBe(id);
      for (const edge of edges) expect(equal(contract(term, edge).result, graph.nodes[edge.to].term)).toBe(true);
      const reached = [...redexes(term, {}, underLambda)].map((redex) => graph.idOf(contract(term, redex).result));
      if (expanded) expect([...new Set(reached)]).toEqual(edges.map(({ to }) => to));
    }
  }

  test.each([
    ['steps in any order', around('f (', 1200, 'pred 2')],
    ['a tower of throws', `catch α. ${around('throw α (', 40, `throw β (${around('throw α (', 5, 'pred 1')})`)}`],
    ['a loop', around('f (', 1200, OMEGA)],
    ['a step that makes a value of all around it', `(λx. ()) (${around('S (', 1200, '(λx. x) 0')})`],
    ['a step that frees a distant catch', `catch α. ${around('λx. (', 1200, '(λy. ()) (λz. throw α ())')}`],
    ['a step that starts a jump', `catch α. ${around('f (', 1200, '(λy. throw α y) ()')}`],
    ['calls that return one by one', around('(λx. x) (', 1010, '()')],
    ['a list that becomes a number', `@language extended\n${around('S (', 1200, '(λx. x) 1 + (λx. x) 2')}`],
  ])('has just the steps of its terms: %s', (_, source) => {
    for (const underLambda of [true, false]) expectSound(source, underLambda);
  });
});
