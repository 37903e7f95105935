// `check`: the verdict on each line of a written reduction.

import { checkTerm, ruleLabel, VERDICT_SIGNS } from '../../teaching/index.ts';
import { type Command, fail } from '../command.ts';
import { jsonList, writeJsonLine } from '../json.ts';
import { write } from '../output.ts';
import { brief, writeHeading, writeSentences } from '../people.ts';

export const command: Command = {
  checkProgram({ program }, { output }) {
    if (output === 'people' && program.terms.every(({ claims }) => claims.length === 0))
      write('There is no claim to check. Write one after a term, as in `pred 3 ↠ 2`.\n');
  },

  answer(job) {
    const { claims, input, definitions, call } = job;
    const { verdicts, reasons } = checkTerm(job, { definitions, whatIf: call.whatIf });
    if (verdicts.some((verdict) => verdict !== 'holds')) fail();
    if (call.output === 'json') writeJsonLine({ verdicts: jsonList((add) => verdicts.map(add)) });
    else if (claims.length > 0) writeHeading(job);
    for (const [at, { arrow, rule, term, arrowSpan }] of claims.entries()) {
      if (call.output === 'json') {
        if (reasons[at]) input.remark(arrowSpan, `${verdicts[at]}: ${reasons[at]}`);
        continue;
      }
      write(`${VERDICT_SIGNS[verdicts[at]]} ${arrow}${rule ? ruleLabel(rule) : ''} ${brief(term, job)}\n`);
      if (reasons[at]) writeSentences(`${input.place(arrowSpan.from)}: ${verdicts[at]}: ${reasons[at]}`);
    }
    return null;
  },
};
