// What is known about the rules in the workspace. Every part of the editor shares one copy.
import { useEffect, useSyncExternalStore } from 'react';
import { loadOwnRules } from '../../../languages/experiments.ts';
import { changesBetween, type RulesChanges } from '../../../notation/edit/changes.ts';
import { useLoaded } from '../../hooks/useLoaded.ts';
import { useEditing } from '../editing.ts';
import { Reviewer, type Review } from './reviewer.ts';

const reviewer = new Reviewer();
let compared: { own: string; rules: string; changes: RulesChanges } | undefined;

/** Each rule on the sheet asks for the same comparison. */
function changesOf(own: string, rules: string): RulesChanges {
  if (compared?.own !== own || compared.rules !== rules)
    compared = { own, rules, changes: changesBetween(own, rules) };
  return compared.changes;
}

export interface Texts {
  readonly own: string;
  /** Those in force, edited or not. */
  readonly rules: string;
  readonly changes: RulesChanges;
}

/** Nothing while they load. After that, `own` is nothing if they could not be loaded. */
export function useOwnRules(language: string): { readonly own?: string } | undefined {
  return useLoaded(language, async () => ({
    own: await loadOwnRules(language).catch(() => undefined),
  }));
}

/** Nothing until the language's own rules have loaded. */
export function useTexts(): Texts | undefined {
  const { language, rules: edited } = useEditing().program.workspace;
  const own = useOwnRules(language)?.own;
  if (own === undefined) return undefined;
  return { own, rules: edited ?? own, changes: changesOf(own, edited ?? own) };
}

export function useReview(texts: Texts | undefined): Review | undefined {
  const { language } = useEditing().program.workspace;
  const rules = texts?.rules;
  useEffect(() => {
    if (rules !== undefined) reviewer.request({ language, rules });
  }, [language, rules]);
  const review = useSyncExternalStore(reviewer.subscribe, reviewer.current);
  return review?.draft.language === language ? review : undefined;
}
