// The explanation under the term. It answers whatever the user is most likely wondering about.

import { type ReactNode, useDeferredValue } from 'react';
import { shownAt } from '../../../core/printing/shown.ts';
import { oneStep } from '../../../core/reduction/move.ts';
import { Guard } from '../../shared/Guard.tsx';
import { usePointer } from '../../shared/pointer.ts';
import { SceneContext, useScene } from '../../shared/scene.ts';
import { isName } from '../../shared/targets.ts';
import { ExerciseCard } from './ExerciseCard.tsx';
import { LeapCard, MoveCard } from './MoveCard.tsx';
import { NameCard } from './NameCard.tsx';
import { OutcomeCard } from './OutcomeCard.tsx';
import { WhyCard } from './WhyCard.tsx';

function Content(): ReactNode {
  const { next, leap, exercise, selected, tool, nodes } = useScene();
  const node = selected === null ? null : shownAt(nodes[0], selected);
  const name = node && isName(node) && <NameCard key={node.path} node={node} />;
  if (exercise && next) {
    return (
      <>
        <ExerciseCard exercise={exercise} next={next} />
        {name}
      </>
    );
  }
  if (node) return name && tool !== 'ask' ? name : <WhyCard node={node} />;
  if (tool === 'ask') {
    return (
      <div className="card-note">
        <p className="verdict">Why not here?</p>
        <p>Pick any part of the term to hear why it is no redex, or why another goes first.</p>
      </div>
    );
  }
  return leap ? <LeapCard leap={leap} /> : next ? <MoveCard move={next} /> : <OutcomeCard />;
}

/** It lies over the card, so that pointing at a redex moves nothing. */
function Preview(): ReactNode {
  const { next, exercise, selected } = useScene();
  const redex = usePointer((pointer) => pointer.redex);
  const isOther = redex && redex !== next && exercise === null && selected === null;
  return (
    isOther && (
      <div className="preview">
        <MoveCard move={oneStep(redex)} isOther />
      </div>
    )
  );
}

/** For a term beyond this many nodes the card follows a frame later, so that the step itself is painted first. */
const LARGE = 400;

export function Card(): ReactNode {
  const scene = useScene();
  const deferred = useDeferredValue(scene);
  const isAnswering = scene.selected !== null || scene.exercise !== null;
  return (
    <section className={`card${isAnswering ? ' answers' : ''}`} aria-label="Explanation" tabIndex={0}>
      <Guard>
        <div className="card-content">
          <SceneContext value={scene.nodes.length > LARGE ? deferred : scene}>
            <Content />
          </SceneContext>
        </div>
        <Preview />
      </Guard>
    </section>
  );
}
