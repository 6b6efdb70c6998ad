// The state that the editor of the rules shares with the sheet, the card and the notice.
import { createContext, use, useState } from 'react';
import type { WorkspaceControls } from '../work/useWorkspace.ts';

/** A rule or a line. With neither, it is the first edit. */
export interface Target {
  readonly key?: string;
  readonly line?: number;
}

export interface RulesEditingState {
  readonly program: WorkspaceControls;
  readonly isOpen: boolean;
  /** Where the editor was last sent. Each request is a new object. */
  readonly target: (Target & { readonly language: string }) | undefined;
  readonly cursorLine: number;
  readonly open: (target?: Target) => void;
  readonly close: () => void;
  readonly setCursorLine: (line: number) => void;
}

/** Nothing while presenting or embedded, where the rules cannot be edited. */
export const RulesEditing = createContext<RulesEditingState | undefined>(undefined);

/** For the parts that are only drawn where the rules can be edited. */
export function useEditing(): RulesEditingState {
  return use(RulesEditing) as RulesEditingState;
}

export function useRulesEditing(program: WorkspaceControls, onOpen: () => void): RulesEditingState {
  const [target, setTarget] = useState<RulesEditingState['target']>();
  const [cursorLine, setCursorLine] = useState(1);
  const { language } = program.workspace;
  const open = (wanted?: Target): void => {
    setTarget({ ...(wanted ?? (target && { line: cursorLine })), language });
    onOpen();
  };
  const close = (): void => setTarget(undefined);
  return { program, isOpen: target !== undefined, target, cursorLine, setCursorLine, open, close };
}
