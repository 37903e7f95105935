// `develop`: the complete development.

import { develop } from '../../core/confluence/index.ts';
import { sizeLimitMessage, unlessTooLarge } from '../../core/support/index.ts';
import { isExtended } from '../../core/syntax/index.ts';
import type { Command } from '../command.ts';
import { jsonTerm, writeJsonLine } from '../json.ts';
import { writeHeading, writeSentences, writeTerm } from '../people.ts';

export const command: Command = {
  answer(job) {
    const development = unlessTooLarge(() => develop(job.term, job.call.whatIf));
    if (job.call.output === 'json') writeJsonLine({ development: jsonTerm(development, job) });
    else {
      writeHeading(job);
      if (development) writeTerm('⇒', development, job);
      else writeSentences('The development is too large.');
    }
    return development ? null : sizeLimitMessage(isExtended(job.definitions));
  },
};
