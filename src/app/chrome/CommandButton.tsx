import type { ComponentProps, ReactNode } from 'react';
import { hintFor, type Command, type Controls } from '../commands.ts';

type Props = { command: Command; controls: Controls } & Omit<ComponentProps<'button'>, 'command'>;

export function CommandButton({ command, controls, children, ...rest }: Props): ReactNode {
  return (
    <button type="button" title={hintFor(command)} onClick={() => command.run(controls)} {...rest}>
      {children ?? command.label}
    </button>
  );
}
