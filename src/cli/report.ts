// Applying a command to every term of a program.

import { PAPER, rulesOf } from '../core/reduction/index.ts';
import { calculusNotice } from '../export/index.ts';
import { paceOf, stepsOverAt } from '../state/pace.ts';
import type { Slide } from '../state/session.ts';
import type { Settings } from '../text/index.ts';
import type { CommandCall, CommandName } from './call.ts';
import { type Command, fail } from './command.ts';
import { command as check } from './commands/check.ts';
import { command as develop } from './commands/develop.ts';
import { command as graph } from './commands/graph.ts';
import { command as link } from './commands/link.ts';
import { command as reducts } from './commands/reducts.ts';
import { command as run } from './commands/run.ts';
import { command as type } from './commands/type.ts';
import { Input } from './input.ts';
import { markAll } from './mark.ts';
import { flush, warn, write } from './output.ts';

const COMMANDS: Record<CommandName, Command> = { run, reducts, type, develop, graph, check, link };

const DEFAULTS = { strategy: 'value', whatIf: PAPER } as const;

/** What a link has chosen for a term, against its text. */
const chosenIn = (slide: Slide | undefined): Settings =>
  slide ? { strategy: slide.strategy, whatIf: slide.whatIf, view: slide.view } : {};

export async function report(call: CommandCall): Promise<void> {
  const input = await Input.open(call.file);
  if (call.answers.length > 0) return markAll(input, call);
  input.requireTerm();
  const { terms, definitions, hints } = input.program;
  const command = COMMANDS[call.command];
  const { output } = call;
  const document = output === 'latex' || output === 'dot' ? command.document : undefined;

  const stepsOver = input.session?.over.size ? stepsOverAt(paceOf(definitions, input.session.over)) : undefined;
  const calls = terms
    .map(({ settings }, index) => ({
      ...call,
      ...DEFAULTS,
      ...settings,
      ...chosenIn(input.session?.slides.get(index)),
      ...call.settings,
      stepsOver,
    }))
    .map((it) => ({ ...it, whatIf: rulesOf(it) }));
  for (const notice of new Set(calls.map(({ whatIf }) => calculusNotice(whatIf, input.program.definitions))))
    if (output === 'people' && notice) warn(notice);
  for (const { span, message } of hints) input.remark(span, `hint: ${message}`);
  command.checkProgram?.(input, call);

  write(document?.start ?? '');
  for (const [index, item] of terms.entries()) {
    if (
      index > 0 &&
      output !== 'json' &&
      output !== 'lc' &&
      call.command !== 'link' &&
      (call.command !== 'check' || item.claims.length > 0)
    )
      write('\n');
    const limit = await command.answer({ ...item, index, call: calls[index], input, definitions });
    if (limit !== null) {
      fail();
      input.remark(item.span, limit);
    }
    flush();
  }
  write(document?.end ?? '');
}
