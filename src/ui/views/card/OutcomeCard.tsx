// What the reduction has reached, and how to go further.

import { type ReactNode, useMemo } from 'react';
import { setStrategy } from '../../../state/store/pacing.ts';
import { setWhatIf } from '../../../state/store/program.ts';
import { explainOutcome, OUTCOME_LABELS } from '../../../teaching/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import { useTypingOf } from '../../shared/typings.ts';

export function OutcomeCard(): ReactNode {
  const { quoter, whatIf, stage, strategy } = useScene();
  const { kind, text, unentered, blockedBeta } = useMemo(
    () => explainOutcome(quoter, whatIf, strategy),
    [quoter, whatIf, strategy],
  );
  const typing = useTypingOf(stage.term);
  const breaksProgress =
    kind === 'stuck' && !unentered && whatIf.anyCatch && typing?.failure === null && typing.derivation.context === null;
  return (
    <div className="card-note">
      <p>
        <span className={`verdict ${kind === 'value' ? 'right' : ''}`}>Reached {OUTCOME_LABELS[kind]}.</span>{' '}
        <Prose text={text} />{' '}
        {breaksProgress && <strong>It is closed and well-typed, yet no value and cannot step: progress fails.</strong>}
      </p>
      <p className="actions">
        {unentered && (
          <button type="button" onClick={() => setStrategy('full')}>
            Go on with the full strategy
          </button>
        )}
        {blockedBeta !== null && (
          <button type="button" onClick={() => setWhatIf({ anyBeta: true }, 'normal')}>
            Let β take any argument (any-beta)
          </button>
        )}
      </p>
    </div>
  );
}
