import { type ReactNode, useMemo } from 'react';
import { takesMoves } from '../../../core/reduction/index.ts';
import { definitionOf } from '../../../core/syntax/index.ts';
import { isSteppedOverBy } from '../../../state/pace.ts';
import { type Shown, show } from '../../../text/index.ts';
import { useCalledDefinition } from '../../shared/CalledDefinition.tsx';
import { Definition, namesReached } from '../../shared/Definition.tsx';
import { useScene } from '../../shared/scene.ts';

const [MOST, MAX_ROWS] = [16, 7];
const BUDGET = 1000;

/**
 * What the names of this reduction stand for, for an audience that cannot see the program. It goes by the starting
 * term, and so stays put. On the blackboard the prelude's arithmetic is not entered, and needs no definition.
 */
export function DefinitionsInUse(): ReactNode {
  const { stage, definitions, strategy, over, next, script } = useScene();
  const called = useCalledDefinition(stage.beside ? null : next);
  const { start } = stage.timeline;
  const names = useMemo(() => {
    const isWanted = ({ term }: Shown): boolean => {
      const name = definitionOf(term);
      return !name.isPrelude || !takesMoves(strategy) || !isSteppedOverBy(over, name);
    };
    return namesReached(show(start, { definitions, budget: BUDGET }), definitions, isWanted, MOST);
  }, [start, definitions, strategy, over]);
  const heights = script.items
    .filter(({ name }) => names.includes(name))
    .map(({ span }) => script.source.slice(span.from, span.to).split('\n').length);
  const tallest = Math.min(MAX_ROWS, Math.max(0, ...heights));
  // It keeps the room of the tallest, so that the lines above it stay put.
  if (strategy === 'textbook' && !stage.beside)
    return (
      tallest > 0 && (
        <section
          className={called ? 'definitions called' : 'definitions called unused'}
          style={{ minHeight: `${1.4 * tallest + 0.9}em` }}
          aria-label="Definitions"
          tabIndex={0}
        >
          {called}
        </section>
      )
    );
  return (
    names.length > 0 && (
      <section className="definitions" aria-label="Definitions" tabIndex={0}>
        {names.map((name) => (
          <Definition key={name} name={name} definitions={definitions} />
        ))}
      </section>
    )
  );
}
