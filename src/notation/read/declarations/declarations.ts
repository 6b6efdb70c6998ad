// Reads the declarations of a rules file: options, sorts, judgements and side conditions.
import { SortTable, type SortDraft } from '../../check/sorts.ts';
import { RulesError, type Option } from '../../rulebook.ts';
import { BUILT_IN, type Form, type Judgement, type Style, type Syntax } from '../../syntax.ts';
import { DECLARATION_KEYWORDS } from '../lines/blocks.ts';
import { WIDE_SPACE, words, type IndentedEntry, type RulesLine } from '../lines/entries.ts';
import { tokenise } from '../lines/tokens.ts';
import { INDEX_LETTERS, MetavariableNames, type MetavariableName } from '../names.ts';
import { didYouMean } from '../typos.ts';
import type { Warning } from '../warnings.ts';
import { FormReader, sequenceSort, type FormShape, type FormSymbols } from './forms.ts';
import { sortHead } from './sort-head.ts';
import { JUDGEMENT_FIELDS, judgementOf, withFields } from './judgements.ts';

const OPTION = /^(inferred\s+)?option\s+([\w-]+)\s*=(.+)$/;
const CONDITION_FIELDS = ['=', 'out', 'denied', 'because'];

export interface Constant extends RulesLine {
  readonly shown: string;
  readonly sort: string;
}

export class Declarations {
  readonly names = new MetavariableNames();
  readonly sorts = new SortTable();
  readonly options: Option[] = [];
  readonly constants = new Map<string, Constant>();
  /** The argument that each side condition gives, if it gives one. */
  readonly conditions = new Map<string, number | undefined>();
  /** The `scope` and `ambient` declarations, which can be read only once the syntax is known. */
  readonly wordings: IndentedEntry[] = [];
  readonly warnings: Warning[] = [];
  readonly syntax: Syntax;
  start: RulesLine | undefined;
  readonly reader = new FormReader(this.names);

  private readonly ambient = new Set<string>();
  private readonly forms = new Map(Object.values(BUILT_IN).map((form) => [form.label, form]));
  private readonly symbols = new Map<string, FormSymbols>();
  private readonly judgements = new Map<string, Judgement>();

  constructor(entries: readonly IndentedEntry[]) {
    // Forms may mention sorts that are declared further down, so all the roots come first.
    for (const entry of entries) this.introduce(entry);
    for (const entry of entries) this.read(entry);
    this.sorts.rejectCycles((form) => this.symbolsOf(form));
    this.syntax = {
      sorts: this.sorts.finish(),
      forms: Object.fromEntries(this.forms),
      judgements: Object.fromEntries(this.judgements),
    };
  }

  symbolsOf(form: Form): FormSymbols {
    return this.symbols.get(form.label) ?? [];
  }

  isContext(sort: string): boolean {
    return this.syntax.sorts[sort]?.style === 'context';
  }

  /** Whether the name stands for each element of a sequence. `Lᵢ` is only the last context. */
  isIndexed({ index, sort }: MetavariableName): boolean {
    return index !== undefined && !this.isContext(sort);
  }

  private introduce({ text, line }: IndentedEntry): void {
    if (/^ambient\s/.test(text)) this.ambient.add(tokenise(text)[1]?.text ?? '');
    if (/^index\s/.test(text)) {
      for (const letter of words(text).slice(1)) {
        if (!INDEX_LETTERS.includes(letter)) {
          throw new RulesError(line, `An index is one of ${INDEX_LETTERS.join(', ')}.`);
        }
        this.names.indices.add(letter);
      }
    }
    const head = sortHead(text);
    if (!head) return;
    const { keyword, roots, letter, called } = head;
    const [name = ''] = roots;
    for (const root of roots) {
      if (!this.names.declare(root, name)) throw new RulesError(line, `${root} is declared twice.`);
    }
    const style = (keyword === 'token' ? 'code' : keyword) as Style;
    const named = style === 'context' ? (tokenise(letter ?? name)[0]?.text ?? name) : undefined;
    this.sorts.add({ name, style, called, letter: named, line, subsorts: [], forms: [] });
  }

  private read(entry: IndentedEntry): void {
    const { text, line, rest } = entry;
    const head = sortHead(text);
    const [first = ''] = text.split(/\s/, 1);
    const after = { text: text.slice(first.length).trim(), line, rest };
    if (head) {
      const { keyword, roots, body } = head;
      if (roots[0] === undefined) throw new RulesError(line, 'A sort needs a name before its ::=.');
      const sort = this.sorts.get(roots[0]);
      if (keyword === 'token') sort.token = body.trim();
      else for (const each of [{ text: body, line }, ...rest]) this.alternatives(sort, each);
    } else if (OPTION.test(text)) this.option(entry);
    else if (first === 'judgement') this.judgement(after);
    else if (first === 'condition') this.condition(after);
    else if (first === 'define') this.define(after);
    else if (first === 'start') this.start = after;
    else if (first === 'scope' || first === 'ambient') this.wordings.push(entry);
    else if (first !== 'index' && first !== 'notation') {
      const message = 'This is not a declaration, and has no bar to make it a rule.';
      throw new RulesError(line, message + didYouMean(first, DECLARATION_KEYWORDS));
    }
  }

  private option({ text, rest }: IndentedEntry): void {
    const [, inferred, name = '', list = ''] = OPTION.exec(text) ?? [];
    const values = list.split('|').map((value) => value.trim());
    const description = rest.map((each) => each.text).join(' ');
    this.options.push({ name, values, description, inferred: Boolean(inferred) });
  }

  private alternatives(sort: SortDraft, { text, line }: RulesLine): void {
    for (const alternative of ` ${text}`.split(/\s\|\s/)) {
      if (alternative.trim() === '') continue;
      const [written = '', ...fields] = alternative.trim().split(WIDE_SPACE);
      const shape = this.reader.shape({ text: written, line });
      const lone = shape.symbols.length === 1 && fields.length === 0 && shape.slots[0]?.sort;
      if (lone && sequenceSort(lone)) sort.items = sequenceSort(lone);
      else if (lone) sort.subsorts.push(lone);
      else sort.forms.push(this.sortForm(sort, shape, written, fields));
    }
  }

  private sortForm(
    { name: sort, style }: SortDraft,
    shape: FormShape,
    written: string,
    fields: readonly string[],
  ): Form {
    const { line } = shape;
    const label = written.replaceAll("'", '');
    let form: Omit<Form, 'slots' | 'line'> = { label, sort, style, parts: shape.parts(style) };
    let given: string | undefined;
    for (const text of fields) {
      if (text.startsWith('=')) {
        const call = this.reader.call(shape, { text, line });
        form = { ...form, call, label: `${sort} ::= ${written}` };
      } else if (/^(shown|brief) /.test(text)) {
        const parts = this.reader.template(shape, { text: text.slice(6), line }, style);
        form = text.startsWith('shown')
          ? { ...form, parts, written: form.written ?? form.parts }
          : { ...form, brief: parts };
      } else if (text === 'hidden') form = { ...form, hidden: true };
      else {
        const message = labelWarning(text, given);
        if (message) this.warnings.push({ line, message });
        form = { ...form, label: (given = text) };
      }
    }
    // One constant may stand in several sorts, as `-` does among unary and binary operators.
    const twin = this.forms.get(form.label);
    const isShared = twin?.slots.length === 0 && shape.slots.length === 0 && twin.style === style;
    return twin && isShared ? twin : this.register(form, shape);
  }

  private register(draft: Omit<Form, 'slots' | 'line'>, shape: FormShape): Form {
    if (this.forms.has(draft.label)) {
      throw new RulesError(shape.line, `${draft.label} is declared twice. Give one another label.`);
    }
    const slots = shape.slots.map(({ sort }) => this.sorts.get(sort).name);
    const form = { ...draft, slots, line: shape.line };
    this.forms.set(form.label, form);
    this.symbols.set(form.label, shape.symbols);
    return form;
  }

  private condition(source: IndentedEntry): void {
    const { head, shape, fields } = withFields(this.reader, source, CONDITION_FIELDS);
    const [call, out, denied, because] = CONDITION_FIELDS.map((keyword) => fields.get(keyword));
    if (!call) throw new RulesError(source.line, 'A condition needs a call: = function(a, b)');
    const form: Omit<Form, 'slots' | 'line'> = {
      label: head,
      style: 'math',
      parts: shape.parts('math'),
      call: this.reader.call(shape, { ...call, text: `= ${call.text}` }),
      denial: denied && this.reader.template(shape, denied, 'math'),
      because: because && this.reader.prose(shape, because),
    };
    this.register(form, shape);
    this.conditions.set(head, out && this.reader.slot(shape, out.text, out.line));
  }

  private judgement(source: IndentedEntry): void {
    const declared = withFields(this.reader, source, JUDGEMENT_FIELDS);
    const { head: label, shape } = declared;
    const { slots } = this.register({ label, style: 'math', parts: shape.parts('math') }, shape);
    const sorts = slots.map((sort) => this.sorts.get(sort));
    this.judgements.set(label, judgementOf(declared, sorts, this.reader, this.ambient));
  }

  private define({ text, line, rest }: IndentedEntry): void {
    const [, word, shown, value] = /^(\S+)(?:\s+named\s+(\S+))?\s*=(.*)$/s.exec(text) ?? [];
    if (word === undefined) throw new RulesError(line, 'Write a definition as: define G₀ = …');
    const { text: name, sort } = this.reader.name(word, line);
    const lines = [value, ...rest.map((each) => each.text)];
    this.constants.set(name, { text: lines.join(' '), line, sort, shown: shown ?? name });
  }
}

/** The metavariables of a file, however faulty, for colouring it. */
export function namesOf(source: string): MetavariableNames {
  const names = new MetavariableNames();
  for (const letter of INDEX_LETTERS) names.indices.add(letter);
  for (const line of source.split('\n'))
    for (const root of sortHead(line)?.roots ?? []) names.declare(root, root);
  return names;
}

/** Any text may be a label, so one that looks like a slip for another field is only warned of. */
function labelWarning(label: string, earlier: string | undefined): string | undefined {
  const [first = '', ...rest] = label.split(/\s+/);
  // A lone word with a capital is how labels are written.
  const keywords = rest.length > 0 ? ['shown', 'brief'] : /^\p{Lu}/u.test(first) ? [] : ['hidden'];
  const meant = /^\w+\(.*\)$/.test(label)
    ? ' A call starts with “=”.'
    : didYouMean(first, keywords);
  if (earlier === undefined && !meant) return undefined;
  const instead = earlier === undefined ? '' : `, in place of “${earlier}”`;
  return `“${label}” is read as this form’s label${instead}.${meant}`;
}
