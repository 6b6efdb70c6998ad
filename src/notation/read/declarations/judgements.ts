// Reads the declaration of a judgement, and the fields that follow it or a side condition.
import { RulesError } from '../../rulebook.ts';
import type { AmbientInput, Judgement, Sort } from '../../syntax.ts';
import { WIDE_SPACE, words, type IndentedEntry, type RulesLine } from '../lines/entries.ts';
import { didYouMean } from '../typos.ts';
import type { FormReader, FormShape } from './forms.ts';

export const JUDGEMENT_FIELDS =
  'out about marks hints auxiliary phrase bookkeeping spoken asks'.split(' ');

export interface FormWithFields {
  readonly head: string;
  readonly shape: FormShape;
  /** The text of each, by its keyword. */
  readonly fields: ReadonlyMap<string, RulesLine>;
}

export function withFields(
  reader: FormReader,
  { text, line, rest }: IndentedEntry,
  known: readonly string[],
): FormWithFields {
  const [head = '', ...beside] = text.split(WIDE_SPACE);
  const fields = new Map<string, RulesLine>();
  for (const field of [...beside.map((each) => ({ text: each, line })), ...rest]) {
    const [keyword = ''] = field.text.split(/\s/, 1);
    if (!known.includes(keyword)) {
      const message = `Expected one of ${known.join(', ')}, not ${keyword}.`;
      throw new RulesError(field.line, message + didYouMean(keyword, known));
    }
    fields.set(keyword, { text: field.text.slice(keyword.length).trim(), line: field.line });
  }
  return { head, shape: reader.shape({ text: head, line }), fields };
}

/** `sorts` are those of its slots, and `ambient` the metavariables that are declared so. */
export function judgementOf(
  { head, shape, fields }: FormWithFields,
  sorts: readonly Pick<Sort, 'name' | 'style'>[],
  reader: FormReader,
  ambient: ReadonlySet<string>,
): Judgement {
  const slotsOf = (keyword: string): number[] => {
    const { text = '', line = 0 } = fields.get(keyword) ?? {};
    return words(text).map((word) => reader.slot(shape, word, line));
  };
  const outputs = slotsOf('out');
  const inputs = [...sorts.keys()].filter((index) => !outputs.includes(index));
  const isCode = (index: number): boolean => sorts[index]?.style === 'code';
  const subject = slotsOf('about')[0] ?? inputs.findLast(isCode) ?? inputs.at(-1);
  if (subject === undefined) throw new RulesError(shape.line, 'A judgement needs an input.');
  const roles = inputs.flatMap((index) => {
    const [sort, { name = '' } = {}] = [sorts[index], shape.slots[index]];
    const role = sort?.style === 'context' ? sort.name : ambient.has(name) && name;
    return role && index !== subject ? { index, role } : [];
  });
  const [spoken, asks] = [fields.get('spoken'), fields.get('asks')];
  return {
    label: head,
    inputs,
    outputs,
    subject,
    auxiliary: fields.has('auxiliary'),
    marks: slotsOf('marks')[0],
    hints: words(fields.get('hints')?.text ?? '').map((word) => reader.name(word, shape.line).text),
    spoken: spoken && reader.prose(shape, spoken),
    asks: asks && reader.prose(shape, asks),
    phrase: fields.get('phrase')?.text,
    isBookkeeping: fields.has('bookkeeping'),
    ambient: roles.map(({ index, role }, position): AmbientInput => {
      const later = roles.slice(position + 1).filter((each) => each.role === role);
      return { index, role, outer: later.length };
    }),
  };
}
