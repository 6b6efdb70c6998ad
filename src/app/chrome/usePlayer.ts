import { useEffect, useState } from 'react';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { Scene } from '../../view/scene.ts';

/** At normal speed, about the time that it takes to read a step's sentence. */
const PAUSE_MS = 1400;

export interface Player {
  readonly isPlaying: boolean;
  readonly speed: number;
  readonly setSpeed: (speed: number) => void;
  readonly togglePlay: () => void;
}

export function usePlayer(stepping: Scene['stepping'], act: (action: ViewAction) => void): Player {
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const step = stepping?.position;
  const isAtEnd = !stepping || stepping.position === stepping.count - 1;

  // Reaching the end, finishing and editing all stop the play.
  const [wasAtEnd, setWasAtEnd] = useState(isAtEnd);
  if (isAtEnd !== wasAtEnd) {
    setWasAtEnd(isAtEnd);
    if (isAtEnd) setPlaying(false);
  }

  useEffect(() => {
    if (!isPlaying || isAtEnd) return undefined;
    const timer = setTimeout(() => act({ do: 'step', to: 'next' }), PAUSE_MS / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, isAtEnd, step, speed, act]);

  const togglePlay = (): void => {
    if (isAtEnd) act({ do: 'step', to: 'start' });
    setPlaying((was) => isAtEnd || !was);
  };
  return { isPlaying, speed, setSpeed, togglePlay };
}
