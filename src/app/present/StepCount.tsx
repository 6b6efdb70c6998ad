import type { ReactNode } from 'react';

export function StepCount({ position, count }: { position: number; count: number }): ReactNode {
  return (
    <span className="count">
      {position + 1} / {count}
    </span>
  );
}
