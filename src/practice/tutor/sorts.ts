// Says in words what the terms of a sort are, and how to write one.
import { metavariable } from '../../checker/holes.ts';
import { compound, type Term } from '../../kernel/term.ts';
import {
  declared,
  tokenClassesOf,
  type Form,
  type Sort,
  type Syntax,
} from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import { math, symbol, type Text } from '../../print/text.ts';
import { formsOf } from '../attempt/answers.ts';
import { classInWords } from '../attempt/literals.ts';
import type { Blank } from '../attempt/task.ts';
import { say } from './wording.ts';

/** More would bury the message. */
const MOST_FORMS = 16;
const MOST_PARTS = 5;

/** Such as “an integer constant”. A sort that the file gives no name goes by what is in it. */
export function sortInWords(printer: Printer, name: string): Text {
  const { syntax } = printer.system;
  const sort = declared(syntax.sorts, name);
  if (sort.called) return say`${sort.called}`;
  if (sort.items) return say`a list`;
  if (sort.style === 'context') return say`a context`;
  return choiceOf(
    printer,
    sort,
    sort.labels.flatMap((label) => syntax.forms[label] ?? []),
  );
}

/** What a name or a literal of the program is. Other terms show that by their form. */
export function tokenInWords({ system }: Printer, term: Term): string | undefined {
  return term.kind === 'atom' ? classWords(system.syntax, term.label) : undefined;
}

/** The forms that a blank takes, and then those of each metavariable that stands in them. */
export function howToWrite(printer: Printer, blank: Pick<Blank, 'sort' | 'many'>): Text {
  const { system } = printer;
  const { sorts } = system.syntax;
  const { items } = declared(sorts, blank.sort);
  const single = declared(sorts, items?.sort ?? blank.sort);
  if (single.style === 'context') {
    const forms = formsOf(system, single).filter(({ sort }) => sort === single.name);
    const made = choiceOf(printer, single, forms);
    return forms.length === 0
      ? say`Write a context’s name, as the tree has it.`
      : say`Write a context’s name, as the tree has it, or put this step’s values into ${made}`;
  }
  const choice = choiceOf(printer, single, formsOf(system, single));
  const head =
    (blank.many ?? items)
      ? say`Write a list with commas, or ε, in which each is ${choice}`
      : say`Write ${choice}`;
  const parts = partsOf(printer, single).map((sort, index) => {
    const meaning = meaningOf(printer, sort);
    return say`${index === 0 ? ', where' : ';'} ${symbol(sort.name, 'variable')} is ${meaning}`;
  });
  const text = [...head, ...parts.flat()];
  // A full stop after a form would look like a part of it.
  return text.at(-1)?.style === 'prose' ? say`${text}.` : text;
}

/** The other sorts that stand in its forms, and in theirs, the nearest first. */
function partsOf({ system }: Printer, whole: Sort): Sort[] {
  const { sorts } = system.syntax;
  const found = new Set([whole]);
  for (const sort of found) {
    const slots = sort.items
      ? [sort.items.sort]
      : sort.style === 'context'
        ? []
        : formsOf(system, sort).flatMap((form) =>
            nameOfForm(system.syntax, form) ? [] : form.slots,
          );
    for (const slot of slots) found.add(declared(sorts, slot));
  }
  // `typ,..` is explained by `typ`.
  return [...found]
    .filter((sort) => sort !== whole && !sort.name.endsWith('..'))
    .slice(0, MOST_PARTS);
}

function meaningOf(printer: Printer, sort: Sort): Text {
  if (sort.style === 'context') return say`a context’s name`;
  if (sort.items) return say`a list of ${symbol(sort.items.sort, 'variable')} with commas, or ε`;
  return choiceOf(printer, sort, formsOf(printer.system, sort));
}

/** The forms, and the sort's kinds of name and literal. */
function choiceOf(printer: Printer, sort: Sort, forms: readonly Form[]): Text {
  const { syntax } = printer.system;
  const tokens = tokenClassesOf(syntax, sort).map((label) => say`${classWords(syntax, label)}`);
  const shown = forms.slice(0, MOST_FORMS).map((form) => formText(printer, form));
  const all = [...shown, ...tokens, ...(forms.length > MOST_FORMS ? [[math('…')]] : [])];
  const list = all.flatMap((each, index) => (index > 0 ? [math('  |  '), ...each] : each));
  if (all.length === 0) return say`a term of the sort ${symbol(sort.name, 'variable')}`;
  return all.length === 1 ? list : say`one of ${list}`;
}

/** The argument that is all that a form prints, if there is one. */
export function loneSlot({ parts: [first, second] }: Form): number | undefined {
  return typeof first === 'number' && second === undefined ? first : undefined;
}

/** A form that prints as a bare metavariable would pass for a keyword, so it goes by its sort. */
function nameOfForm({ sorts }: Syntax, form: Form): string | undefined {
  return sorts[form.slots[loneSlot(form) ?? -1] ?? '']?.called;
}

function formText(printer: Printer, form: Form): Text {
  const { label, slots, parts, written } = form;
  const called = nameOfForm(printer.system.syntax, form);
  if (called) return say`${called}`;
  const named = (name: string): Term => metavariable(name.replace(/[,;]?\.\.$/, ',..'));
  // `unop exp` prints with no space in it, so it goes as the rules write it.
  const template = parts.includes('') ? written : undefined;
  return printer.form(compound(label, slots.map(named)), Infinity, undefined, template);
}

function classWords({ sorts }: Syntax, label: string): string {
  const own = Object.values(sorts).find(({ labels }) => labels.length === 1 && labels[0] === label);
  return own?.called ?? classInWords(label);
}
