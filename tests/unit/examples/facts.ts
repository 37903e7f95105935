// What can be claimed about a term of an example, each worked out under the settings that it opens on.

import { join } from '../../../src/core/confluence/join.ts';
import { triangle } from '../../../src/core/confluence/triangle.ts';
import { explainOutcome } from '../../../src/core/explaining/outcome.ts';
import { Quoter } from '../../../src/core/explaining/quoting.ts';
import * as core from '../../../src/core/index.ts';
import { finish } from '../../../src/core/task.ts';
import { infer } from '../../../src/core/typing/infer.ts';
import { Timeline } from '../../../src/state/history/timeline.ts';
import { endOf } from '../../../src/state/history/tree.ts';
import type { Opened } from './opened.ts';

export function factsOf({ term, definitions, strategy, whatIf, history, marks }: Opened) {
  const print = (t: core.Term) => core.printTerm(t, { definitions });
  const run = (maxSteps = 1000) => core.run(term, { strategy, whatIf, maxSteps });
  const graph = () => core.graphOf(term, { whatIf });
  const typeOf = (t: core.Term) => {
    const { type } = core.typeOf(t, { whatIf });
    return type && core.printType(type);
  };
  const joined = () => {
    const timeline = new Timeline(term, whatIf);
    const [left, right] = [...history.segments.values()].map((branch) =>
      finish(timeline.termAt(history, endOf(branch))),
    );
    return { ends: [left, right], ...finish(join([left, right], whatIf)) };
  };
  return {
    result: () => print(run().result),
    reaches: () => [...definitions].find(([, defined]) => core.equal(defined, run().result))?.[0] ?? null,
    steps: () => run().steps,
    moves: () => run().moves,
    rules() {
      const rules: string[] = [];
      core.run(term, { strategy, whatIf, onStep: (rule) => rules.push(rule) });
      return rules.join(' ');
    },
    first: () => print(run(1).result),
    second: () => print(run(2).result),
    outcome: () => explainOutcome(Quoter.of(run().result, definitions), whatIf).kind,
    redexes: () => [...core.redexes(term, whatIf)].map(({ rule }) => rule).join(' '),
    type: () => typeOf(term),
    resultType: () => typeOf(run().result),
    typeError: () => finish(infer(term, { whatIf }))?.failure?.kind,
    terms: () => graph().terms,
    normalForms: () => graph().normalForms.map(print).sort(),
    loops: () => graph().longest === null,
    branches: () => joined().ends.map(print),
    join: () => joined().status,
    joinSteps: () => joined().routes?.map((route) => ('count' in route ? route.count : route.length)),
    development: () => print(core.develop(term, whatIf)),
    closingRules: () =>
      finish(triangle(term, marks, whatIf))
        ?.closing?.map(({ rule }) => rule)
        .join(' '),
  };
}

type Facts = ReturnType<typeof factsOf>;
export type Claim = { [Name in keyof Facts]?: ReturnType<Facts[Name]> };
