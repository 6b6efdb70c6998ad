// Reads what a student writes in a blank, in the forms in which derivations print it.
import { ENVIRONMENT_LABEL } from '../../base/ordered-map.ts';
import { lowered } from '../../base/subscripts.ts';
import type { TypeSystem } from '../../definition/type-system.ts';
import { Matcher } from '../../kernel/matcher.ts';
import { subpatterns, type Metavariable, type Pattern } from '../../kernel/rule.ts';
import type { Term } from '../../kernel/term.ts';
import { tokenise, type RuleToken } from '../../notation/read/lines/tokens.ts';
import { tokenClassesOf, type Form, type Sort } from '../../notation/syntax.ts';
import type { Printer } from '../../print/printer.ts';
import { isOfClass } from './literals.ts';

/** Far more than a type needs. Reading takes cubic time, and answers can arrive in a link. */
const MOST_TOKENS = 120;
/** Forms have no precedence here, so a long `a ⊕ b ⊕ …` has a great many readings. */
const MOST_READINGS = 8;

/**
 * All that the text could mean, with keywords taken as keywords first. A class may be called `var`,
 * and only the step can tell which is meant.
 */
export function readAnswer(printer: Printer, { sort, many }: Metavariable, text: string): Term[] {
  const words = tokenise(text);
  if (words.length > MOST_TOKENS) return [];
  const reader = new AnswerReader(printer, words);
  const readings = many
    ? reader.list(sort, ',', 0, words.length)
    : reader.read(sort, 0, words.length);
  const constant = (name: string): Term => printer.names.termOf(name) as Term;
  const matcher = new Matcher({ ...printer.system.signature, constant });
  return readings.flatMap((pattern) => {
    const trace = { faults: [] };
    const term = matcher.build(pattern, [], trace);
    return trace.faults.length === 0 && !term.hasHoles ? term : [];
  });
}

/** The forms that a student may write for a sort. */
export function formsOf({ syntax }: TypeSystem, { labels }: Sort): Form[] {
  return Object.values(syntax.forms).filter(({ label, sort = '', call, style }) => {
    const made = call ? (syntax.sorts[sort]?.labels ?? [label]) : [label];
    return (
      style !== 'code' &&
      made.some((each) => labels.includes(each) && (!call || each === ENVIRONMENT_LABEL))
    );
  });
}

/** In an answer nothing hangs on these differences, and the second of each is easier to type. */
const ALIKE = new Map([
  ['·', '.'],
  ['↦', '→'],
]);

function wordOf({ text }: RuleToken): string {
  return ALIKE.get(text) ?? text;
}

function namesIn(pattern: Pattern): number {
  return subpatterns(pattern).reduce(
    (sum, part) => sum + namesIn(part),
    Number(pattern.kind === 'atom'),
  );
}

/** `Γ_v₁`, `Γv1` and `Gamma_v1` are one name. */
function simplified(name: string): string {
  const greek = name.replace(
    /^[A-Za-z][a-z]{2,}/,
    (word) => tokenise(`\\${word}`).at(-1)?.text ?? word,
  );
  return greek.normalize('NFKC').replaceAll('_', '');
}

function contextNamed({ system }: Printer, word: string): string | undefined {
  const number = lowered(/\d*$/.exec(simplified(word))?.[0] ?? '');
  const numbered = Object.values(system.syntax.sorts).flatMap(({ letter }) =>
    letter === undefined ? [] : letter + number,
  );
  return [...system.constantNames.values(), ...numbered].find(
    (name) => simplified(name) === simplified(word),
  );
}

/**
 * Tries every way to divide the words. Nearley would do as much, but never ends on the cyclic or
 * very ambiguous grammars that printed forms can make.
 */
class AnswerReader {
  private readonly known = new Map<string, Pattern[]>();
  private readonly forms = new Map<Sort, Form[]>();
  private readonly words: readonly string[];

  constructor(
    private readonly printer: Printer,
    private readonly tokens: readonly RuleToken[],
  ) {
    this.words = tokens.map(wordOf);
  }

  read(name: string, from: number, to: number): Pattern[] {
    const sort = this.printer.system.syntax.sorts[name];
    if (!sort) return [];
    if (sort.items) return this.list(sort.items.sort, sort.items.separator, from, to);
    return this.remembered(`${name} ${from} ${to}`, () => [
      ...this.formsOf(sort).flatMap((form) => this.form(form, from, to)),
      ...(to === from + 1 ? this.context(sort, this.words[from] ?? '') : []),
      ...this.token(sort, from, to),
      ...(this.words[from] === '(' && this.words[to - 1] === ')'
        ? this.read(name, from + 1, to - 1)
        : []),
    ]);
  }

  list(sort: string, separator: string, from: number, to: number): Pattern[] {
    if (to === from || (to === from + 1 && this.words[from] === 'ε'))
      return [{ kind: 'sequence', items: [] }];
    return this.remembered(`${sort}${separator}.. ${from} ${to}`, () => {
      const lists: Pattern[] = [];
      for (let end = from + 1; end <= to; end++) {
        const isLast = end === to;
        const rest = separator === '' ? end : end + 1;
        if (!isLast && (rest === to || (separator !== '' && this.words[end] !== separator)))
          continue;
        for (const head of this.read(sort, from, end)) {
          const item = { pattern: head, spliced: false };
          for (const tail of this.list(sort, separator, isLast ? to : rest, to))
            lists.push({ kind: 'sequence', items: [item, { pattern: tail, spliced: true }] });
        }
      }
      return lists;
    });
  }

  /** A stretch that is being read has no readings yet, which is what ends a cycle. */
  private remembered(key: string, read: () => Pattern[]): Pattern[] {
    if (!this.known.has(key)) {
      this.known.set(key, []);
      const readings = read().sort((a, b) => namesIn(a) - namesIn(b));
      this.known.set(key, readings.slice(0, MOST_READINGS));
    }
    return this.known.get(key) ?? [];
  }

  private formsOf(sort: Sort): Form[] {
    if (!this.forms.has(sort))
      this.forms.set(
        sort,
        formsOf(this.printer.system, sort).flatMap((form) =>
          form.written ? [form, { ...form, parts: form.written }] : form,
        ),
      );
    return this.forms.get(sort) ?? [];
  }

  private context(sort: Sort, text: string): Pattern[] {
    const name = contextNamed(this.printer, text);
    const label = name === undefined ? undefined : this.printer.names.termOf(name)?.label;
    return name && label && sort.labels.includes(label) ? [{ kind: 'constant', name }] : [];
  }

  /** A name or a literal. The notation takes `1.5` and `a$b` for several words, with no space. */
  private token(sort: Sort, from: number, to: number): Pattern[] {
    const classes = tokenClassesOf(this.printer.system.syntax, sort);
    if (classes.length === 0) return [];
    const tokens = this.tokens.slice(from, to);
    if (tokens.slice(1).some(({ spaced }) => spaced)) return [];
    const text = tokens.map(({ kind, typed }) => (kind === 'name' ? `"${typed}"` : typed)).join('');
    return classes.flatMap((label) =>
      isOfClass(label, text) ? { kind: 'atom', label, text } : [],
    );
  }

  private form({ label, parts, slots, call }: Form, from: number, to: number): Pattern[] {
    const symbols = parts.flatMap((part): (string | number)[] =>
      typeof part === 'number' ? [part] : tokenise(part).map(wordOf),
    );
    let partial: { at: number; args: Pattern[] }[] = [{ at: from, args: [] }];
    symbols.forEach((symbol, index) => {
      const next = symbols[index + 1];
      partial = partial.flatMap(({ at, args }) => {
        if (typeof symbol === 'string')
          return at < to && this.words[at] === symbol ? { at: at + 1, args } : [];
        const ends = Array.from({ length: to - at + 1 }, (_, length) => at + length).filter(
          (end) =>
            next === undefined
              ? end === to
              : typeof next === 'number' || (end < to && this.words[end] === next),
        );
        return ends.flatMap((end) =>
          this.read(slots[symbol] ?? '', at, end).map((arg) => ({
            at: end,
            args: Object.assign([...args], { [symbol]: arg }),
          })),
        );
      });
    });
    return partial.flatMap(({ at, args }): Pattern[] =>
      at === to ? [{ kind: call ? 'call' : 'compound', label, args }] : [],
    );
  }
}
