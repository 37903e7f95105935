// The card under the term. It explains whatever the user is most likely wondering about.

import { type ReactNode, useDeferredValue } from 'react';
import { ExerciseCard } from '../exercise/ExerciseCard.tsx';
import { Guard } from '../shared/Guard.tsx';
import { usePointer } from '../shared/pointer.ts';
import { SceneContext, useScene } from '../shared/scene.ts';
import { useApp } from '../shared/use-app.ts';
import { OutcomeCard } from './OutcomeCard.tsx';
import { RuleCard } from './RuleCard.tsx';
import { WhyCard } from './WhyCard.tsx';

function Content(): ReactNode {
  const { next, stage } = useScene();
  const isCurrent = useApp((state) => state.stage === stage);
  const pointed = usePointer(({ redex }) => (isCurrent ? redex : null));
  const exercise = useApp((state) => state.exercise);
  const selected = useApp((state) => (isCurrent ? state.selected : null));
  const asking = useApp((state) => state.asking);
  if (exercise && next) return <ExerciseCard exercise={exercise} next={next} />;
  if (selected !== null) return <WhyCard path={selected} />;
  const redex = pointed ?? next;
  if (asking && !pointed) {
    return (
      <div className="card-note">
        <p className="verdict">Why not here?</p>
        <p>
          Pick any part of the term to hear why it is no redex, or why another goes first. Grey numbers mark the parts
          that only look like one.
        </p>
      </div>
    );
  }
  return redex ? <RuleCard redex={redex} isPointed={pointed !== null} /> : <OutcomeCard />;
}

/** For a term beyond this many nodes the card follows a frame later, so that the step itself is painted first. */
const LARGE = 400;

export function Card(): ReactNode {
  const scene = useScene();
  const deferred = useDeferredValue(scene);
  return (
    <section className="card" aria-label="Explanation" tabIndex={0}>
      <SceneContext value={scene.nodes.length > LARGE ? deferred : scene}>
        <Guard>
          <Content />
        </Guard>
      </SceneContext>
    </section>
  );
}
