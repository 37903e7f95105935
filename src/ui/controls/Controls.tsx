// The stepping buttons. They stand above the term, so that they stay put while it grows and shrinks.

import type { ReactNode } from 'react';
import { ruleLabel } from '../../core/explaining/rule-texts.ts';
import { RULE_NAMES } from '../../core/reduction/rules.ts';
import { SPEEDS, setSpeed, stop } from '../../state/store/playing.ts';
import { skipUntil } from '../../state/store/stepping.ts';
import { Menu, MenuItem } from '../shared/Menu.tsx';
import { useApp } from '../shared/use-app.ts';
import { CommandButton } from './CommandButton.tsx';
import { COMMANDS, isEnabled } from './commands.ts';

export function Controls(): ReactNode {
  const isBusy = useApp(({ busy }) => busy !== null);
  const isPlaying = useApp(({ playing }) => playing !== null);
  const canStep = useApp((state) => isEnabled(COMMANDS.step, state));
  const speed = useApp((state) => state.stepsPerSecond);
  const asking = useApp((state) => state.asking);
  const isExercise = useApp(({ exercise }) => exercise !== null);
  if (isExercise) {
    return (
      <div className="controls">
        <CommandButton command={COMMANDS.back} />
      </div>
    );
  }
  return (
    <div className="controls">
      <div className="stepping">
        <CommandButton command={COMMANDS.back} />
        <CommandButton command={COMMANDS.step} className="primary" />
        <CommandButton command={{ ...COMMANDS.play, label: isPlaying ? 'Pause' : 'Play' }} />
        <CommandButton command={isBusy ? { ...COMMANDS.leave, run: stop } : COMMANDS.run} />
      </div>
      <div className="extras">
        <Menu label={`Speed ${speed}`}>
          {SPEEDS.map((value) => (
            <MenuItem key={value} onChoose={() => setSpeed(value)}>
              {value} a second{value === speed && ' ✓'}
            </MenuItem>
          ))}
        </Menu>
        <Menu label="Skip" disabled={!canStep}>
          <h2>Skip to the next…</h2>
          {RULE_NAMES.map((rule) => (
            <MenuItem key={rule} onChoose={() => skipUntil(rule)}>
              {ruleLabel(rule)}
            </MenuItem>
          ))}
          <p>To evaluate one subterm to its end, press Why? and pick it.</p>
        </Menu>
        <CommandButton command={COMMANDS.ask} className="quiet" aria-pressed={asking} />
      </div>
    </div>
  );
}
