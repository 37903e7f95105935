// One step: its rule, what the letters stand for, its context and its result.

import { type ReactNode, useMemo } from 'react';
import { ruleText } from '../../core/explaining/rule-texts.ts';
import { explainRenaming, explainStep } from '../../core/explaining/step.ts';
import { whyPassedOver } from '../../core/explaining/why.ts';
import { printBrief } from '../../core/printing/print.ts';
import { contractIfSmall, type Redex, sameRedex } from '../../core/reduction/step.ts';
import { equal } from '../../core/syntax/equality.ts';
import { subtermAt } from '../../core/syntax/path.ts';
import { Prose } from '../shared/Prose.tsx';
import { type Scene, useScene } from '../shared/scene.ts';

const LINE = 72;
const QUICK = 10_000;

function outlook(scene: Scene, redex: Redex): { result: string | null; remarks: string[] } {
  // In a huge term a step can be slow, and a preview must not be.
  const isQuick = !scene.isPartial || redex.path.length + subtermAt(scene.stage.term, redex.path).size < QUICK;
  const step = isQuick ? contractIfSmall(scene.stage.term, redex, scene.whatIf) : null;
  if (step === null) return { result: null, remarks: [] };
  const loops = equal(step.result, scene.stage.term) ? ['The term steps to itself, so this never ends.'] : [];
  const result = printBrief(step.result, { definitions: scene.definitions, focus: redex.path }, LINE);
  return { result, remarks: [...explainRenaming(scene.quoter, step), ...loops] };
}

export function RuleCard({ redex, isPointed }: { redex: Redex; isPointed: boolean }): ReactNode {
  const scene = useScene();
  const isNext = sameRedex(redex, scene.next);
  const { letters, sentence, result, remarks, context, passedOver } = useMemo(
    () => ({
      ...explainStep(scene.quoter, redex, scene.whatIf),
      ...outlook(scene, redex),
      context: scene.quoter.context('', redex.path, LINE),
      passedOver: isNext ? null : whyPassedOver(scene, redex).text,
    }),
    [scene, redex, isNext],
  );
  const rule = ruleText(redex.rule, scene.whatIf);
  return (
    <dl className={`card-rows${isPointed && result ? ' previews' : ''}`}>
      <dt>
        <span className={`chip ${isNext ? 'next' : 'other'}`}>{rule.label}</span>
      </dt>
      <dd>
        <p className="schema">
          <code>
            {rule.redex} → {rule.result}
          </code>
          {rule.condition && <Prose text={` if \`${rule.condition}\``} />}
        </p>
        <p className="letters">
          {letters.map(([letter, meaning]) => (
            <code key={letter}>
              <var>{letter} is</var> {meaning}
            </code>
          ))}
        </p>
        <p>
          <Prose text={passedOver ?? sentence} />{' '}
          <strong>
            <Prose text={remarks.join(' ')} />
          </strong>
        </p>
      </dd>
      <dt>
        <span className={`chip ${isNext ? 'context' : ''}`}>context</span>
      </dt>
      <dd className="one-line">
        <code>{context}</code>
      </dd>
      {result && (
        <>
          <dt>
            <span className="chip">gives</span>
          </dt>
          <dd className="one-line">
            <code>{result}</code>
          </dd>
        </>
      )}
    </dl>
  );
}
