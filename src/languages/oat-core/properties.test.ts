import fc from 'fast-check';
import { Printer } from '../../print/printer.ts';
import { plain } from '../../print/text.ts';
import { describeProperties } from '../../testing/properties.ts';
import { language } from './index.ts';

const PRELUDE = 'assume f : (int, string) -> int; assume g : () -> void; int x = 1; string s = "";';

/** Mostly the first, so that many programs are well typed. */
const mostly = (usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: usual, weight: 20 }, rare);

function text(parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) {
  return fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
}

const { statements } = fc.letrec<Record<string, string>>((tie) => {
  const int = mostly(tie('int'), fc.oneof(tie('string'), fc.constantFrom('y', 'g()', 'f(1)')));
  const string = mostly(tie('string'), tie('int'));
  const block = text`{ ${tie('statements')} }`;
  return {
    int: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', '0', '42'),
      text`${int} ${fc.constantFrom('+', '-', '*', '==')} ${int}`,
      text`(${int})`,
      text`f(${int}, ${string})`,
    ),
    string: fc.oneof({ maxDepth: 2 }, fc.constantFrom('s', '"a\\n"'), text`string_of_int(${int})`),
    statement: fc.oneof(
      { maxDepth: 2 },
      text`x = ${int};`,
      text`int y = ${int};`,
      text`string t = ${string};`,
      mostly(text`print_string(${string});`, fc.constantFrom('g();', 'f(1, s);')),
      text`if (${int}) ${block} else ${block}`,
      text`while (${int}) ${block}`,
      fc.oneof(text`return ${int};`, text`return ${string};`, fc.constant('return;')),
    ),
    statements: fc.array(tie('statement'), { maxLength: 3 }).map((all) => all.join('\n')),
  };
});

describeProperties(language, {
  programs: statements.map((body) => `${PRELUDE}\n${body}`),
  variables: ['x', 'y', 's', 't'],
  // The rules write a function's type with an arrow that programs spell in ASCII.
  print: ({ system, program }) => plain(new Printer(system).term(program)).replaceAll('→', '->'),
});
