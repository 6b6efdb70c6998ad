import fc from 'fast-check';
import { Printer } from '../../print/printer.ts';
import { plain } from '../../print/text.ts';
import { describeProperties } from '../../testing/properties.ts';
import { language } from './index.ts';

type Code = fc.Arbitrary<string>;

/** Fills a template with generated parts. */
function code(strings: TemplateStringsArray, ...parts: Code[]): Code {
  return fc.tuple(...parts).map((values) => String.raw(strings, ...values));
}

const among = (words: string) => fc.constantFrom(...words.split(' '));
const some = (item: Code, separator = ' ', minLength = 0) =>
  fc.array(item, { minLength, maxLength: 2 }).map((items) => items.join(separator));
const optional = (item: Code) => fc.oneof(fc.constant(''), item);

/** The first choice ends the recursion. */
const nested = (...choices: Code[]) =>
  fc.oneof({ maxDepth: 3, depthIdentifier: 'oat' }, ...choices);

/** Well-typed programs, but for what `slip` puts in the place of an expression. */
function programsWith(slip: (right: Code) => Code): Code {
  const { int, stmt } = fc.letrec<Record<string, string>>((tie) => {
    const [int, bool, object, stmt] = ['int', 'bool', 'object', 'stmt'].map((name) => tie(name));
    const otherwise = optional(code` else ${stmt}`);
    return {
      int: slip(
        nested(
          among('0 7 0x1F n row[0] this.size pet.size'),
          code`${int} ${among('+ - * << >> >>>')} ${int}`,
          code`(${int} ${among('[&] [|]')} ${int})`,
          code`${among('- ~')}${int}`,
          code`twice(${int}${among(', ')})`,
          code`${among('this super pet')}.grow(${object}).size`,
          code`length_of_array(new [${int}](fun k -> ${bool}))`,
        ),
      ),
      bool: slip(
        nested(
          among('true false flag'),
          code`${int} ${among('< <= > >=')} ${int}`,
          code`(${object} ${among('== !=')} ${among('null maybe this')})`,
          code`${bool} ${among('& |')} ${bool}`,
          code`!(${bool})`,
        ),
      ),
      object: slip(nested(among('this pet'), code`new ${among('Pet Cat')}(${int})`)),
      stmt: nested(
        code`${among('n row[n] pet.size')} = ${int};`,
        code`${among('print_string fail log')}("a\\n");`,
        code`if (${bool}) ${stmt}${otherwise}`,
        code`if? (Pet pet = maybe) ${stmt}${otherwise}`,
        code`cast (Cat pet = this) ${stmt}${otherwise}`,
        code`while (${bool}) ${stmt}`,
        code`for (${optional(code`int n = ${int}${optional(code`, bool flag = ${bool}`)}`)}; ${optional(bool)}; ${optional(stmt)}) ${stmt}`,
        code`{ ${optional(code`int[] row = {${some(int, ', ', 1)}};`)} ${some(stmt)} }`,
      ),
    };
  });
  return code`
    int n = 1; bool flag = true; int[] row = {1, 2}; Pet pet = new Cat(1); Pet? maybe = null;
    unit log(string text) extern
    int twice(int k) { return k + k; }
    class Pet ${optional(fc.constant('<: Object'))} {
      int size; string?[] tags;
      new (int k)() this.size = k; this.tags = {"a", null}; {}
      Pet grow(Pet other) { return other; }
    };
    class Cat <: Pet {
      new (int k)(k + 1) { ${some(stmt)} }
      unit play() { ${optional(code`int n = ${int};`)} ${some(stmt, ' ', 1)} return; }
      ${optional(code`Cat grow(Pet? other) { ${stmt} return this; }`)}
    };`;
}

const wrong = among('null "s" 1 true maybe row lost pet.lost this.play() pet.grow');

describeProperties(language, {
  programs: fc.oneof(
    programsWith((right) => right),
    programsWith((right) => fc.oneof({ weight: 4, arbitrary: right }, wrong)),
  ),
  variables: ['n', 'k', 'flag', 'row', 'pet', 'maybe', 'other', 'text'],
  print: ({ system, program }) => plain(new Printer(system).term(program, 'prog')),
});
