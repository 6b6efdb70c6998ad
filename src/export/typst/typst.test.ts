import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { expect, test } from 'vitest';
import { exportDerivation } from '../../index.ts';
import { AWKWARD, EXAMPLES, MARKUP, WITH_MARKUP, WITH_SCRIPTS } from '../cases/programs.ts';

const compiler = NodeCompiler.create();

/** Takes away the shrinking that would hide a tree too wide for the text. */
const UNSHRUNK = '#let scale(..all) = panic("A tree is too wide.")\n';
const RECORDED = '#show text: it => [#metadata(it.text)<said>#it]\n';

function compiled(mainFileContent) {
  const outcome = compiler.compile({ mainFileContent });
  compiler.evictCache(1);
  const { result } = outcome;
  if (!result) throw new Error(JSON.stringify(compiler.fetchDiagnostics(outcome.takeError())));
  return result;
}

const typst = (program, standalone = true) => exportDerivation(program, 'typst', { standalone });

test.for([...EXAMPLES, ...AWKWARD].map((program, index) => [program.name ?? index, program]))(
  'Typst sets %s to the width of the page',
  async ([, program]) => {
    const source = await typst(program);
    expect(source).not.toContain('#import');
    expect(compiled(UNSHRUNK + source).numOfPages).toBeGreaterThan(0);
  },
);

test('text stays text', async () => {
  const source = RECORDED + (await typst(WITH_MARKUP)) + (await typst(WITH_SCRIPTS, false));
  const said = compiler.query(compiled(source), { selector: '<said>', field: 'value' });
  const text = said.join('').replaceAll('\u00a0', ' ');
  for (const literal of [...MARKUP, '"Жук 世界"', '😀']) expect(text).toContain(literal);
});

test('a fragment shrinks into a narrow column', async () => {
  const source = `#set page(width: 7cm, margin: 1cm)\n${await typst(WITH_MARKUP, false)}`;
  expect(compiled(source).numOfPages).toBeGreaterThan(0);
  expect(() => compiled(UNSHRUNK + source)).toThrow('too wide');
});
