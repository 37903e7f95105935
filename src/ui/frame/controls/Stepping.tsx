// The stepping buttons. They stand apart from the board, so that they stay put while it grows.

import type { ReactNode } from 'react';
import { SPEEDS, setSpeed, stop } from '../../../state/store/playing.ts';
import { skipUntil } from '../../../state/store/stepping.ts';
import { ruleLabel, ruleNamesFor } from '../../../teaching/index.ts';
import { PRELUDE } from '../../../text/index.ts';
import { Menu, MenuHeading, MenuItem } from '../../shared/Menu.tsx';
import { useApp } from '../use-app.ts';
import { CommandButton, CommandItem } from './CommandButton.tsx';
import { COMMANDS, isEnabled } from './commands.ts';

function WaysToRun(): ReactNode {
  const canStep = useApp((state) => isEnabled(COMMANDS.run, state));
  const definitions = useApp(({ program }) => program?.definitions ?? PRELUDE);
  const speed = useApp((state) => state.stepsPerSecond);
  return (
    <>
      <CommandItem command={COMMANDS.play} />
      <CommandItem command={COMMANDS.restart} />
      <CommandItem command={COMMANDS.restartAll} />
      <MenuHeading>Lines a second, when playing</MenuHeading>
      <div className="menu-row" role="presentation">
        {SPEEDS.map((value) => (
          <MenuItem key={value} isChosen={value === speed} onChoose={() => setSpeed(value)}>
            {value}
          </MenuItem>
        ))}
      </div>
      <MenuHeading>Skip to the next</MenuHeading>
      <div className="menu-row" role="presentation">
        {ruleNamesFor(definitions).map((rule) => (
          <MenuItem key={rule} disabled={!canStep} onChoose={() => skipUntil(rule)}>
            {ruleLabel(rule)}
          </MenuItem>
        ))}
      </div>
    </>
  );
}

export function Stepping(): ReactNode {
  const isMoving = useApp(({ busy, playing }) => busy !== null || playing !== null);
  const asking = useApp((state) => state.asking);
  const isExercise = useApp(({ exercise }) => exercise !== null);
  return (
    <div className="stepping">
      <CommandButton command={COMMANDS.back} />
      {!isExercise && (
        <>
          <CommandButton command={COMMANDS.step} className="primary" />
          <div className="joined">
            <CommandButton command={isMoving ? { ...COMMANDS.leave, run: stop } : COMMANDS.run} />
            <Menu label="" name="More ways to run" className="arrow-only">
              <WaysToRun />
            </Menu>
          </div>
          <CommandButton command={COMMANDS.ask} aria-pressed={asking} />
        </>
      )}
    </div>
  );
}
