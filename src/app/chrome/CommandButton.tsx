import type { ComponentProps, ReactNode } from 'react';
import { hintFor, type Command } from '../commands.ts';

type CommandButtonProps<Target> = { command: Command<Target>; controls: Target } & Omit<
  ComponentProps<'button'>,
  'command'
>;

export function CommandButton<Target>({
  command,
  controls,
  children,
  ...rest
}: CommandButtonProps<Target>): ReactNode {
  return (
    <button type="button" title={hintFor(command)} onClick={() => command.run(controls)} {...rest}>
      {children ?? command.label}
    </button>
  );
}

export function KeysButton<Target>({ command, controls }: CommandButtonProps<Target>): ReactNode {
  return (
    <CommandButton
      command={command}
      controls={controls}
      className="round"
      aria-label={command.label}
    >
      ?
    </CommandButton>
  );
}
