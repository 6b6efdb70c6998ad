// What a line of a rule says, as read against the declared forms and before any analysis.
import { lowered } from '../../../base/subscripts.ts';
import type { Form } from '../../syntax.ts';
import type { RuleToken } from '../lines/tokens.ts';
import type { MetavariableName } from '../names.ts';

export interface FormPhrase {
  readonly kind: 'form';
  readonly form: Form;
  readonly args: readonly Phrase[];
  /** Its literal tokens, which take the form's style when the rule is printed. */
  readonly tokens: readonly RuleToken[];
}

export type Phrase =
  | FormPhrase
  | { readonly kind: 'name'; readonly name: MetavariableName }
  | { readonly kind: 'constant'; readonly name: string }
  | { readonly kind: 'atom'; readonly label: string; readonly text: string }
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'list'; readonly items: readonly Phrase[] }
  /** In a list: a whole sequence, and `exp₁,..,expᵢ`. */
  | { readonly kind: 'whole'; readonly phrase: Phrase }
  | { readonly kind: 'dots'; readonly first: Phrase; readonly last: Phrase };

export type PremisePhrase =
  | FormPhrase
  | { readonly kind: 'dots'; readonly first: FormPhrase; readonly last: FormPhrase }
  | { readonly kind: 'loop'; readonly index: string; readonly body: readonly PremisePhrase[] }
  | {
      readonly kind: 'forall';
      readonly variable: MetavariableName;
      readonly range: Phrase;
      readonly body: readonly PremisePhrase[];
    }
  | {
      readonly kind: 'guarded';
      readonly guards: readonly FormPhrase[];
      readonly body: readonly PremisePhrase[];
    }
  | { readonly kind: 'either'; readonly sides: readonly [FormPhrase, FormPhrase] };

export type AnyPhrase = Phrase | PremisePhrase;

export function partsOf(phrase: AnyPhrase): readonly AnyPhrase[] {
  switch (phrase.kind) {
    case 'form':
      return phrase.args;
    case 'list':
      return phrase.items;
    case 'whole':
      return [phrase.phrase];
    case 'dots':
      return [phrase.first, phrase.last];
    case 'loop':
      return phrase.body;
    case 'forall':
      return [phrase.range, ...phrase.body];
    case 'guarded':
      return [...phrase.guards, ...phrase.body];
    case 'either':
      return phrase.sides;
    default:
      return [];
  }
}

export function phrasesIn(phrase: AnyPhrase): AnyPhrase[] {
  return [phrase, ...partsOf(phrase).flatMap(phrasesIn)];
}

export function namesIn(phrase: AnyPhrase): MetavariableName[] {
  return phrasesIn(phrase).flatMap((part) => (part.kind === 'name' ? part.name : []));
}

/** The names that no list encloses. Those with an index make the phrase itself repeat. */
export function looseNames(phrase: AnyPhrase): MetavariableName[] {
  if (phrase.kind === 'name') return [phrase.name];
  return phrase.kind === 'list' ? [] : partsOf(phrase).flatMap(looseNames);
}

/** Equal for phrases that say the same. With `firstOf`, that index is read as 1. */
export function keyOf(phrase: AnyPhrase, firstOf?: string): string {
  if (phrase.kind === 'name') {
    const { text, stem, index, previous } = phrase.name;
    return index !== undefined && index === firstOf ? stem + lowered(previous ? '0' : '1') : text;
  }
  if (phrase.kind === 'constant') return phrase.name;
  if (phrase.kind === 'atom') return `${phrase.label}"${phrase.text}"`;
  const head = phrase.kind === 'form' ? phrase.form.label : phrase.kind;
  const parts = partsOf(phrase).map((part) => keyOf(part, firstOf));
  return `${head}(${parts.join(' ')})`;
}
