// One move: its rule, what it does, and for another redex than the next, why it waits and what it gives.

import { type ReactNode, useMemo, useState } from 'react';
import { afterMove, isCallRule, isOneStep, type Move, stepsIn } from '../../../core/reduction/index.ts';
import { unlessTooLarge } from '../../../core/support/index.ts';
import { equal, isExtended, subtermAt, type Term } from '../../../core/syntax/index.ts';
import { isSteppedOverBy } from '../../../state/pace.ts';
import { setStrategy } from '../../../state/store/pacing.ts';
import {
  explainMove,
  explainRenaming,
  inFreshLetters,
  moveContents,
  moveText,
  whyPassedOver,
} from '../../../teaching/index.ts';
import { printBrief, shownAt } from '../../../text/index.ts';
import { useCalledDefinition } from '../../shared/CalledDefinition.tsx';
import { Definition, nameOf } from '../../shared/Definition.tsx';
import { Prose } from '../../shared/Prose.tsx';
import { type Scene, useScene } from '../../shared/scene.ts';
import { isName } from '../../shared/targets.ts';
import { SingleSteps } from '../board/SingleSteps.tsx';

const LINE = 72;
const QUICK = 10_000;

/** The term after a move. Null where that would be slow to find, as it can be in a huge term. */
function resultOf({ stage: { term }, isPartial, whatIf }: Scene, move: Move): Term | null {
  const isQuick = stepsIn(move) < QUICK && (!isPartial || move.path.length + subtermAt(term, move.path).size < QUICK);
  return isQuick ? unlessTooLarge(() => afterMove(term, move, whatIf)) : null;
}

const remarksOn = ({ stage, quoter }: Scene, move: Move, result: Term): string[] => [
  ...explainRenaming(quoter, { ...move, result }),
  ...(equal(result, stage.term) ? ['The term steps to itself, so this never ends.'] : []),
];

/** The name of the prelude that a step is about to enter, where the blackboard would step over it. */
function arithmeticAhead({ stage, strategy, over, definitions }: Scene, { rule, path }: Move): string | null {
  const name = strategy === 'value' && rule === 'beta' ? subtermAt(stage.term, `${path}0`).origin?.definition : null;
  return name?.isPrelude && !isExtended(definitions) && isSteppedOverBy(over, name) ? name.name : null;
}

/** The defined name that a move calls, whose body a tree does not show. */
function nameEntered({ nodes }: Scene, { path, kind, rule, steps }: Move): string | null {
  const head = shownAt(nodes[0], path + '0'.repeat(steps));
  return kind !== 'over' && isCallRule(rule) && isName(head) ? nameOf(head) : null;
}

export function MoveCard({ move, isOther = false }: { move: Move; isOther?: boolean }): ReactNode {
  const scene = useScene();
  const [openMove, setOpenMove] = useState<Move | null>(null);
  const {
    letters: usual,
    sentence,
    result,
    remarks,
  } = useMemo(() => {
    const result = resultOf(scene, move);
    const remarks = result ? remarksOn(scene, move, result) : [];
    const explained = { ...explainMove(scene.quoter, move, scene.whatIf), result, remarks };
    return isOther ? { ...explained, sentence: whyPassedOver(scene, move).text } : explained;
  }, [scene, move, isOther]);
  const { rule, letters } = inFreshLetters(
    moveText(move, scene.whatIf, scene.stage.term),
    usual,
    scene.quoter,
    move.kind === 'call',
  );
  const chip = (
    <span className={`chip ${isOther || scene.isOutOfTurn ? 'other' : 'next'}`}>{move.callee ?? rule.label}</span>
  );
  const called = useCalledDefinition(isOther || scene.leads ? null : move);
  const words = (
    <>
      <Prose text={sentence} />{' '}
      <strong>
        <Prose text={remarks.join(' ')} />
      </strong>
    </>
  );
  if (scene.mode === 'present') {
    const entered = scene.leads ? nameEntered(scene, move) : null;
    return (
      <p className="card-note">
        <span>
          {chip} {!isOther && scene.isOutOfTurn && <em>Out of turn. </em>}
          {words}
        </span>
        {entered && <Definition name={entered} definitions={scene.definitions} />}
      </p>
    );
  }
  const arithmetic = isOther ? null : arithmeticAhead(scene, move);
  const isOpen = openMove === move;
  return (
    <div className="card-note">
      {!called && (
        <p className="schema">
          {chip}{' '}
          <code translate="no">
            {rule.redex} {move.kind === 'step' ? '→' : '↠'} {rule.result}
          </code>
          {rule.condition && (
            <Prose text={/[∉∈]/.test(rule.condition) ? ` if \`${rule.condition}\`` : ` if ${rule.condition}`} />
          )}
        </p>
      )}
      <p>
        <span className={called ? undefined : 'short-lead'}>{chip} </span>
        {words}
        {!isOneStep(move) && (
          <button
            type="button"
            className="link opens"
            aria-expanded={isOpen}
            onClick={() => setOpenMove(isOpen ? null : move)}
          >
            {moveContents(move)}
          </button>
        )}
      </p>
      {isOpen && <SingleSteps from={scene.stage.current.position} what={move} />}
      {isOther ? (
        result && (
          <p className="one-line">
            <span className="muted">It gives </span>
            <code translate="no">
              {printBrief(result, { definitions: scene.definitions, focus: move.path, abridges: true }, LINE)}
            </code>
          </p>
        )
      ) : called ? (
        called
      ) : arithmetic ? (
        <p className="offer">
          <Prose text={`This enters \`${arithmetic}\`, which takes many small steps.`} />{' '}
          <button type="button" className="link" onClick={() => setStrategy('blackboard')}>
            Step over it on the blackboard
          </button>
        </p>
      ) : (
        <p className="letters" translate="no">
          {letters.map(([letter, meaning], at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two parameters may have one name
            <code key={at}>
              <var>{letter} is</var> {meaning}
            </code>
          ))}
        </p>
      )}
    </div>
  );
}
