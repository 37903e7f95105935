// What is wrong with the program, or probably not meant, each at its place.

import { useCallback, useMemo } from 'react';
import type { WhatIf } from '../../../core/reduction/index.ts';
import type { Task } from '../../../core/support/index.ts';
import { brokenSignatures } from '../../../core/typing/index.ts';
import { slideOf } from '../../../state/store/store.ts';
import { typeErrorText } from '../../../teaching/index.ts';
import type { Hint, Program, ReadError } from '../../../text/index.ts';
import { useTypings } from '../../shared/typings.ts';
import { useTask } from '../../shared/use-task.ts';
import { useApp } from '../use-app.ts';
import type { CheckedClaim } from './use-claims.ts';

export interface Problem extends Hint {
  /** The text cannot be read; it reads but has no type; it may not be what was meant. */
  readonly severity: 'error' | 'warning' | 'info';
  readonly label?: string;
}

const MAX_SIGNATURES = 10;

function* signatureProblems(program: Program, whatIf: WhatIf): Task<{ program: Program; problems: Problem[] }> {
  const broken = (yield* brokenSignatures(program.definitions, whatIf)).slice(0, MAX_SIGNATURES);
  const problems = broken.flatMap(({ term, failure }): Problem[] =>
    failure.place.span
      ? [{ severity: 'warning', span: failure.place.span, message: typeErrorText(term, failure, program.definitions) }]
      : [],
  );
  return { program, problems };
}

export function useProblems(
  program: Program | null,
  readError: ReadError | null,
  claims: readonly CheckedClaim[],
): readonly Problem[] {
  const whatIf = useApp((state) => slideOf(state).whatIf);
  const typings = useTypings();
  const [start, failure] = [typings?.timeline.start, typings?.start?.failure];
  const check = useCallback(() => signatureProblems(program as Program, whatIf), [program, whatIf]);
  const signatures = useTask(program && check).value;
  return useMemo(() => {
    if (readError)
      return [{ severity: 'error', span: readError.span, message: readError.message, mend: readError.mend }];
    if (program === null) return [];
    const problems: Problem[] = signatures?.program === program ? [...signatures.problems] : [];
    if (start && failure?.place.span) {
      const message = typeErrorText(start, failure, program.definitions);
      if (!problems.some((problem) => problem.message === message))
        problems.unshift({ severity: 'warning', span: failure.place.span, message });
    }
    const doubted = claims.flatMap(({ verdict, reason, line }): Problem[] =>
      verdict === 'holds'
        ? []
        : [
            {
              severity: verdict === 'fails' ? 'warning' : 'info',
              label: verdict === 'fails' ? 'Wrong step' : 'Unconfirmed step',
              span: line.arrowSpan,
              message: reason,
            },
          ],
    );
    return [...doubted, ...problems, ...program.hints.map((hint): Problem => ({ severity: 'info', ...hint }))];
  }, [program, readError, start, failure, signatures, claims]);
}
