// Every action and its key. The buttons, the keyboard and the list under ? all read this table.
import type { Action } from '../view/session.ts';

export type View = 'tree' | 'outline' | 'rules';

/** What commands act on. */
export interface Controls {
  readonly act: (action: Action) => void;
  readonly setView: (view: View) => void;
  readonly zoom: (factor: number | undefined) => void;
  readonly togglePlay: () => void;
  readonly runToCursor: () => void;
  readonly editCode: () => void;
  readonly showKeys: () => void;
}

export interface Command {
  /** As `KeyboardEvent.key` gives it. */
  readonly key: string;
  readonly label: string;
  readonly description: string;
  readonly run: (controls: Controls) => void;
}

function command(
  key: string,
  label: string,
  description: string,
  effect: Action | Command['run'],
): Command {
  return {
    key,
    label,
    description,
    run: typeof effect === 'function' ? effect : ({ act }) => act(effect),
  };
}

export const READING = {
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
  back: command('b', 'Back', 'Take back one move', { do: 'step', to: 'back' }),
  step: command('n', 'Step', 'Make the checker’s next move', { do: 'step', to: 'next' }),
  over: command('v', 'Over', 'Finish the goal in hand', { do: 'step', to: 'over' }),
  out: command('x', 'Out', 'Finish the rule that asked for it', { do: 'step', to: 'out' }),
  play: command('p', 'Play', 'Play or pause', ({ togglePlay }) => togglePlay()),
  cursor: command('g', 'To cursor', 'Run to the cursor in the code', ({ runToCursor }) =>
    runToCursor(),
  ),
  error: command('r', 'To error', 'Run to the next error', { do: 'step', to: 'error' }),
  finish: command('q', 'Finish', 'Show the whole derivation again', { do: 'step', to: 'finish' }),
};

export const VIEWING = {
  tree: command('1', 'Tree', 'Show the tree', ({ setView }) => setView('tree')),
  outline: command('2', 'Outline', 'Show the outline', ({ setView }) => setView('outline')),
  rules: command('3', 'Rules', 'Show the rule sheet', ({ setView }) => setView('rules')),
  zoomIn: command('+', 'Zoom in', 'Zoom in', ({ zoom }) => zoom(1.25)),
  zoomOut: command('-', 'Zoom out', 'Zoom out', ({ zoom }) => zoom(0.8)),
  zoomReset: command('0', 'Reading size', 'Go back to reading size', ({ zoom }) => zoom(undefined)),
  code: command('i', 'Code', 'Go to the code. Escape comes back', ({ editCode }) => editCode()),
  keys: command('?', 'Keys and display', 'List these keys', ({ showKeys }) => showKeys()),
};

const BY_KEY = new Map(
  [READING, STEPPING, VIEWING].flatMap(Object.values<Command>).map((each) => [each.key, each]),
);

/** Nothing while the reader is typing, or holds a key that the browser's own shortcuts use. */
export function commandFor({
  key,
  target,
  ctrlKey,
  metaKey,
  altKey,
}: KeyboardEvent): Command | undefined {
  const isTyping =
    target instanceof Element &&
    target.closest('[contenteditable], input[type=search], select, dialog');
  return isTyping || ctrlKey || metaKey || altKey ? undefined : BY_KEY.get(key);
}

export function hintFor({ description, key }: Command): string {
  return `${description} (${key})`;
}
