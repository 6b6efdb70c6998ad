// Most visits never edit a rule, so all that serves editing loads on demand.
import { lazy, Suspense, use, type ComponentType } from 'react';
import { Missing } from '../Missing.tsx';
import { RulesEditing, type Editing } from './editing.ts';

type Workshop = typeof import('./workshop/index.ts');

function onDemand<Props extends object>(
  pick: (workshop: Workshop) => ComponentType<Props & { editing: Editing }>,
): ComponentType<Props> {
  const Part = lazy<ReturnType<typeof pick>>(() =>
    import('./workshop/index.ts').then(
      (workshop) => ({ default: pick(workshop) }),
      () => ({ default: Missing }),
    ),
  );
  return function OnDemand(props) {
    const editing = use(RulesEditing);
    return <Suspense>{editing && <Part {...props} editing={editing} />}</Suspense>;
  };
}

export const RulesEditor = onDemand<{ onLeave: () => void }>((parts) => parts.RulesEditor);
export const RuleInHand = onDemand<object>((parts) => parts.RuleInHand);
export const Changes = onDemand<object>((parts) => parts.Changes);
export const Summary = onDemand<object>((parts) => parts.Summary);
export const ChangeMark = onDemand<{ ruleKey: string }>((parts) => parts.ChangeMark);
