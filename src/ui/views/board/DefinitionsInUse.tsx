import { type ReactNode, useMemo } from 'react';
import { definitionOf } from '../../../core/syntax/index.ts';
import { isSteppedOverBy } from '../../../state/pace.ts';
import { type Shown, show } from '../../../text/index.ts';
import { Definition, namesReached } from '../../shared/Definition.tsx';
import { useScene } from '../../shared/scene.ts';

const MOST = 16;
const BUDGET = 1000;

/**
 * What the names of this reduction stand for, for an audience that cannot see the program. It goes by the starting
 * term, and so stays put. On the blackboard the prelude's arithmetic is not entered, and needs no definition.
 */
export function DefinitionsInUse(): ReactNode {
  const { stage, definitions, strategy, over } = useScene();
  const { start } = stage.timeline;
  const names = useMemo(() => {
    const isWanted = ({ term }: Shown): boolean => {
      const name = definitionOf(term);
      return !name.isPrelude || strategy !== 'blackboard' || !isSteppedOverBy(over, name);
    };
    return namesReached(show(start, { definitions, budget: BUDGET }), definitions, isWanted, MOST);
  }, [start, definitions, strategy, over]);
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
