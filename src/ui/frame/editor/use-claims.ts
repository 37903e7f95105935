// The verdict on each claim of the program, found in slices and remembered from one keystroke to the next.

import { useCallback, useRef, useState } from 'react';
import { rulesOf } from '../../../core/reduction/index.ts';
import { equal, hashOf, type Term } from '../../../core/syntax/index.ts';
import { type Checked, checkLine, lineBefore } from '../../../teaching/index.ts';
import type { Script, WrittenLine } from '../../../text/index.ts';
import { useTask } from '../../shared/use-task.ts';

export interface CheckedClaim extends Checked {
  readonly line: WrittenLine;
}

interface Known {
  readonly from: Term;
  readonly to: Term;
  readonly checked: Checked;
}

const NONE: readonly CheckedClaim[] = [];

/** The claims of a question are left out: a mark on them would be an answer, or be about a `?`. */
export function useClaims(program: Script | null): readonly CheckedClaim[] {
  const known = useRef(new Map<string, Known>());
  const [found, setFound] = useState({ program, claims: NONE });
  const check = useCallback(
    function* () {
      const { terms, definitions, source } = program as Script;
      const claims: CheckedClaim[] = [];
      const kept = new Map<string, Known>();
      for (const item of terms.filter(({ settings, blanks }) => !settings.exercise && blanks.length === 0)) {
        const whatIf = rulesOf(item.settings);
        for (const [at, line] of item.claims.entries()) {
          const from = lineBefore(item, at);
          const text = source.slice((item.claims[at - 1] ?? item).span.from, line.span.to);
          const key = `${hashOf(from)} ${hashOf(line.term)} ${whatIf.anyBeta} ${text}`;
          const earlier = known.current.get(key);
          let checked =
            earlier && equal(earlier.from, from) && equal(earlier.to, line.term) ? earlier.checked : undefined;
          if (checked === undefined) {
            const task = checkLine(from, line, { definitions, whatIf });
            let next = task.next();
            for (let pauses = 0; !next.done; next = task.next()) {
              // A slow claim does not keep back the marks above it.
              if (++pauses === 200) setFound({ program, claims: [...claims] });
              yield claims.length;
            }
            checked = next.value;
            known.current.set(key, { from, to: line.term, checked });
          }
          kept.set(key, { from, to: line.term, checked });
          yield claims.push({ ...checked, line });
        }
      }
      known.current = kept;
      setFound({ program, claims: claims.length > 0 ? claims : NONE });
    },
    [program],
  );
  useTask(program && check);
  return found.program === program ? found.claims : NONE;
}
