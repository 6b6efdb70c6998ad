// Most visits never edit a rule, so all that serves editing loads on demand.
import { use, type ComponentType } from 'react';
import { onDemand } from '../onDemand.tsx';
import { RulesEditing, type RulesEditingState } from './editing.ts';

type Workshop = typeof import('./editor/index.ts');

function fromWorkshop<Props extends object>(
  pick: (workshop: Workshop) => ComponentType<Props & { editing: RulesEditingState }>,
): ComponentType<Props> {
  const Part = onDemand(() => import('./editor/index.ts').then(pick));
  return function WhileEditable(props) {
    const editing = use(RulesEditing);
    return editing && <Part {...props} editing={editing} />;
  };
}

export const RulesEditor = fromWorkshop<{ onLeave: () => void }>((parts) => parts.RulesEditor);
export const RuleInHand = fromWorkshop<object>((parts) => parts.RuleInHand);
export const Changes = fromWorkshop<object>((parts) => parts.Changes);
export const Summary = fromWorkshop<object>((parts) => parts.Summary);
export const ChangeMark = fromWorkshop<{ ruleKey: string }>((parts) => parts.ChangeMark);
