import './rules-editor.css';

export { ChangeMark, Changes, Summary } from './Changes.tsx';
export { RuleInHand } from './RuleInHand.tsx';
export { RulesEditor } from './RulesEditor.tsx';
