// What a student can do beside answering, with its keys.
import type { PracticeRequest } from '../../practice/tutor/tutor.ts';
import { commandMaker, VIEWING, VIEWS, type PageControls } from '../commands.ts';

export interface PracticeControls extends PageControls {
  readonly ask: (request: PracticeRequest) => void;
  readonly focusMove: () => void;
  readonly leave: () => void;
}

const command = commandMaker(({ ask }: PracticeControls, request: PracticeRequest) => ask(request));

export const MOVES = {
  answer: command('m', 'Answer', 'Go to the answer. Escape comes back', ({ focusMove }) =>
    focusMove(),
  ),
  refute: command('x', 'Cannot hold', 'Say that the selected premise cannot hold', {
    do: 'refute',
  }),
  hint: command('h', 'Hint', 'Get a hint. The third is the step itself', { do: 'hint' }),
  undo: command('z', 'Undo', 'Take back the last move', { do: 'undo' }),
  clear: command('c', 'Clear step', 'Take back all moves at the selected line and above it', {
    do: 'clear',
  }),
  next: command('n', 'Next goal', 'Leave this line for later', { do: 'next goal' }),
};

export const PRACTICE_PAGE = {
  ...VIEWS,
  share: command('l', 'Share', 'Make a link to the exercise or to your attempt', ({ open }) =>
    open('share'),
  ),
  export: command('t', 'Export', 'Export a worksheet or its solution', ({ open }) =>
    open('export'),
  ),
  leave: command('q', 'Leave', 'Stop practising, and see the checker’s derivation', ({ leave }) =>
    leave(),
  ),
  keys: VIEWING.keys,
};
