// Checks what the library is called with, since plain JavaScript and JSON have no types to do it.
import { UsageError } from './errors.ts';

type ExpectedFields = Readonly<Record<string, unknown>>;

function described(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'null';
  // Such as `Array`, `Map` or `Number`.
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind.toLowerCase()}`;
}

function wrong(field: string, wanted: string, value: unknown): UsageError {
  return new UsageError(`\`${field}\` must be ${wanted}, but it is ${described(value)}.`);
}

function fieldsOf(field: string, value: unknown): ExpectedFields {
  if (described(value) !== 'an object') throw wrong(field, 'an object', value);
  return value as ExpectedFields;
}

function requireString(field: string, value: unknown): void {
  if (typeof value !== 'string') throw wrong(field, 'a string', value);
}

function requireStrings(field: string, value: unknown): void {
  for (const [key, each] of Object.entries(fieldsOf(field, value)))
    requireString(`${field}[${JSON.stringify(key)}]`, each);
}

export function requireRuleChoice(choice: unknown, called = 'choice'): void {
  const { language, options, rules } = fieldsOf(called, choice);
  requireString('language', language);
  if (options !== undefined) requireStrings('options', options);
  if (rules !== undefined) requireString('rules', rules);
}

export function requireProgram(program: unknown): void {
  requireRuleChoice(program, 'program');
  const { source, name, includes, includePath = [] } = program as ExpectedFields;
  requireString('source', source);
  requireString('name', name ?? '');
  if (includes !== undefined) requireStrings('includes', includes);
  if (!Array.isArray(includePath)) throw wrong('includePath', 'an array', includePath);
  for (const [index, folder] of includePath.entries())
    requireString(`includePath[${index}]`, folder);
}

/** For a part of a derivation, or the options of an export. Their values are checked where used. */
export function requireOptions(called: string, options: unknown): void {
  const { at } = fieldsOf(called, options);
  const line = at ? fieldsOf('at', at).line : 1;
  if (line === undefined || line === null) throw wrong('at.line', 'a number', line);
}
