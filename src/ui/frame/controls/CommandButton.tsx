import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { MenuItem } from '../../shared/Menu.tsx';
import { useApp } from '../use-app.ts';
import { type Command, isEnabled, keyName, perform } from './commands.ts';

/** With children, they are what is seen and the command's label is what is heard. */
export function CommandButton({
  command,
  children,
  ...rest
}: { command: Command } & ButtonHTMLAttributes<HTMLButtonElement>): ReactNode {
  const enabled = useApp((state) => isEnabled(command, state));
  return (
    // Not `disabled`, which would drop the keyboard focus at the last step.
    <button
      type="button"
      aria-disabled={!enabled}
      aria-label={children ? command.label : undefined}
      title={`${command.help} (${keyName(command.keys[0])})`}
      onClick={() => perform(command)}
      {...rest}
    >
      {children ?? command.label}
    </button>
  );
}

export function CommandItem({ command }: { command: Command }): ReactNode {
  const enabled = useApp((state) => isEnabled(command, state));
  return (
    <MenuItem disabled={!enabled} onChoose={() => perform(command)}>
      {command.label}{' '}
      <span className="shortcut" aria-hidden="true">
        {keyName(command.keys[0])}
      </span>
    </MenuItem>
  );
}
