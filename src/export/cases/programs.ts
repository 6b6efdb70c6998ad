// The programs that every format must cope with.
import type { Program } from '../../index.ts';
import { loadExample } from '../../languages/assets.ts';
import { languages } from '../../languages/index.ts';
import { language as oatCore } from '../../languages/oat-core/index.ts';

export const EXAMPLES: readonly Program[] = await Promise.all(
  languages.flatMap(({ id, examples }) =>
    examples.map(async (example) => {
      const [main, ...others] = await loadExample(id, example);
      const includes = Object.fromEntries(others.map(({ name, text }) => [name, text]));
      return {
        language: id,
        name: example.file,
        source: main.text,
        includes,
        options: example.options,
      };
    }),
  ),
);

export const core = (source: string): Program => ({ language: 'oat-core', source });

const printing = (literals: readonly string[]) =>
  core(`${literals.map((literal) => `print_string(${literal});`).join('\n')}\nreturn 0;`);

/** String literals that would do something, if a format took them for its own syntax. */
export const MARKUP = String.raw`"\\input{x}"
"#read(\"x\")"
"</text><script>"
"_$%#&{}^~\\"
"^^5c ]] -- <<"
"*/ @a $x$ [*"`.split('\n');

export const WITH_MARKUP = printing(MARKUP);
export const WITH_SCRIPTS = printing([
  '"é à ç ñ ü ß ø ő"',
  '"αβγ Ωά e\u0301"',
  '"Жук 世界"',
  '"😀 👩‍💻 שלום"',
  '"\t\x1b\x7f\u202e\uffff"',
]);

/** What a word processor, or a French or German keyboard, puts into a string. */
export const PUNCTUATION = [
  '«\u00a0oui\u00a0»',
  '1–2',
  'a—b',
  'a--b',
  "l'a",
  '“a”',
  '‘a’',
  '¡a',
  '¿a',
  'a†',
];
export const WITH_PUNCTUATION = printing(
  [...PUNCTUATION, '„a“ ‚a‘ ‹a› ´ ‑\u202f!'].map((text) => `"${text}"`),
);

/** A lecturer's rules can put any text into a rule's name, and into a message. */
const WITH_ODD_RULES: Program = {
  ...core('int a_b = 1; string _c_ = a_b; return a_b;'),
  rules: oatCore.rules.source.replaceAll(/(─ )typ_/g, '$1#$%&{^~\\]<é_Γ世'),
};

const list = (length: number, item: (index: number) => string, separator: string) =>
  Array.from({ length }, (_, index) => item(index)).join(separator);

/** A call with so many premises: its function, and its arguments. */
export const withPremises = (count: number, argument = '1') =>
  core(`assume f : (${list(count - 1, () => 'int', ', ')}) -> int;
    return f(${list(count - 1, () => argument, ', ')});`);

export const withLevels = (count: number) =>
  core(`return ${'1 + ('.repeat(count)}1${')'.repeat(count)};`);

/** So many statements that they are grouped, as “premises 1–10”. */
export const WITH_RANGES = core(`${'print_int(1);\n'.repeat(25)}return 0;`);

export const AWKWARD: readonly Program[] = [
  WITH_MARKUP,
  WITH_SCRIPTS,
  WITH_PUNCTUATION,
  WITH_ODD_RULES,
  { language: 'deca', source: 'class $A_1 { int $_; } { $A_1 a$ = new $A_1(); a$.$_ = a$; }' },
  withPremises(8),
  withPremises(16, '"wrong"'),
  withPremises(40, 'missing'),
  withLevels(200),
  core(`int ${'long_name'.repeat(60)} = "${'text '.repeat(200)}"; return ${'W'.repeat(300)};`),
];
