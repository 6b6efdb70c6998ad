// The program on the page and what the user can do to it, as a pure reducer.
import type { SourceFile } from '../../base/span.ts';
import type { Settings } from '../../notation/rulebook.ts';
import type { Exercise } from '../../storage/exercise.ts';
import type { LinkContents } from '../../storage/link.ts';
import { ledBy } from './files.ts';

export interface Loaded extends LinkContents {
  /** The reader typed it, changed it or opened it from a file, so it is theirs to keep. */
  readonly isOwn?: boolean;
  /** The example or experiment whose files these still are. Its comments say how it ends. */
  readonly original?: LinkContents;
}

/** Loading another program, as opposed to editing this one, changes `serial`. */
export interface Workspace extends Loaded {
  readonly serial: number;
}

export type WorkspaceAction =
  | { readonly do: 'load'; readonly program: Loaded }
  /** `untitled` is the name that an example takes once it is typed in. */
  | { readonly do: 'type'; readonly file: SourceFile; readonly untitled: string }
  | { readonly do: 'rename'; readonly index: number; readonly name: string }
  /** Makes another of the open files the program. */
  | { readonly do: 'lead with'; readonly index: number }
  /** Nothing stands for the language's own. */
  | { readonly do: 'set rules'; readonly rules: string | undefined }
  | { readonly do: 'set options'; readonly options: Settings }
  /** Nothing ends the exercise. */
  | { readonly do: 'practise'; readonly exercise: Exercise | undefined };

export function afterAction(workspace: Workspace, action: WorkspaceAction): Workspace {
  // A link's place and exercise belong to the very text and options that they came with.
  const present = { ...workspace, moment: undefined, exercise: undefined, file: undefined };
  const { files, original, serial } = present;
  const own = { ...present, isOwn: true };
  switch (action.do) {
    case 'load':
      return { ...action.program, serial: serial + 1 };
    case 'type': {
      const typed = files.map((file) => (file.name === action.file.name ? action.file : file));
      return {
        ...own,
        original: undefined,
        files: original ? named(typed, 0, action.untitled) : typed,
      };
    }
    case 'rename':
      return { ...own, original: undefined, files: named(files, action.index, action.name) };
    case 'lead with': {
      const main = files[action.index];
      return main ? { ...ledBy(present, main), isOwn: true, serial: serial + 1 } : workspace;
    }
    case 'set rules':
      return { ...own, rules: action.rules };
    case 'set options':
      return { ...own, options: { ...present.options, ...action.options } };
    case 'practise':
      return { ...present, exercise: action.exercise };
  }
}

function named(files: readonly SourceFile[], index: number, name: string): SourceFile[] {
  return files.map((file, at) => (at === index ? { name, text: file.text } : file));
}
