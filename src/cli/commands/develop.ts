// `develop`: the complete development.

import { develop } from '../../core/confluence/development.ts';
import { SIZE_LIMIT_MESSAGE, SizeLimitError } from '../../core/limits.ts';
import type { Term } from '../../core/syntax/term.ts';
import type { Command, Job } from '../command.ts';
import { jsonTerm, writeJsonLine } from '../json.ts';
import { writeHeading, writeSentences, writeTerm } from '../people.ts';

function developIfSmall({ term, call }: Job): Term | null {
  try {
    return develop(term, call.whatIf);
  } catch (error) {
    if (error instanceof SizeLimitError) return null;
    throw error;
  }
}

export const command: Command = {
  answer(job) {
    const development = developIfSmall(job);
    if (job.call.output === 'json') writeJsonLine({ development: jsonTerm(development, job) });
    else {
      writeHeading(job);
      if (development) writeTerm('⇒', development, job);
      else writeSentences('The development is too large.');
    }
    return development ? null : SIZE_LIMIT_MESSAGE;
  },
};
