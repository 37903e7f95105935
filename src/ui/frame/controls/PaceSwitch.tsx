// The switch between every rule and the blackboard, with the other strategies behind it.

import type { ReactNode } from 'react';
import { STRATEGIES } from '../../../core/reduction/index.ts';
import { setStrategy } from '../../../state/store/pacing.ts';
import { isAsked, slideOf } from '../../../state/store/store.ts';
import { STRATEGY_TEXTS, strategyText } from '../../../teaching/index.ts';
import { Menu, MenuItem } from '../../shared/Menu.tsx';
import { useApp } from '../use-app.ts';

export function PaceSwitch(): ReactNode {
  const strategy = useApp((state) => slideOf(state).strategy);
  const whatIf = useApp((state) => slideOf(state).whatIf);
  if (useApp(isAsked)) return null;
  const isBlackboard = strategy === 'blackboard';
  const isByValue = isBlackboard || strategy === 'value';
  return (
    <fieldset className="joined pace" aria-label="Strategy">
      <button
        type="button"
        aria-pressed={!isBlackboard}
        title="One rule at a time (M)"
        onClick={() => isBlackboard && setStrategy('value')}
      >
        {isByValue ? 'Every rule' : STRATEGY_TEXTS[strategy].label}
      </button>
      <button
        type="button"
        aria-pressed={isBlackboard}
        title={`${STRATEGY_TEXTS.blackboard.summary} (M)`}
        onClick={() => setStrategy('blackboard')}
      >
        Blackboard
      </button>
      <Menu label="" name="More strategies" className="arrow-only">
        {STRATEGIES.map((name) => (
          <MenuItem
            key={name}
            isChosen={name === strategy}
            note={strategyText(name, whatIf).summary}
            onChoose={() => setStrategy(name)}
          >
            {strategyText(name, whatIf).label}
          </MenuItem>
        ))}
      </Menu>
    </fieldset>
  );
}
