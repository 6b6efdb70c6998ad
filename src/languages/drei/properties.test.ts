import fc from 'fast-check';
import { itemsOf, type Compound, type Term } from '../../kernel/term.ts';
import { describeProperties } from '../../testing/properties.ts';
import { language } from './index.ts';

const oneOf = (...texts: string[]) => fc.constantFrom(...texts);
const words = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(' '));
const mostly = (usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, { arbitrary: rare, weight: 1 });
const some = (item: fc.Arbitrary<string>) =>
  fc.array(item, { maxLength: 2 }).map((items) => items.join(' '));

// Wherever these stand, `k` is an Int and `w` a Text.

function text(depth: number): fc.Arbitrary<string> {
  const leaf = mostly(oneOf('w', '""', '"hi"', 'new Nil()', 'w.self()'), oneOf('k', 'this'));
  if (depth === 0) return leaf;
  const cons = words('new Cons(', integer(depth - 1), ',', text(depth - 1), ')');
  return fc.oneof(leaf, cons, words(cons, '.rest'));
}

function integer(depth: number): fc.Arbitrary<string> {
  const leaf = mostly(
    oneOf('k', '0', '17', 'true', 'false', 'readInt', 'readChar'),
    oneOf('w', 'z', 'w.code', 'w.show()'),
  );
  if (depth === 0) return leaf;
  const operand = integer(depth - 1);
  return fc.oneof(
    leaf,
    words(operand, oneOf(...'+-*/%', '&&', '||'), operand),
    words('(', operand, oneOf('==', '!=', '<', '<=', '>', '>='), operand, ')'),
    words('(', text(depth - 1), oneOf('==', '!='), 'w )'),
    words(oneOf('-', '!'), '(', operand, ')'),
    words(text(depth - 1), '.at(', operand, ')'),
    words('{', some(statement(depth - 1)), 'return', operand, '}'),
  );
}

function statement(depth: number): fc.Arbitrary<string> {
  const declaration = words('var z: Int =', integer(depth), ';');
  const simple = fc.oneof(
    words('set k =', integer(depth), ';'),
    words('set w =', text(depth), ';'),
    words('do', text(depth), '.show();'),
    words(oneOf('printInt', 'printChar'), '(', integer(depth), ');'),
  );
  if (depth === 0) return mostly(simple, declaration);
  const [inner, condition] = [statement(depth - 1), words('(', integer(1), ')')];
  return fc.oneof(
    simple,
    words('{', declaration, some(inner), '}'),
    words('while', condition, inner),
    words('if', condition, inner),
    words('if', condition, inner, 'else', inner),
  );
}

const programs = words(
  'class Text { def at(k: Int): Int = k; def self(): Text = this; def show() {} }',
  'class Nil extends',
  mostly(oneOf('Text'), oneOf('Cons')),
  '{ def run(k: Int, w: Text) {',
  some(statement(1)),
  '} } class Cons extends Text { val code: Int; val rest: Text; def self():',
  mostly(oneOf('Cons', 'Text'), oneOf('Int', 'Nil')),
  '= this; def sum(k: Int, w: Text): Int =',
  integer(1),
  '; } { var k: Int = 0; var w: Text = "";',
  some(statement(2)),
  '}',
);

const SPELLINGS: Record<string, string> = { '=': '==', '≠': '!=', '≤': '<=', '≥': '>=', '∧': '&&' };

/** The rules write the handout's abstract syntax, so this writes the concrete one. */
function concrete(term: Term, separator = ' '): string {
  if (term.kind === 'atom') return term.text;
  if (term.kind === 'sequence')
    return itemsOf(term)
      .map((item) => concrete(item))
      .join(separator);
  const { label, args } = term as Compound;
  const [a, b, c, d] = args.map((arg) => concrete(arg));
  const listed = (index: number) => `(${concrete(args[index], ', ')})`;
  const forms: Record<string, () => string> = {
    Program: () => `${a} ${b}`,
    Declaration: () => `class ${a} ${args[1].kind === 'atom' ? `extends ${b}` : ''} { ${c} }`,
    Val: () => `val ${a}: ${b};`,
    Def: () =>
      args[2].label === 'None'
        ? `def ${a}${listed(1)} { ${concrete((args[3] as Compound).args[0])} }`
        : `def ${a}${listed(1)}: ${c} = ${d};`,
    Param: () => `${a}: ${b}`,
    New: () => `new ${a}${listed(1)}`,
    Select: () => `${a}.${b}`,
    Call: () => `${a}.${b}${listed(2)}`,
    Number: () => a,
    Unary: () => `(${a}${b})`,
    Binary: () => `(${a} ${b} ${c})`,
    Block: () => `{ ${a} return ${b} }`,
    While: () => `while (${a}) ${b}`,
    If: () => `if (${a}) ${b} else ${c}`,
    Declare: () => `var ${a}: ${b} = ${c};`,
    Set: () => `set ${a} = ${b};`,
    Do: () => `do ${a};`,
    PrintInt: () => `printInt(${a});`,
    PrintChar: () => `printChar(${a});`,
    Compound: () => `{ ${a} }`,
  };
  return forms[label]?.() ?? SPELLINGS[label] ?? label;
}

describeProperties(language, {
  programs,
  variables: ['k', 'w', 'z'],
  print: ({ program }) => concrete(program),
});
