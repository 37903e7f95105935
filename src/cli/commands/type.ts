// `type`: the principal type, or its derivation.

import { finish, LIMITS } from '../../core/support/index.ts';
import { isExtended } from '../../core/syntax/index.ts';
import {
  assumptionsOf,
  brokenSignatures,
  EXCEPTIONS,
  infer,
  type Judgement,
  type Typing,
} from '../../core/typing/index.ts';
import { DERIVATION_PACKAGES, DOCUMENT_END, derivationLatexBody, documentStart } from '../../export/index.ts';
import { TOO_LARGE_TO_TYPE, typeErrorText, typeOf } from '../../teaching/index.ts';
import { printType, TYPE_LIMIT_MESSAGE, typePrinter } from '../../text/index.ts';
import { type Command, fail, type Job, type Limit } from '../command.ts';
import { writeJsonLine } from '../json.ts';
import { write } from '../output.ts';
import { writeHeading, writeSentences } from '../people.ts';

const ASSUMPTION_LENGTH = 400;

function answerAsJson({ term, definitions, call }: Job): Limit {
  const { type, error } = typeOf(term, { definitions, whatIf: call.whatIf });
  writeJsonLine(type ? { type: printType(type, { style: 'plain' }) } : { type, error });
  if (!type) fail();
  return error === TYPE_LIMIT_MESSAGE || error === TOO_LARGE_TO_TYPE ? error : null;
}

function writeForPeople({ term, span, definitions, input }: Job, { derivation, failure }: Typing): void {
  if (failure) {
    writeSentences(`No type, at ${input.place((failure.place.span ?? span).from)}:`);
    writeSentences(typeErrorText(term, failure, definitions));
    return;
  }
  const print = typePrinter();
  write(`  : ${print(derivation.type)}\n`);
  for (const { space, name, type } of assumptionsOf(derivation.context)) {
    const isRaised = space === 'continuation' && name === EXCEPTIONS && isExtended(definitions);
    const what = isRaised
      ? 'with exceptions of type'
      : `assuming ${space === 'variable' ? '' : 'the continuation '}${name} :`;
    write(`  ${what} ${print(type, ASSUMPTION_LENGTH)}\n`);
  }
}

/** A term that is just a name would otherwise have a derivation of one line. */
const isNameAtRoot = ({ path, term }: Judgement): boolean => path === '' && Boolean(term.origin?.definition);

export const command: Command = {
  document: { start: documentStart(DERIVATION_PACKAGES), end: DOCUMENT_END },

  checkProgram(input, { settings }) {
    const { definitions, terms } = input.program;
    const whatIf = settings.whatIf ?? { anyCatch: terms.some((term) => term.settings.whatIf?.anyCatch) };
    for (const { term, failure } of finish(brokenSignatures(definitions, whatIf))) {
      fail();
      input.remark(failure.place.span ?? { from: 0, to: 0 }, typeErrorText(term, failure, definitions));
    }
  },

  answer(job) {
    const { term, caption, definitions } = job;
    const { output, whatIf } = job.call;
    if (output === 'json') return answerAsJson(job);
    if (output === 'people') writeHeading(job);
    const typing = finish(infer(term, { whatIf }));
    if (typing === null) return TOO_LARGE_TO_TYPE;
    const isTooLarge = !typing.failure && typing.derivation.type.size > LIMITS.typeNodes;
    if (typing.failure) fail();
    if (output === 'latex')
      write(
        derivationLatexBody(typing, {
          definitions,
          caption,
          whatIf,
          isOpen: isNameAtRoot,
          isProof: job.call.view === 'proof',
        }),
      );
    else if (isTooLarge) writeSentences('The type is too large to show.');
    else writeForPeople(job, typing);
    return isTooLarge ? TYPE_LIMIT_MESSAGE : null;
  },
};
