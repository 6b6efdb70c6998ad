import fc from 'fast-check';
import { describeProperties } from '../../testing/properties.ts';
import { language } from './index.ts';

const one = (choices: string) => fc.constantFrom(...choices.split(' '));
const several = (item: fc.Arbitrary<string>, separator: string) =>
  fc.array(item, { maxLength: 2 }).map((all) => all.join(separator));

/** Mostly the first, so that many programs are well typed. */
const mostly = (usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>) =>
  fc.oneof({ arbitrary: usual, weight: 40 }, rare);

function text(parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) {
  return fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));
}

const { instructions } = fc.letrec<Record<string, string>>((tie) => {
  const wrong = one('undeclared this null "s" true 1.5 a.g a.m a.n() m(1) b.f.f');
  const [int, number, boolean, object] = ['int', 'number', 'boolean', 'object'].map((kind) =>
    mostly(tie(kind), wrong),
  );
  const block = text`{ ${tie('instructions')} }`;
  const shallow = { maxDepth: 2 };
  return {
    int: fc.oneof(
      shallow,
      one('i 0 7 readInt()'),
      text`${int} ${one('+ - * / %')} ${int}`,
      text`- ${int}`,
      text`(int)(${number})`,
      text`(${one('i (i) a.f')} = ${int})`,
      text`${object}.f`,
      text`${object}.m(${number}, ${object})`,
    ),
    number: fc.oneof(
      shallow,
      one('x 1.5 2.0e3f 0x1.8p1 readFloat()'),
      int,
      text`(${number}) ${one('+ - * /')} (${number})`,
    ),
    boolean: fc.oneof(
      shallow,
      one('true false'),
      text`${number} ${one('< <= > >= == !=')} ${number}`,
      text`(${boolean}) ${one('&& || == !=')} !(${boolean})`,
      text`${object} ${one('== !=')} null`,
      text`${object} instanceof ${one('A B Object')}`,
    ),
    object: fc.oneof(shallow, fc.constantFrom('a', 'b', 'new B()'), text`(B)(${object})`),
    instruction: fc.oneof(
      shallow,
      text`x = i = ${int};`,
      text`${fc.oneof(boolean, object, fc.constant(''))};`,
      text`${one('print println printx printlnx')}(${several(fc.oneof(number, one('"s"')), ', ')});`,
      text`if (${boolean}) ${block} ${several(text`else if (${boolean}) ${block}`, ' ')} ${fc.oneof(fc.constant(''), text`else ${block}`)}`,
      text`while (${boolean}) ${block}`,
    ),
    instructions: several(tie('instruction'), '\n'),
  };
});

const body = text`int i = 1; float x; A a = null; ${mostly(one('B'), one('C void'))} b; ${instructions}`;

describeProperties(language, {
  programs: text`class A {
      int f = 1, h; protected float g;
      int m(float p, A q) asm("RTS");
      void n() { m(g, this); }
    }
    class B extends ${mostly(one('A'), one('B int Object'))} {
      int m(${mostly(one('float'), one('int void'))} p, A q) { ${body} return ${one('f p this.h f f')}; }
      ${mostly(fc.constantFrom('', 'boolean g;'), fc.constantFrom('int n;', 'int f() { }'))}
    }
    ${fc.oneof(fc.constant(''), text`{ ${body} }`)}`,
  variables: ['i', 'x', 'a', 'b', 'p', 'q'],
});
