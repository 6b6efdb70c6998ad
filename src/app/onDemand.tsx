import { lazy, Suspense, type ComponentType } from 'react';
import { Missing } from './Missing.tsx';

/** A part of the page that loads when it is first shown. `Instead` stands for it if that fails. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Instead: ComponentType<NoInfer<Props>> = Missing,
): ComponentType<Props> {
  const Part = lazy(async () => ({ default: await load().catch(() => Instead) }));
  return function OnDemand(props) {
    return (
      <Suspense>
        <Part {...props} />
      </Suspense>
    );
  };
}
