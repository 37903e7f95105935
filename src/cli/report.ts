// Applying a command to every term of a program.

import { PAPER } from '../core/reduction/what-if.ts';
import { calculusNotice } from '../export/calculus-notice.ts';
import type { CommandCall, CommandName } from './call.ts';
import { type Command, fail } from './command.ts';
import { Input } from './input.ts';
import { flush, warn, write } from './output.ts';

const COMMANDS: Record<CommandName, () => Promise<{ command: Command }>> = {
  run: () => import('./commands/run.ts'),
  reducts: () => import('./commands/reducts.ts'),
  type: () => import('./commands/type.ts'),
  develop: () => import('./commands/develop.ts'),
  graph: () => import('./commands/graph.ts'),
  link: () => import('./commands/link.ts'),
};

const DEFAULTS = { strategy: 'value', whatIf: PAPER } as const;

export async function report(call: CommandCall): Promise<void> {
  const input = new Input(call.file);
  const { terms, definitions, hints } = input.program;
  const { command } = await COMMANDS[call.command]();
  const { output } = call;
  const document = output === 'latex' || output === 'dot' ? command.document : undefined;

  const calls = terms.map(({ settings }) => ({ ...call, ...DEFAULTS, ...settings, ...call.settings }));
  for (const notice of new Set(calls.map(({ whatIf }) => calculusNotice(whatIf, input.program.definitions))))
    if (output === 'people' && notice) warn(notice);
  for (const { span, message } of hints) input.remark(span, `hint: ${message}`);
  command.checkProgram?.(input, call);

  write(document?.start ?? '');
  for (const [index, item] of terms.entries()) {
    if (index > 0 && output !== 'json' && call.command !== 'link') write('\n');
    const limit = await command.answer({ ...item, index, call: calls[index], input, definitions });
    if (limit !== null) {
      fail();
      input.remark(item.span, limit);
    }
    flush();
  }
  write(document?.end ?? '');
}
