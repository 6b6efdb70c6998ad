import type { ComponentProps, ReactNode } from 'react';
import { hintFor, VIEWING, type Command, type PageControls } from '../commands.ts';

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

export function KeysButton({ controls }: { controls: PageControls }): ReactNode {
  const { keys } = VIEWING;
  return (
    <CommandButton command={keys} controls={controls} className="round" aria-label={keys.label}>
      ?
    </CommandButton>
  );
}
