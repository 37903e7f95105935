// Marking a definition that is written in place of a `?`: it has to meet its signature and the claims that use it.

import { rulesOf } from '../../core/reduction/index.ts';
import type { Task } from '../../core/support/index.ts';
import { BLANK, FREE, isNumeral, nodesReached, subterms, type Term } from '../../core/syntax/index.ts';
import { infer } from '../../core/typing/index.ts';
import type { Blank, ProgramTerm, Script } from '../../text/index.ts';
import { type Checked, checkLine, lineBefore } from '../checking/claims.ts';
import { typeErrorText } from '../explaining/type-of.ts';
import type { FilledIn } from './fill-in.ts';
import { type Marked, right, unfinished, unreadable, wrong } from './marked.ts';
import { blankTestedBy, termsTesting } from './sheet.ts';

/** The first free variable that stands in a definition's own text. */
function freeNameIn(defined: Term): string | undefined {
  const pending = [defined];
  for (let t = pending.pop(); t; t = pending.pop()) {
    if (t.kind === 'variable' && t.index === FREE && (t === defined || !t.origin?.definition)) return t.name;
    if (t === defined || !(t.origin?.definition || isNumeral(t))) pending.push(...subterms(t));
  }
  return undefined;
}

/** The blanks that a filled term or its claims use, also by way of another answer. */
function blanksReached({ blanks }: Script, { term, claims }: ProgramTerm): string[] {
  const reached = nodesReached([term, ...claims.map((it) => it.term)]);
  const names = new Set(Array.from(reached, (t) => t.origin?.definition?.name));
  return blanks.map(({ key }) => key).filter((key) => names.has(key));
}

interface MarkedBlank extends Marked {
  /** For each claim that tests it, in order. Empty if it did not get that far. */
  readonly claims: readonly Checked[];
}

export function* markBlank(sheet: Script, blank: Blank, { script, errors }: FilledIn): Task<MarkedBlank> {
  const early = (marked: Marked): MarkedBlank => ({ ...marked, claims: [] });
  const { definitions, terms } = script;
  const [error, defined] = [errors.get(blank.key), definitions.get(blank.key) as Term];
  if (error) return early(unreadable(error.message));
  const free = freeNameIn(defined);
  if (free === BLANK) return early(unreadable('A `?` is still to be replaced.'));
  if (free) return early(wrong(`\`${free}\` is not defined.`));
  const tests = termsTesting(sheet, blank).map((index) => terms[index]);
  const typing =
    blank.signature && (yield* infer(defined, { whatIf: tests[0]?.settings.whatIf ?? blank.above.settings.whatIf }));
  if (blank.signature && typing === null) return early(wrong('It is too large to type.'));
  if (typing?.failure) return early(wrong(typeErrorText(defined, typing.failure, definitions)));

  // A claim that is borrowed from a later blank says nothing of this one until that is written.
  const awaited = termsTesting(sheet, blank)
    .map((index) => (blankTestedBy(sheet, index) as Blank).key)
    .find((key) => freeNameIn(definitions.get(key) as Term) === BLANK);
  if (awaited)
    return early(unfinished(`It can be checked once you have written \`${awaited}\`, since they share a claim.`));

  const claims: Checked[] = [];
  for (const item of tests) {
    const others = blanksReached(sheet, item).filter((name) => name !== blank.key);
    const also =
      others.length > 0
        ? ` It also uses your ${others.map((name) => `\`${name}\``).join(' and ')}, where the fault may lie.`
        : '';
    for (const [at, line] of item.claims.entries()) {
      const checked = yield* checkLine(lineBefore(item, at), line, {
        definitions,
        whatIf: rulesOf(item.settings),
      });
      claims.push(checked);
      const text = `\`${script.source.slice(item.span.from, line.span.to).replace(/\s+/g, ' ').slice(0, 80)}\``;
      if (checked.verdict === 'unknown')
        return { ...wrong(`${text} could not be confirmed: it may loop.${also}`), claims };
      if (checked.verdict === 'fails') return { ...wrong(`${text} fails. ${checked.reason}${also}`), claims };
    }
  }
  return {
    ...right(
      `It meets ${[blank.signature && 'its signature', claims.length > 0 && 'every claim'].filter(Boolean).join(' and ') || 'all that is asked'}.`,
    ),
    claims,
  };
}
