// Most visits never edit a rule, so all that serves editing loads on demand.
import { onDemand } from '../onDemand.tsx';

const editor = (): Promise<typeof import('./editor/index.ts')> => import('./editor/index.ts');

export const RulesEditor = onDemand(async () => (await editor()).RulesEditor);
export const RuleInHand = onDemand(async () => (await editor()).RuleInHand);
export const Changes = onDemand(async () => (await editor()).Changes);
export const Summary = onDemand(async () => (await editor()).Summary);
export const ChangeMark = onDemand(async () => (await editor()).ChangeMark);
