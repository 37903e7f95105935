// The explanation under the term. It answers whatever the user is most likely wondering about.

import type { ReactNode } from 'react';
import { shownAt } from '../../../text/index.ts';
import { AfterLargeChange } from '../../shared/AfterLargeChange.tsx';
import { Guard } from '../../shared/Guard.tsx';
import { useScene } from '../../shared/scene.ts';
import { isName } from '../../shared/targets.ts';
import { usePointedMove } from '../../shared/use-pointed-move.ts';
import { Compare } from '../board/Compare.tsx';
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

/** It lies over the card, so that pointing at a redex moves nothing. */
function Preview(): ReactNode {
  const move = usePointedMove();
  return (
    move && (
      <div className="preview">
        <MoveCard move={move} isOther />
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
          {!isAnswering && <Compare position={scene.stage.current.position} />}
          <AfterLargeChange>
            <Content question={question} />
          </AfterLargeChange>
        </div>
        <Preview />
      </Guard>
    </section>
  );
}
