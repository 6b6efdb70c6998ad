// Reads one mixfix form, such as `while (exp) block`, and the templates that refer to its slots.
import { RulesError } from '../../rulebook.ts';
import type { Form, FormPart, Style } from '../../syntax.ts';
import { requireAtMost } from '../limits.ts';
import { words, type RulesLine } from '../lines/entries.ts';
import { tokenise, type RuleToken } from '../lines/tokens.ts';
import type { MetavariableName, MetavariableNames } from '../names.ts';
import { didYouMean } from '../typos.ts';

/** A form as rules write it: literal tokens, and the indices of arguments. */
export type FormSymbols = readonly (RuleToken | number)[];

export interface FormShape {
  readonly symbols: FormSymbols;
  /** How each slot is written, and its sort. */
  readonly slots: readonly { readonly name: string; readonly sort: string }[];
  readonly line: number;
  readonly parts: (style: Style) => FormPart[];
}

/** `exp,..` and `stmt..` are sorts without a declaration, named as they are written. */
export function sequenceSort(name: string): { sort: string; separator: string } | undefined {
  const [, sort, separator] = /^(.*?)([,;]?)\.\.$/.exec(name) ?? [];
  return sort === undefined ? undefined : { sort, separator: separator ?? '' };
}

export class FormReader {
  constructor(private readonly names: MetavariableNames) {}

  shape({ text, line }: RulesLine): FormShape {
    const tokens = tokenise(text);
    requireAtMost('symbols in a line', tokens.length, line);
    const symbols: (RuleToken | number)[] = [];
    const slots: { name: string; sort: string }[] = [];
    const spaced: boolean[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (!token) continue;
      const name = this.names.of(token);
      spaced.push(token.spaced && index > 0);
      if (!name) {
        symbols.push(token);
        continue;
      }
      const following = tokens.slice(index + 1, index + 3).map((each) => each.text);
      const dots = /^[,;]?\.\./.exec(following.join(''))?.[0] ?? '';
      index += dots === '' ? 0 : dots.length - 1;
      symbols.push(slots.push({ name: name.text, sort: name.sort + dots }) - 1);
    }
    if (symbols.length === 0) throw new RulesError(line, 'A form is missing here.');
    const parts = (style: Style): FormPart[] =>
      joined(
        symbols.flatMap((symbol, index) => {
          const part = typeof symbol === 'number' ? symbol : spelling(symbol, style);
          return spaced[index] ? [' ', part] : [part];
        }),
      );
    return { symbols, slots, line, parts };
  }

  /** The metavariable that a word must be. */
  name(word: string, line: number): MetavariableName {
    const name = this.names.read(tokenise(word)[0]?.text ?? '');
    if (name) return name;
    const meant = didYouMean(word, this.names.spellingsLike(word));
    throw new RulesError(line, `${word} is not a metavariable of any sort.${meant}`);
  }

  /** The index of the slot that a clause names. */
  slot(shape: FormShape, word: string, line: number): number {
    const name = this.names.read(tokenise(word)[0]?.text ?? '')?.text;
    const index = shape.slots.findIndex((slot) => slot.name === name);
    if (index < 0) {
      const names = shape.slots.map((slot) => slot.name);
      // If the word is a metavariable, the slip may as well be in the form.
      const meant = name === undefined ? didYouMean(word, names) : '';
      throw new RulesError(line, `${word} is not part of this form.${meant}`);
    }
    if (shape.slots.findLastIndex((slot) => slot.name === name) !== index) {
      throw new RulesError(line, `${word} stands twice in this form. Tell the two apart.`);
    }
    return index;
  }

  /** Another way to print the same slots. */
  template(shape: FormShape, source: RulesLine, style: Style): FormPart[] {
    const other = this.shape(source);
    return other.parts(style).map((part) => {
      if (typeof part === 'string') return part;
      return this.slot(shape, other.slots[part]?.name ?? '', source.line);
    });
  }

  /** Prose with slots in braces: `{exp} has type {t}`. */
  prose(shape: FormShape, { text, line }: RulesLine): FormPart[] {
    return text
      .split(/\{([^{}]*)\}/)
      .map((part, index) => (index % 2 === 1 ? this.slot(shape, part, line) : part));
  }

  /** `= extend(L, x, t)` */
  call(shape: FormShape, { text, line }: RulesLine): NonNullable<Form['call']> {
    const [, name, list] = /^=\s*(\w+)\((.*)\)$/.exec(text) ?? [];
    if (name === undefined) throw new RulesError(line, 'Write a call as: = function(a, b)');
    return { name, args: words(list ?? '').map((word) => this.slot(shape, word, line)) };
  }
}

export function spelling(token: RuleToken, style: Style | undefined): string {
  return style === 'code' ? token.typed : token.text;
}

function joined(parts: readonly FormPart[]): FormPart[] {
  const result: FormPart[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (typeof part === 'string' && typeof last === 'string')
      result[result.length - 1] = last + part;
    else result.push(part);
  }
  return result;
}
