// Works out what belongs to each sort, once all of them are declared.
import { ENVIRONMENT_LABEL } from '../../base/ordered-map.ts';
import { SEQUENCE_LABEL } from '../../kernel/term.ts';
import { sequenceSort, type FormSymbols } from '../read/declarations/forms.ts';
import { requireAtMost } from '../read/limits.ts';
import { RulesError } from '../rulebook.ts';
import type { Form, Sort, Style } from '../syntax.ts';

export interface SortDraft {
  readonly name: string;
  readonly style: Style;
  readonly letter?: string;
  readonly called?: string;
  readonly line: number;
  /** The class of tokens, for a sort of names or literals. */
  token?: string;
  items?: Sort['items'];
  readonly subsorts: string[];
  readonly forms: Form[];
}

export class SortTable {
  private readonly drafts = new Map<string, SortDraft>();

  add(draft: SortDraft): void {
    this.drafts.set(draft.name, draft);
    requireAtMost('sorts in a file', this.drafts.size, draft.line);
  }

  /** Declares a sort such as `exp,..` on first use. */
  get(name: string): SortDraft {
    let draft = this.drafts.get(name);
    if (!draft) {
      const items = sequenceSort(name);
      if (!items) throw new Error(`${name} is not a sort`);
      const { style, line } = this.get(items.sort);
      draft = { name, style, line, items, subsorts: [], forms: [] };
      this.add(draft);
    }
    return draft;
  }

  all(): SortDraft[] {
    return [...this.drafts.values()];
  }

  /** The sort and all those that it includes. */
  within(name: string): SortDraft[] {
    const found = new Set([this.get(name)]);
    for (const draft of found) for (const subsort of draft.subsorts) found.add(this.get(subsort));
    return [...found];
  }

  includes(outer: string, inner: string): boolean {
    return this.within(outer).includes(this.get(inner));
  }

  /** A sort that derives itself with no text in between would give a phrase endless readings. */
  rejectCycles(symbolsOf: (form: Form) => FormSymbols): void {
    const steps = ({ subsorts, items, forms }: SortDraft): string[] => [
      ...subsorts,
      ...(items ? [items.sort] : []),
      ...forms.flatMap((form) => (symbolsOf(form).length === 1 ? form.slots : [])),
    ];
    for (const start of this.all()) {
      const reached = new Set(steps(start));
      for (const name of reached) for (const next of steps(this.get(name))) reached.add(next);
      if (reached.has(start.name)) {
        throw new RulesError(start.line, `The sort ${start.name} is defined as itself.`);
      }
    }
  }

  finish(): Record<string, Sort> {
    const entries = this.all().map(({ name, style, letter, items, called }): [string, Sort] => {
      const labels = [...new Set(this.within(name).flatMap(ownLabels))];
      return [name, { name, style, labels, items, letter, called }];
    });
    return Object.fromEntries(entries);
  }
}

function ownLabels({ token, items, style, forms }: SortDraft): string[] {
  if (token) return [token];
  if (items) return [SEQUENCE_LABEL];
  return forms.flatMap((form) => {
    if (!form.call) return form.label;
    return style === 'context' ? ENVIRONMENT_LABEL : [];
  });
}
