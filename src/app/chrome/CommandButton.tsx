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
