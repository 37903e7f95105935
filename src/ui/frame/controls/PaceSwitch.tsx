// The switch between every rule and a faster pace, with the other paces and orders behind it.

import { Fragment, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { orderOf, type Strategy, takesMoves } from '../../../core/reduction/index.ts';
import { setBeside } from '../../../state/store/beside.ts';
import { setStrategy } from '../../../state/store/pacing.ts';
import { isAsked, slideOf } from '../../../state/store/store.ts';
import { STRATEGY_TEXTS, strategyText } from '../../../teaching/index.ts';
import { Menu, MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import { useApp } from '../use-app.ts';

const GROUPS: Readonly<Record<string, readonly Strategy[]>> = {
  'Pace, by value': ['value', 'blackboard', 'textbook'],
  'Another order': ['name', 'normal', 'applicative', 'full'],
};

export function PaceSwitch(): ReactNode {
  const [strategy, beside, whatIf] = useApp(
    useShallow((state) => [slideOf(state).strategy, slideOf(state).beside, slideOf(state).whatIf] as const),
  );
  if (useApp(isAsked)) return null;
  const isFast = takesMoves(strategy);
  const faster = isFast ? strategy : 'blackboard';
  return (
    <fieldset className="joined pace" aria-label="Strategy">
      <button
        type="button"
        aria-pressed={!isFast}
        title="One rule at a time (M)"
        onClick={() => isFast && setStrategy('value')}
      >
        {orderOf(strategy) === 'value' ? 'Every rule' : STRATEGY_TEXTS[strategy].label}
      </button>
      <button
        type="button"
        aria-pressed={isFast}
        title={`${STRATEGY_TEXTS[faster].summary} (M)`}
        onClick={() => setStrategy(faster)}
      >
        {STRATEGY_TEXTS[faster].label}
      </button>
      <Menu label="" name="More strategies" className="arrow-only">
        {Object.entries(GROUPS).map(([heading, names]) => (
          <Fragment key={heading}>
            <MenuHeading>{heading}</MenuHeading>
            {names.map((name) => (
              <MenuItem
                key={name}
                isChosen={name === strategy}
                note={strategyText(name, whatIf).summary}
                onChoose={() => setStrategy(name)}
              >
                {strategyText(name, whatIf).label}
              </MenuItem>
            ))}
          </Fragment>
        ))}
        <MenuItem
          isOn={beside !== null}
          note={
            beside
              ? `${STRATEGY_TEXTS[beside].label} is the second.`
              : strategy === 'value'
                ? 'Puts call by name in a second column.'
                : 'Keeps this one in a second column. Then choose another.'
          }
          onChoose={() => setBeside(beside ? null : strategy === 'value' ? 'name' : strategy)}
        >
          Two side by side
        </MenuItem>
      </Menu>
    </fieldset>
  );
}
