// What the reduction has reached, and how to go further.

import { type ReactNode, useCallback, useMemo } from 'react';
import { isExtended } from '../../../core/syntax/index.ts';
import { setStrategy } from '../../../state/store/pacing.ts';
import { setWhatIf } from '../../../state/store/program.ts';
import { explainOutcome, firstSurprise, OUTCOME_LABELS } from '../../../teaching/index.ts';
import { Prose } from '../../shared/Prose.tsx';
import { useScene } from '../../shared/scene.ts';
import { useTypingOf } from '../../shared/typings.ts';
import { useTask } from '../../shared/use-task.ts';

export function OutcomeCard(): ReactNode {
  const { quoter, whatIf, stage, strategy, exercise, definitions } = useScene();
  const { timeline, steps } = stage;
  const search = useCallback(
    () => firstSurprise(timeline.start, strategy, whatIf, steps),
    [timeline, strategy, whatIf, steps],
  );
  const surprise = useTask(isExtended(definitions) && stage.detours.length === 0 ? search : null).value;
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
        <Prose text={surprise ? `${text} ${surprise}` : text} />{' '}
        {breaksProgress && <strong>It is closed and well-typed, yet no value and cannot step: progress fails.</strong>}
      </p>
      <p className="actions">
        {unentered && !exercise && (
          <button type="button" onClick={() => setStrategy('full')}>
            Go on with the full strategy
          </button>
        )}
        {blockedBeta !== null && !exercise && (
          <button type="button" onClick={() => setWhatIf({ anyBeta: true }, 'normal')}>
            Let β take any argument (any-beta)
          </button>
        )}
      </p>
    </div>
  );
}
