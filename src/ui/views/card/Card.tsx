// The explanation under the term. It answers whatever the user is most likely wondering about.

import { type ReactNode, useCallback } from 'react';
import { type Move, oneStep, type Redex, sameRedex } from '../../../core/reduction/index.ts';
import type { Task } from '../../../core/support/index.ts';
import { shownAt } from '../../../text/index.ts';
import { AfterLargeChange } from '../../shared/AfterLargeChange.tsx';
import { Guard } from '../../shared/Guard.tsx';
import { usePointer } from '../../shared/pointer.ts';
import { type Scene, useScene } from '../../shared/scene.ts';
import { isName, takesMove } from '../../shared/targets.ts';
import { useTask } from '../../shared/use-task.ts';
import { LeapCard, UnprovedCard } from './LeapCard.tsx';
import { MoveCard } from './MoveCard.tsx';
import { NameCard } from './NameCard.tsx';
import { OutcomeCard } from './OutcomeCard.tsx';
import { WhyCard } from './WhyCard.tsx';

function Content({ question }: { question: ReactNode }): ReactNode {
  const { next, leap, exercise, selected, tool, nodes, stage } = useScene();
  const node = selected === null ? null : shownAt(nodes[0], selected);
  const name = node && isName(node) && <NameCard key={node.path} node={node} />;
  if (exercise && exercise !== 'write')
    return (
      <>
        {question}
        {name}
      </>
    );
  if (node) return name && tool !== 'ask' ? name : <WhyCard node={node} />;
  if (tool === 'ask') {
    return (
      <div className="card-note">
        <p className="verdict">Why not here?</p>
        <p>Pick any part of the term to hear why it is no redex, or why another goes first.</p>
      </div>
    );
  }
  const { arrival } = stage.current;
  if (arrival?.kind === 'written' && arrival.verdict !== 'holds') return <UnprovedCard arrival={arrival} />;
  return leap ? <LeapCard leap={leap} /> : next ? <MoveCard move={next} /> : <OutcomeCard />;
}

/** What a click on a redex would take. */
function* moveFor(redex: Redex, scene: Scene): Task<{ redex: Redex; scene: Scene; move: Move }> {
  const { timeline, term, run } = scene.stage;
  const target = scene.targets.list.find((it) => sameRedex(it.redex, redex));
  const move = takesMove(target, scene) ? yield* timeline.firstMove(term, { ...run, within: redex.path }) : null;
  return { redex, scene, move: move ?? oneStep(redex) };
}

/** It lies over the card, so that pointing at a redex moves nothing. */
function Preview(): ReactNode {
  const scene = useScene();
  const redex = usePointer((pointer) => pointer.redex);
  const isOther =
    redex && redex !== scene.next && scene.tool !== 'ask' && scene.exercise === null && scene.selected === null;
  const find = useCallback(() => moveFor(redex as Redex, scene), [redex, scene]);
  const { value } = useTask(isOther ? find : null);
  return (
    isOther &&
    value?.redex === redex &&
    value.scene === scene && (
      <div className="preview">
        <MoveCard move={value.move} isOther />
      </div>
    )
  );
}

export function Card({ question }: { question: ReactNode }): ReactNode {
  const scene = useScene();
  const isAnswering = scene.selected !== null || scene.exercise !== null;
  return (
    <section className={`card${isAnswering ? ' answers' : ''}`} aria-label="Explanation" tabIndex={0}>
      <Guard>
        <div className="card-content">
          <AfterLargeChange>
            <Content question={question} />
          </AfterLargeChange>
        </div>
        <Preview />
      </Guard>
    </section>
  );
}
