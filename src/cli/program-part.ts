// `run --format lc`: the program itself, with each term's reduction written out in its place.

import { rulesOf, writeWhatIf } from '../core/reduction/index.ts';
import { type Trace, writtenReduction } from '../export/index.ts';
import { wholeLine } from '../state/set-up.ts';
import { endOfTerm, isPreparing, withEdits } from '../text/index.ts';
import type { Job } from './command.ts';

/** From the end of the term before to the end of this one, or for the last term to the end of the text. */
export function programPart({ input: { program }, index, settings, call }: Job, trace: Trace): string {
  const { source } = program;
  const [item, from] = [program.terms[index], index === 0 ? 0 : endOfTerm(program.terms[index - 1])];
  // These count the lines of the reduction that is replaced.
  const dropped = item.above.lines.filter(isPreparing).map((line) => ({ ...wholeLine(source, line), insert: '' }));
  const before = withEdits(source.slice(0, item.start), dropped)
    .slice(from)
    .replace(/[ \t]*$/, '');
  const indent = /[ \t]*/.exec(source.slice(source.lastIndexOf('\n', item.start) + 1, item.start))?.[0] ?? '';
  const [wanted, written] = [call.whatIf, rulesOf(settings)].map(writeWhatIf);
  return [
    before === '' || /[\r\n]$/.test(before) ? before : `${before}\n`,
    wanted === written ? '' : `@what-if ${wanted}\n`,
    writtenReduction(trace).trimEnd().replace(/^/gm, indent),
    index === program.terms.length - 1 ? `${source.slice(endOfTerm(item)).trimEnd()}\n` : '',
  ].join('');
}
