import type { ReactNode } from 'react';

export function StepCount({ step, count }: { step: number; count: number }): ReactNode {
  return (
    <span className="count">
      {step + 1} / {count}
    </span>
  );
}
