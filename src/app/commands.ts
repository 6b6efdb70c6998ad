// Every action and its key. The buttons, the keyboard and the list under ? all read this table.
import type { ViewAction } from '../view/navigation/actions.ts';
import { useWindowEvent } from './hooks/useWindowEvent.ts';

export type View = 'tree' | 'outline' | 'rules';

export type DialogName = 'keys' | 'rename' | 'earlier' | 'share' | 'export';

/** What the pages for reading and for practice can both do. */
export interface PageControls {
  readonly setView: (view: View) => void;
  readonly open: (dialog: DialogName) => void;
}

/** What a reader's commands act on. */
export interface Controls extends PageControls {
  readonly act: (action: ViewAction) => void;
  readonly zoom: (factor: number | undefined) => void;
  readonly togglePlay: () => void;
  readonly runToCursor: () => void;
  readonly editCode: () => void;
  readonly editRules: () => void;
  readonly startNew: () => void;
  readonly saveFile: () => void;
  readonly practise: () => void;
  readonly present: () => void;
}

export interface Command<Target = Controls> {
  /** As `KeyboardEvent.key` gives it. */
  readonly key: string;
  readonly label: string;
  readonly description: string;
  readonly run: (controls: Target) => void;
}

/** Makes commands whose effect is a function of the controls, or else a message to `send`. */
export function commandMaker<Target, Message extends object>(
  send: (controls: Target, message: Message) => void,
): (
  key: string,
  label: string,
  description: string,
  effect: Message | Command<Target>['run'],
) => Command<Target> {
  return (key, label, description, effect) => ({
    key,
    label,
    description,
    run: typeof effect === 'function' ? effect : (controls) => send(controls, effect),
  });
}

const command = commandMaker(({ act }: Controls, action: ViewAction) => act(action));

export const READING = {
  previous: command('[', 'Previous phrase', 'Go to the statement or declaration before', {
    do: 'previous phrase',
  }),
  next: command(']', 'Next phrase', 'Go to the next statement or declaration', {
    do: 'next phrase',
  }),
  whole: command('z', 'Whole program', 'Show the whole program’s derivation', {
    do: 'whole program',
  }),
  form: command('j', 'Full form', 'Write judgements in full, or briefly', { do: 'change form' }),
  unfoldAll: command('a', 'Unfold all', 'Unfold everything', { do: 'unfold all' }),
  unfoldBelow: command('*', 'Unfold below', 'Unfold all of the selected judgement', {
    do: 'unfold below',
  }),
  foldOthers: command('o', 'Fold others', 'Fold all but the selected judgement', {
    do: 'fold others',
  }),
  focus: command('f', 'Focus', 'Make the selected judgement the root', { do: 'focus' }),
  unfocus: command('u', 'Widen', 'Go one rule back towards the root', { do: 'unfocus' }),
  nextError: command('e', 'Next error', 'Go to the next error', { do: 'next error' }),
  flatten: command('c', 'Flat lists', 'Draw rules that only walk a list flat, or nested', {
    do: 'flatten',
  }),
};

export const STEPPING = {
  start: command('s', 'Start', 'Go to the first goal', { do: 'step', to: 'start' }),
  back: command('b', 'Back', 'Take back one step', { do: 'step', to: 'back' }),
  step: command('n', 'Step', 'Make the next step, or go on to the next phrase', {
    do: 'step',
    to: 'next',
  }),
  over: command('v', 'Over', 'Finish the goal in hand', { do: 'step', to: 'over' }),
  out: command('x', 'Out', 'Finish the rule that asked for it', { do: 'step', to: 'out' }),
  play: command('p', 'Play', 'Play or pause', ({ togglePlay }) => togglePlay()),
  cursor: command('g', 'To cursor', 'Run to the cursor in the code', ({ runToCursor }) =>
    runToCursor(),
  ),
  error: command('r', 'To error', 'Run to the next error', { do: 'step', to: 'error' }),
  grain: command('k', 'Every move', 'Stop at every move of the checker, or pass bookkeeping', {
    do: 'change grain',
  }),
  finish: command('q', 'Finish', 'Stop stepping. Escape does that too', { do: 'finish' }),
};

const pageCommand = commandMaker(({ setView }: PageControls, { view }: { view: View }) =>
  setView(view),
);

export const VIEWS = {
  tree: pageCommand('1', 'Tree', 'Show the tree', { view: 'tree' }),
  outline: pageCommand('2', 'Outline', 'Show the outline', { view: 'outline' }),
  rules: pageCommand('3', 'Rules', 'Show the rule sheet', { view: 'rules' }),
};

export const VIEWING = {
  ...VIEWS,
  zoomIn: command('+', 'Zoom in', 'Zoom in', ({ zoom }) => zoom(1.25)),
  zoomOut: command('-', 'Zoom out', 'Zoom out', ({ zoom }) => zoom(0.8)),
  zoomReset: command('0', 'Reading size', 'Go back to reading size', ({ zoom }) => zoom(undefined)),
  code: command('i', 'Code', 'Go to the code. Escape comes back', ({ editCode }) => editCode()),
  edit: command('w', 'Edit', 'Edit the rules, and see what follows', ({ editRules }) =>
    editRules(),
  ),
  keys: pageCommand('?', 'Keys and display', 'List these keys', ({ open }) => open('keys')),
};

export const FILE_COMMANDS = {
  new: command('N', 'New', 'Start an empty program. This one stays under Earlier', ({ startNew }) =>
    startNew(),
  ),
  rename: command('R', 'Rename', 'Rename the file on show', ({ open }) => open('rename')),
  save: command('d', 'Save', 'Save the program as a file', ({ saveFile }) => saveFile()),
  earlier: command('h', 'Earlier', 'Bring back an earlier text', ({ open }) => open('earlier')),
  share: command('l', 'Share', 'Make a link to this moment', ({ open }) => open('share')),
  export: command('t', 'Export', 'Export or print what is on show', ({ open }) => open('export')),
  practise: command(
    'y',
    'Practise',
    'Derive the program yourself, or the judgement that you have selected',
    ({ practise }) => practise(),
  ),
  present: command('m', 'Present', 'Present in full screen', ({ present }) => present()),
};

export const WHILE_STEPPING = { leave: { ...STEPPING.finish, key: 'Escape' } };

export const COMMANDS = [READING, STEPPING, VIEWING, FILE_COMMANDS];

/** A key is held that the browser's own shortcuts use. */
export function isShortcut(event: Pick<KeyboardEvent, 'ctrlKey' | 'metaKey' | 'altKey'>): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}

function isTyping({ target }: KeyboardEvent): boolean {
  const fields = '[contenteditable=true], input:is([type=search], [type=text]), select, dialog';
  return target instanceof Element && target.closest(fields) !== null;
}

export function useKeys<Target>(
  tables: readonly Readonly<Record<string, Command<Target>>>[],
  controls: Target,
): void {
  useWindowEvent('keydown', (event) => {
    // Caps Lock must not turn Step into New.
    const pressed =
      event.shiftKey || !/^[A-Z]$/.test(event.key) ? event.key : event.key.toLowerCase();
    const command = tables
      .flatMap((table) => Object.values(table))
      .find(({ key }) => key === pressed);
    if (!command || isShortcut(event) || isTyping(event)) return;
    event.preventDefault();
    command.run(controls);
  });
}

export function hintFor({ description, key }: Pick<Command, 'description' | 'key'>): string {
  return `${description} (${key})`;
}
