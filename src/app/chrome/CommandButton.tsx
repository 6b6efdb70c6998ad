import type { ComponentProps, ReactNode } from 'react';
import { hintFor, type Command } from '../commands.ts';

type Props<Target> = { command: Command<Target>; controls: Target } & Omit<
  ComponentProps<'button'>,
  'command'
>;

export function CommandButton<Target>({
  command,
  controls,
  children,
  ...rest
}: Props<Target>): ReactNode {
  return (
    <button type="button" title={hintFor(command)} onClick={() => command.run(controls)} {...rest}>
      {children ?? command.label}
    </button>
  );
}

export function KeysButton<Target>({ command, controls }: Props<Target>): ReactNode {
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
