import { useState } from 'react';
import type { ViewAction } from '../../view/navigation/actions.ts';
import { isShortcut } from '../commands.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';

/** The least sets code, the smallest type in a judgement, at 28 px. */
const SCALES = [1.75, 2, 2.25, 2.5, 3, 3.5];

/** Clickers send the page keys or the arrows, and B or a full stop for their blank button. */
const MOVES: Partial<Record<string, ViewAction>> = {
  ...Object.fromEntries(
    ['PageDown', 'ArrowRight', 'ArrowDown', ' '].map((key) => [key, { do: 'step', to: 'next' }]),
  ),
  ...Object.fromEntries(
    ['PageUp', 'ArrowLeft', 'ArrowUp'].map((key) => [key, { do: 'step', to: 'back' }]),
  ),
  Home: { do: 'step', to: 'start' },
  End: { do: 'step', to: 'end' },
};

export interface Presenter {
  readonly isOn: boolean;
  /** Now or earlier. The tree then takes the keyboard's focus, since the button that had it is gone. */
  readonly hasBegun: boolean;
  readonly isBlank: boolean;
  readonly showsCode: boolean;
  readonly scale: number;
  readonly begin: () => void;
  readonly end: () => void;
  readonly toggleBlank: () => void;
  readonly toggleCode: () => void;
  readonly resize: (by: 1 | -1) => void;
}

export function usePresenter(act: (action: ViewAction) => void): Presenter {
  const [isOn, setOn] = useState<boolean>();
  const [isBlank, setBlank] = useState(false);
  const [showsCode, setShowsCode] = useState(true);
  const [size, setSize] = useState(() => (screen.width >= 1600 ? 1 : 0));

  const begin = (): void => {
    act({ do: 'present' });
    setOn(true);
    // Where full screen is refused or missing, as in a frame, the presentation fills the window.
    if (document.fullscreenEnabled)
      document.documentElement.requestFullscreen().catch(() => undefined);
  };
  const end = (): void => {
    act({ do: 'end presenting' });
    setOn(false);
    setBlank(false);
    if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
  };
  const toggleBlank = (): void => setBlank((was) => !was);
  const toggleCode = (): void => setShowsCode((was) => !was);
  const resize = (by: number): void =>
    setSize((was) => Math.max(0, Math.min(SCALES.length - 1, was + by)));

  const commands: Partial<Record<string, () => void>> = {
    b: toggleBlank,
    '.': toggleBlank,
    i: toggleCode,
    '+': () => resize(1),
    '=': () => resize(1),
    '-': () => resize(-1),
    escape: end,
  };
  const onKey = (event: KeyboardEvent): void => {
    const [move, command] = [MOVES[event.key], commands[event.key.toLowerCase()]];
    if (isShortcut(event) || !(move ?? command) || document.querySelector('dialog')) return;
    event.preventDefault();
    event.stopPropagation();
    // The first click after a blank screen brings the picture back, and does not move on.
    if (move && isBlank) setBlank(false);
    else if (move) act(move);
    else command?.();
  };
  useWindowEvent('keydown', (event) => isOn && onKey(event), { capture: true });
  // Firefox presses a focused button when the space bar comes up.
  useWindowEvent('keyup', (event) => isOn && event.key === ' ' && event.preventDefault());
  useWindowEvent('fullscreenchange', () => isOn && !document.fullscreenElement && end());

  return {
    isOn: isOn === true,
    hasBegun: isOn !== undefined,
    isBlank,
    showsCode,
    scale: SCALES[size] ?? 2,
    begin,
    end,
    toggleBlank,
    toggleCode,
    resize,
  };
}
