// The strategy and the what-if switches.

import type { ReactNode } from 'react';
import { STRATEGY_TEXTS } from '../../core/explaining/rule-texts.ts';
import { STRATEGIES, type Strategy } from '../../core/reduction/strategies.ts';
import { setStrategy, setWhatIf } from '../../state/store/program.ts';
import { useApp } from '../shared/use-app.ts';

export function Settings(): ReactNode {
  const strategy = useApp(({ slide }) => slide.strategy);
  const whatIf = useApp(({ slide }) => slide.whatIf);
  return (
    <div className="settings">
      <label className="heading" htmlFor="strategy">
        Strategy
      </label>
      <select id="strategy" value={strategy} onChange={({ target }) => setStrategy(target.value as Strategy)}>
        {STRATEGIES.map((name) => (
          <option key={name} value={name}>
            {STRATEGY_TEXTS[name].label}
          </option>
        ))}
      </select>
      <p className="muted">{STRATEGY_TEXTS[strategy].summary}</p>
      <fieldset>
        <legend className="heading">What if…</legend>
        <label>
          <input
            type="checkbox"
            checked={whatIf.anyBeta}
            onChange={({ target }) => setWhatIf({ anyBeta: target.checked })}
          />
          β took any argument
        </label>
        <label>
          <input
            type="checkbox"
            checked={whatIf.anyCatch}
            onChange={({ target }) => setWhatIf({ anyCatch: target.checked })}
          />
          catch worked at any type
        </label>
      </fieldset>
    </div>
  );
}

export function WhatIfBanner(): ReactNode {
  const { anyBeta, anyCatch } = useApp(({ slide }) => slide.whatIf);
  if (!anyBeta && !anyCatch) return null;
  return (
    <p className="banner">
      <span>
        <strong>Not the paper’s calculus.</strong> {anyBeta && 'β takes any argument, so confluence is lost. '}
        {anyCatch && 'catch works at any type, so progress is lost.'}
      </span>
      <button type="button" className="quiet" onClick={() => setWhatIf({ anyBeta: false, anyCatch: false })}>
        Switch off
      </button>
    </p>
  );
}
